package lexmapf.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lexmapf.outcome.Cell;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.InputFile;
import lexmapf.outcome.Problem;
import lexmapf.problem.Instance;

/** Multiplies maps by the sweep's axes. Cells share all that they can, so that millions fit. */
final class Expansion {
  /** A site under one priority order, with some number of objectives. */
  private record Setting(
      Value place,
      Site site,
      Axes.Order order,
      List<String> names,
      Site.Flags flags,
      String hash) {}

  /** Who listed an instance first. */
  private record Origin(Setting setting, Crew crew) {}

  private final Axes axes;
  private final DataFolder data;
  private final List<String> agentCounts;
  private final Distinct<String> mapNames = new Distinct<>();
  private final Map<String, Origin> instances = new HashMap<>();
  private final Map<String, InputFile> inputs = new LinkedHashMap<>();

  Expansion(Axes axes, DataFolder data) {
    this.axes = axes;
    this.data = data;
    agentCounts = axes.agents().values().stream().map(String::valueOf).toList();
  }

  /** The files of all maps expanded so far. */
  List<InputFile> inputs() {
    return List.copyOf(inputs.values());
  }

  List<Series> expand(Value map) {
    Site site = map.isMapping() ? new RoadmapSite(map, axes, data) : new GridSite(map, axes, data);
    mapNames.add(site.name(), map, "the map " + site.name());
    List<Setting> settings = new ArrayList<>();
    axes.orders().forEach(order -> settings.addAll(settings(map, site, order)));
    List<Series> series = new ArrayList<>();
    for (ScenarioEntry entry : axes.scenarios()) {
      Crew crew = Crew.load(entry, site, axes.agents(), data);
      inputs.put(crew.file().name(), crew.file());
      settings.forEach(setting -> series.addAll(series(new Origin(setting, crew))));
    }
    return series;
  }

  private List<Setting> settings(Value map, Site site, Axes.Order order) {
    Instance ranked = order.place().blame(() -> site.ranked(order.objectives()));
    List<String> names = ranked.objectiveNames();
    List<String> hashes = CellIds.ofSettings(ranked);
    List<Setting> settings = new ArrayList<>();
    for (int count : axes.objectives().map(Counts::values).orElse(List.of(names.size()))) {
      axes.contenders().forEach(contender -> contender.checkObjectives().accept(count));
      Site.Flags flags = site.flags(ranked, count);
      flags.files().forEach(file -> inputs.put(file.name(), file));
      List<String> first = List.copyOf(names.subList(0, count));
      settings.add(new Setting(map, site, order, first, flags, hashes.get(count - 1)));
    }
    return settings;
  }

  /** One series for each algorithm. */
  private List<Series> series(Origin origin) {
    Setting setting = origin.setting;
    Crew crew = origin.crew;
    String variant = setting.order.label();
    List<String> files = new ArrayList<>(List.of(crew.file().name()));
    setting.flags.files().forEach(file -> files.add(file.name()));
    List<String> sharedFiles = List.copyOf(files);
    List<List<Cell>> cells = new ArrayList<>();
    axes.contenders().forEach(unused -> cells.add(new ArrayList<>(agentCounts.size())));
    for (int step = 0; step < agentCounts.size(); step++) {
      int agents = axes.agents().values().get(step);
      String instance = CellIds.of(setting.hash, crew.hashes().get(step));
      requireNew(instance, origin, agents);
      List<String> arguments = new ArrayList<>(setting.flags.arguments());
      arguments.addAll(List.of("--scen", crew.file().name(), "--agents", agentCounts.get(step)));
      Problem problem = new Problem(arguments, sharedFiles, setting.names);
      for (int index = 0; index < cells.size(); index++) {
        Contender contender = axes.contenders().get(index);
        CellLabel label =
            new CellLabel(
                CellIds.of(instance, contender.identity()),
                instance,
                setting.site.name(),
                crew.name(),
                crew.set(),
                variant,
                contender.label(),
                contender.exact(),
                agents,
                setting.names.size());
        cells.get(index).add(new Cell(label, problem, contender.solver()));
      }
    }
    return cells.stream().map(ofOne -> new Series(crew.entry().round(), ofOne)).toList();
  }

  private void requireNew(String instance, Origin origin, int agents) {
    Origin first = instances.putIfAbsent(instance, origin);
    if (first == null) {
      return;
    }
    String start = "a cell is listed twice: ";
    if (!first.setting.place.equals(origin.setting.place)) {
      throw origin.setting.place.mistake(
          start + "this map and its scenario equal " + first.setting.site.name() + ". Remove one.");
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
        .crew
        .entry()
        .place()
        .mistake(
            start
                + origin.crew.name()
                + " has the same first "
                + agents
                + " agents as "
                + first.crew.name()
                + ". Remove one.");
  }
}
