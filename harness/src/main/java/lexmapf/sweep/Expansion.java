package lexmapf.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lexmapf.outcome.Cell;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.InputFile;
import lexmapf.outcome.InstanceArguments;
import lexmapf.problem.Graph;
import lexmapf.problem.Instance;
import lexmapf.problem.TurnCost;
import lexmapf.text.Notices;

/**
 * Multiplies maps by the sweep's axes. Cells share all that they can, so that millions fit, and
 * nothing keeps a loaded map, so that only one is in memory at a time.
 */
final class Expansion {
  /** A map under one priority order, with some number of objectives. */
  private record Setting(
      Value place,
      String map,
      String mapId,
      Axes.Order order,
      List<String> names,
      LoadedMap.Flags flags,
      String hash) {}

  /** Who listed an instance first. */
  private record Origin(Setting setting, LoadedScenario scenario) {}

  private final Axes axes;
  private final DataFolder data;
  private final Map<Integer, String> countTexts = new HashMap<>();
  private final Distinct<String> mapNames = new Distinct<>();
  private final Map<String, Origin> instances = new HashMap<>();
  private final Map<String, InputFile> inputs = new LinkedHashMap<>();
  private final List<AlgorithmEntry.Run> runs;
  private final Set<String> unevenFirstObjectives = new LinkedHashSet<>();

  Expansion(Axes axes, DataFolder data) {
    this.axes = axes;
    this.data = data;
    runs = axes.algorithms().stream().flatMap(one -> one.runs(axes.seeds()).stream()).toList();
  }

  /** The objectives that come first in some cell, and do not cost the same for every step. */
  List<String> unevenFirstObjectives() {
    return List.copyOf(unevenFirstObjectives);
  }

  /** The files of all maps expanded so far. */
  List<InputFile> inputs() {
    return List.copyOf(inputs.values());
  }

  List<Series> expand(Value map) {
    LoadedMap loaded = LoadedMap.of(map, axes, data);
    mapNames.add(loaded.name(), map, "the map " + loaded.name());
    List<Setting> settings = new ArrayList<>();
    axes.orders().forEach(order -> settings.addAll(settings(map, loaded, order)));
    List<Series> series = new ArrayList<>();
    List<String> names =
        FileNames.distinctStems(
            axes.scenarios().stream().map(entry -> entry.fileOn(loaded)).toList());
    for (int index = 0; index < names.size(); index++) {
      ScenarioEntry entry = axes.scenarios().get(index);
      LoadedScenario scenario =
          LoadedScenario.load(entry, names.get(index), loaded, axes.agents(), data).orElse(null);
      if (scenario == null) {
        continue;
      }
      inputs.put(scenario.file().name(), scenario.file());
      settings.forEach(setting -> series.addAll(series(new Origin(setting, scenario))));
    }
    if (series.isEmpty()) {
      axes.rounding()
          .notices()
          .add(
              Notices.Kind.NO_CELLS,
              loaded.name(),
              "no scenario has enough agents for any of the counts, so the map has no cells.");
    }
    return series;
  }

  /** Whether the first objective is a multiple of the number of steps. */
  private static boolean countsSteps(Instance instance) {
    Graph graph = instance.graph();
    TurnCost turn = instance.turnCost();
    return (turn == null || turn.objective() > 0 || turn.units() == 0)
        && IntStream.range(0, graph.edgeCount())
            .allMatch(edge -> graph.cost(edge, 0) == graph.cost(0, 0));
  }

  private List<Setting> settings(Value map, LoadedMap loaded, Axes.Order order) {
    Instance ranked = order.place().blame(() -> loaded.ranked(order.objectives()));
    List<String> names = ranked.objectiveNames();
    if (!countsSteps(ranked)) {
      unevenFirstObjectives.add(names.get(0));
    }
    String mapId = CellIds.ofMap(ranked);
    List<String> hashes = CellIds.ofSettings(ranked);
    List<Setting> settings = new ArrayList<>();
    for (int count : axes.objectives().map(Counts::values).orElse(List.of(names.size()))) {
      axes.algorithms().forEach(algorithm -> algorithm.checkObjectives().accept(count));
      LoadedMap.Flags flags = loaded.flags(ranked, count);
      flags.files().forEach(file -> inputs.put(file.name(), file));
      List<String> first = List.copyOf(names.subList(0, count));
      settings.add(
          new Setting(map, loaded.name(), mapId, order, first, flags, hashes.get(count - 1)));
    }
    return settings;
  }

  /** One series for each algorithm and seed. */
  private List<Series> series(Origin origin) {
    Setting setting = origin.setting;
    LoadedScenario scenario = origin.scenario;
    String scenarioId = CellIds.of(setting.mapId, scenario.hash());
    String variant = setting.order.label();
    List<String> files = new ArrayList<>(List.of(scenario.file().name()));
    setting.flags.files().forEach(file -> files.add(file.name()));
    List<String> sharedFiles = List.copyOf(files);
    List<List<Cell>> cells = new ArrayList<>();
    runs.forEach(unused -> cells.add(new ArrayList<>(scenario.counts().size())));
    for (int step = 0; step < scenario.counts().size(); step++) {
      int agents = scenario.counts().get(step);
      String instance = CellIds.of(setting.hash, scenario.hashes().get(step));
      requireNew(instance, origin, agents);
      List<String> arguments = new ArrayList<>(setting.flags.arguments());
      String count = countTexts.computeIfAbsent(agents, String::valueOf);
      arguments.addAll(List.of("--scen", scenario.file().name(), "--agents", count));
      InstanceArguments problem = new InstanceArguments(arguments, sharedFiles, setting.names);
      for (int index = 0; index < cells.size(); index++) {
        AlgorithmEntry.Run run = runs.get(index);
        CellLabel label =
            new CellLabel(
                CellIds.of(instance, run.identity()),
                instance,
                setting.map,
                scenario.name(),
                scenario.set(),
                variant,
                run.algorithm().label(),
                run.algorithm().exact(),
                agents,
                setting.names.size(),
                setting.mapId,
                scenarioId,
                run.seed());
        cells.get(index).add(new Cell(label, problem, run.solver()));
      }
    }
    return cells.stream().map(ofOne -> new Series(scenario.entry().round(), ofOne)).toList();
  }

  private void requireNew(String instance, Origin origin, int agents) {
    Origin first = instances.putIfAbsent(instance, origin);
    if (first == null) {
      return;
    }
    String start = "a cell is listed twice: ";
    if (!first.setting.place.equals(origin.setting.place)) {
      throw origin.setting.place.mistake(
          start + "this map and its scenario equal " + first.setting.map + ". Remove one.");
    }
    if (!first.setting.order.equals(origin.setting.order)) {
      throw origin
          .setting
          .order
          .place()
          .mistake(
              start
                  + "the first "
                  + origin.setting.names.size()
                  + " of these objectives cost the same as in "
                  + first.setting.order.label()
                  + ". Remove one order, or that objective count.");
    }
    throw origin
        .scenario
        .entry()
        .place()
        .mistake(
            start
                + origin.scenario.name()
                + " has the same first "
                + agents
                + " agents as "
                + first.scenario.name()
                + ". Remove one.");
  }
}
