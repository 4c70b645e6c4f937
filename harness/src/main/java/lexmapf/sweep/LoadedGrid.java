package lexmapf.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lexmapf.format.Instances;
import lexmapf.format.LayerFile;
import lexmapf.format.LayerSpec;
import lexmapf.format.MapFile;
import lexmapf.format.Scenario;
import lexmapf.format.ScenarioFile;
import lexmapf.generate.GeneratedMap;
import lexmapf.generate.RandomScenario;
import lexmapf.outcome.InputFile;
import lexmapf.problem.Agent;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import lexmapf.problem.Objective;
import lexmapf.problem.TurnCost;
import lexmapf.text.Rounding;
import lexmapf.text.Source;
import org.jspecify.annotations.Nullable;

/** A grid map, read or generated, with its layers. */
final class LoadedGrid implements LoadedMap {
  private final String name;
  private final GridMap map;
  private final InputFile mapFile;
  private final Rounding rounding;
  private final List<LayerSpec> specs = new ArrayList<>();
  private final List<Layer> layers = new ArrayList<>();
  private final Map<Integer, InputFile> layerFiles = new HashMap<>();
  private final List<String> names;
  private final @Nullable String turnCost;

  LoadedGrid(Value entry, Axes axes, DataFolder data) {
    rounding = axes.rounding();
    String text = entry.text();
    if (GeneratedMap.isName(text)) {
      GeneratedMap generated = entry.as(GeneratedMap::parse);
      name = generated.name();
      map = entry.blame(generated::build);
    } else {
      String file = text.endsWith(".map") ? text : text + ".map";
      name = FileNames.stem(file);
      map = entry.blame(() -> MapFile.read(data.find(file)));
    }
    mapFile = InputFile.of(".map", MapFile.write(map).getBytes(UTF_8));
    for (Value cost : axes.costs()) {
      cost.as(source -> addLayer(LayerSpec.parse(source.replace("{map}", name)), data));
    }
    if (specs.isEmpty()) {
      addLayer(LayerSpec.parse("unit"), data);
    }
    addSeededLayers(axes.objectives().map(Counts::largest).orElse(0), data);
    names =
        (axes.costs().isEmpty() ? entry : axes.costs().get(0)).blame(() -> LayerSpec.names(specs));
    turnCost = axes.turnCost().map(this::checkTurnCost).orElse(null);
  }

  private Layer addLayer(LayerSpec spec, DataFolder data) {
    Layer layer = spec.layer(map, data::open, rounding);
    if (spec.isFile()) {
      layerFiles.put(
          specs.size(), InputFile.of(".cost", LayerFile.write(map, layer).getBytes(UTF_8)));
    }
    specs.add(spec);
    layers.add(layer);
    return layer;
  }

  /** Takes the lowest seeds that the sweep does not list itself. */
  private void addSeededLayers(int objectives, DataFolder data) {
    for (int seed = 1; specs.size() < objectives; seed++) {
      String source = "random:" + seed;
      if (specs.stream().noneMatch(spec -> spec.source().equals(source))) {
        addLayer(LayerSpec.parse(source), data);
      }
    }
  }

  private String checkTurnCost(Value value) {
    String text = value.text();
    value.blame(() -> Instances.onGrid(map, names, layers, List.of(), List.of(), text, rounding));
    return text;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String usualSet() {
    return GeneratedMap.isName(name) ? ScenarioEntry.RANDOMIZED : "random";
  }

  @Override
  public Instance ranked(List<String> order) {
    return Instances.onGrid(map, names, layers, List.of(), order, turnCost, rounding);
  }

  @Override
  public Flags flags(Instance ranked, int objectives) {
    List<String> arguments = new ArrayList<>(List.of("--map", mapFile.name()));
    List<InputFile> files = new ArrayList<>(List.of(mapFile));
    for (Objective objective : ranked.objectives().subList(0, objectives)) {
      int index = names.indexOf(objective.name());
      InputFile file = layerFiles.get(index);
      String source = file == null ? specs.get(index).source() : file.name();
      arguments.addAll(List.of("--cost", objective.name() + "=" + source));
      if (file != null) {
        files.add(file);
      }
    }
    TurnCost turn = ranked.turnCost();
    if (turn != null && turn.objective() < objectives) {
      Objective objective = ranked.objectives().get(turn.objective());
      String cost = objective.value(turn.units()).toPlainString();
      arguments.addAll(List.of("--turn-cost", objective.name() + "=" + cost));
    }
    return new Flags(arguments, files);
  }

  @Override
  public Scenario readScenario(Source source) {
    return ScenarioFile.read(source, map, name + ".map", rounding.notices());
  }

  @Override
  public int scenarioSize(Source source) {
    return ScenarioFile.size(source);
  }

  @Override
  public List<Agent> randomized(int number) {
    return RandomScenario.agents(map, number);
  }

  @Override
  public InputFile scenarioFile(List<Agent> agents) {
    return InputFile.of(".scen", ScenarioFile.write(name, map, agents).getBytes(UTF_8));
  }
}
