package lexmapf.outcome;

import java.io.Serializable;
import lexmapf.text.Messages;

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
    int objectives)
    implements Serializable {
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
