package lexmapf.sweep;

import java.util.List;
import java.util.Objects;
import lexmapf.format.Scenario;
import lexmapf.outcome.InputFile;
import lexmapf.problem.Agent;

/**
 * A scenario on one map, loaded.
 *
 * @param hashes of its first agents, for each agent count of the sweep
 */
record LoadedScenario(
    ScenarioEntry entry, String set, String name, InputFile file, List<String> hashes) {

  static LoadedScenario load(ScenarioEntry entry, LoadedMap map, Counts counts, DataFolder data) {
    String set = Objects.requireNonNullElse(entry.set(), map.usualSet());
    String file =
        entry.file() == null
            ? map.name() + "-" + set + "-" + entry.number() + ".scen"
            : entry.file().replace("{map}", map.name());
    String name = FileNames.stem(file);
    List<Agent> agents;
    if (entry.file() == null && set.equals(ScenarioEntry.RANDOMIZED)) {
      List<Agent> all = entry.place().blame(() -> map.randomized(entry.number()));
      requireAgents(counts, all.size(), name);
      agents = all.subList(0, counts.largest());
    } else {
      Scenario scenario = entry.place().blame(() -> map.readScenario(data.find(file)));
      requireAgents(counts, scenario.size(), name);
      agents = entry.place().blame(() -> scenario.first(counts.largest()));
    }
    List<String> hashes =
        counts.values().stream().map(count -> CellIds.ofAgents(agents.subList(0, count))).toList();
    return new LoadedScenario(entry, set, name, map.scenarioFile(agents), hashes);
  }

  private static void requireAgents(Counts counts, int available, String name) {
    if (available < counts.largest()) {
      throw counts
          .placeOfLargest()
          .mistake(
              counts.largest()
                  + " agents are more than "
                  + name
                  + " has. Use at most "
                  + available
                  + ".");
    }
  }
}
