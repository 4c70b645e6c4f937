package lexmapf.sweep;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import lexmapf.format.Scenario;
import lexmapf.outcome.InputFile;
import lexmapf.problem.Agent;
import lexmapf.text.Messages;

/**
 * A scenario on one map, loaded.
 *
 * @param counts the sweep's agent counts that it can fill, ascending
 * @param hashes of its first agents, for each of these counts
 */
record LoadedScenario(
    ScenarioEntry entry,
    String set,
    String name,
    InputFile file,
    List<Integer> counts,
    List<String> hashes) {

  /** Empty if the scenario fills none of the counts. */
  static Optional<LoadedScenario> load(
      ScenarioEntry entry, LoadedMap map, AgentCounts wanted, DataFolder data) {
    String set = Objects.requireNonNullElse(entry.set(), map.usualSet());
    String file =
        entry.file() == null
            ? map.name() + "-" + set + "-" + entry.number() + ".scen"
            : entry.file().replace("{map}", map.name());
    String name = FileNames.stem(file);
    List<Integer> counts;
    IntFunction<List<Agent>> first;
    if (entry.file() == null && set.equals(ScenarioEntry.RANDOMIZED)) {
      List<Agent> all = entry.place().blame(() -> map.randomized(entry.number()));
      counts = wanted.within(all.size(), name);
      first = count -> all.subList(0, count);
    } else {
      requireNoOtherNaming(entry, map, file, data);
      Scenario scenario = entry.place().blame(() -> map.readScenario(data.find(file)));
      counts = wanted.within(scenario.size(), name);
      first = count -> entry.place().blame(() -> scenario.first(count));
    }
    if (counts.isEmpty()) {
      return Optional.empty();
    }
    List<Agent> agents = first.apply(counts.get(counts.size() - 1));
    List<String> hashes =
        counts.stream().map(count -> CellIds.ofAgents(agents.subList(0, count))).toList();
    return Optional.of(
        new LoadedScenario(entry, set, name, map.scenarioFile(agents), counts, hashes));
  }

  private static void requireNoOtherNaming(
      ScenarioEntry entry, LoadedMap map, String file, DataFolder data) {
    String other = map.name() + "-" + entry.number() + ".scen";
    if (entry.file() == null && entry.place().blame(() -> !data.has(file) && data.has(other))) {
      throw entry
          .place()
          .mistake(
              "there is no "
                  + Messages.quote(file)
                  + ". For files named like "
                  + other
                  + ", write \"{map}-{"
                  + entry.place().text()
                  + "}.scen\".");
    }
  }
}
