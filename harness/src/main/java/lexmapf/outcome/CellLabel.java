package lexmapf.outcome;

import java.io.Serializable;
import lexmapf.text.Messages;
import org.jspecify.annotations.Nullable;

/**
 * A cell's identity, and the names under which it is shown.
 *
 * @param id a hash of what is solved and how, in which the names play no part
 * @param instanceId a hash of what is solved alone, which all algorithms on it share
 * @param scenario the scenario's own name, such as {@code room-32-32-4-random-3}
 * @param scenarioSet the family of scenarios that a rate is taken over, such as {@code random}
 * @param variant what tells apart problems on one map, such as a priority order; otherwise empty
 * @param algorithm the algorithm's name with its parameters
 * @param exact whether the cost of a solved attempt is promised to be the lexicographic optimum
 * @param mapId a hash of the map's content; empty in outcomes of formats 1 and 2
 * @param scenarioId a hash of the map and the whole scenario, which tells apart scenarios of one
 *     name; empty likewise
 * @param seed of a randomised solver, whose cells with all seeds share {@code algorithm}
 */
public record CellLabel(
    String id,
    String instanceId,
    String map,
    String scenario,
    String scenarioSet,
    String variant,
    String algorithm,
    boolean exact,
    int agents,
    int objectives,
    String mapId,
    String scenarioId,
    @Nullable Long seed)
    implements Serializable {
  /** Without content keys or a seed. */
  public CellLabel(
      String id,
      String instanceId,
      String map,
      String scenario,
      String scenarioSet,
      String variant,
      String algorithm,
      boolean exact,
      int agents,
      int objectives) {
    this(
        id,
        instanceId,
        map,
        scenario,
        scenarioSet,
        variant,
        algorithm,
        exact,
        agents,
        objectives,
        "",
        "",
        null);
  }

  public CellLabel withContent(String otherMapId, String otherScenarioId) {
    return new CellLabel(
        id,
        instanceId,
        map,
        scenario,
        scenarioSet,
        variant,
        algorithm,
        exact,
        agents,
        objectives,
        otherMapId,
        otherScenarioId,
        seed);
  }

  /** What all cells on one scenario share, and no others. */
  public String scenarioKey() {
    return scenarioId.isEmpty() ? map + "\n" + scenarioSet + "\n" + scenario : scenarioId;
  }

  /** The instance in words. */
  public String instance() {
    return "%s, %s, %s, %s%s"
        .formatted(
            map,
            scenario,
            Messages.count(agents, "agent"),
            Messages.count(objectives, "objective"),
            variant.isEmpty() ? "" : ", " + variant);
  }
}
