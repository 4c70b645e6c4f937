package lexmapf.sweep;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import lexmapf.format.Scenario;
import lexmapf.outcome.InputFile;
import lexmapf.problem.Agent;
import lexmapf.problem.BadInputException;
import lexmapf.text.Messages;
import lexmapf.text.Source;

/**
 * A scenario on one map, loaded.
 *
 * @param hash of all its agents, whichever counts the sweep takes
 * @param counts the sweep's agent counts that it can fill, ascending
 * @param hashes of its first agents, for each of these counts
 */
record LoadedScenario(
    ScenarioEntry entry,
    String set,
    String name,
    String hash,
    InputFile file,
    List<Integer> counts,
    List<String> hashes) {

  /** Empty if the scenario fills none of the counts. */
  static Optional<LoadedScenario> load(
      ScenarioEntry entry, String name, LoadedMap map, AgentCounts wanted, DataFolder data) {
    List<Integer> counts;
    List<Agent> whole;
    IntFunction<List<Agent>> first;
    if (entry.isGenerated(map)) {
      List<Agent> all = generate(entry, map);
      counts = wanted.within(all.size(), name);
      whole = all;
      first = count -> all.subList(0, count);
    } else {
      Scenario scenario = read(entry, map, data, map::readScenario);
      counts = wanted.within(scenario.size(), name);
      whole = usableAgents(scenario);
      first = count -> entry.place().blame(() -> scenario.first(count));
    }
    if (counts.isEmpty()) {
      return Optional.empty();
    }
    List<Agent> agents = first.apply(counts.get(counts.size() - 1));
    List<String> hashes = CellIds.ofFirstAgents(agents, counts);
    String hash = CellIds.ofFirstAgents(whole, List.of(whole.size())).get(0);
    return Optional.of(
        new LoadedScenario(
            entry, entry.setOn(map), name, hash, map.scenarioFile(agents), counts, hashes));
  }

  /** Those before the first faulty row, which is a mistake only if a count reaches it. */
  private static List<Agent> usableAgents(Scenario scenario) {
    List<Agent> usable = List.of();
    int faulty = scenario.size() + 1;
    for (int count = scenario.size(); count > usable.size(); count = (usable.size() + faulty) / 2) {
      try {
        usable = scenario.first(count);
      } catch (BadInputException e) {
        faulty = count;
      }
    }
    return usable;
  }

  static List<Agent> generate(ScenarioEntry entry, LoadedMap map) {
    return entry.place().blame(() -> map.randomized(entry.number()));
  }

  static <T> T read(
      ScenarioEntry entry, LoadedMap map, DataFolder data, Function<Source, T> reader) {
    String file = entry.fileOn(map);
    requireNoOtherNaming(entry, map, file, data);
    return entry.place().blame(() -> reader.apply(data.find(file)));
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
