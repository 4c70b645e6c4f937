package lexmapf.sweep;

import java.util.List;
import lexmapf.format.Scenario;
import lexmapf.outcome.InputFile;
import lexmapf.problem.Agent;
import lexmapf.problem.Instance;
import lexmapf.text.Source;

/**
 * An entry of a sweep's maps, loaded with its costs. Solvers are given its files written anew, so
 * that an external one need not cope with the form in which they were saved.
 */
sealed interface LoadedMap permits LoadedGrid, LoadedRoadmap {

  /** The solver's flags for the map and its costs, and the files that they refer to. */
  record Flags(List<String> arguments, List<InputFile> files) {}

  static LoadedMap of(Value entry, Axes axes, DataFolder data) {
    return entry.isMapping()
        ? new LoadedRoadmap(entry, axes, data)
        : new LoadedGrid(entry, axes, data);
  }

  String name();

  /** The scenario set that bare numbers refer to. */
  String usualSet();

  /** An instance without agents, with all objectives in the given priority order. */
  Instance ranked(List<String> order);

  /** For the first {@code objectives} of an instance from {@link #ranked}. */
  Flags flags(Instance ranked, int objectives);

  Scenario readScenario(Source source);

  /** The size of that scenario, for which its rows may go unchecked. */
  default int scenarioSize(Source source) {
    return readScenario(source).size();
  }

  /** All agents of a generated scenario. */
  List<Agent> randomized(int number);

  InputFile scenarioFile(List<Agent> agents);
}
