package lexmapf.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import lexmapf.format.AgentsFile;
import lexmapf.format.EdgeListFile;
import lexmapf.format.Instances;
import lexmapf.format.LayerSpec;
import lexmapf.format.Roadmap;
import lexmapf.format.RoadmapFiles;
import lexmapf.format.RoadmapFiles.Direction;
import lexmapf.format.Scenario;
import lexmapf.outcome.InputFile;
import lexmapf.problem.Agent;
import lexmapf.problem.BadInputException;
import lexmapf.problem.Instance;
import lexmapf.text.Rounding;
import lexmapf.text.Source;
import org.jspecify.annotations.Nullable;

/** A directed graph, which brings its own objectives. */
final class LoadedRoadmap implements LoadedMap {
  private final String name;
  private final Roadmap roadmap;

  LoadedRoadmap(Value entry, Axes axes, DataFolder data) {
    Mapping fields = new Mapping(entry, List.of("graph", "name", "wait-cost", "two-way"));
    Value graph = fields.require("graph", "roads.edges");
    List<String> files = graph.items().stream().map(Value::text).toList();
    String waitCost = fields.find("wait-cost").map(Value::commaSeparated).orElse(null);
    Direction direction =
        fields.find("two-way").map(LoadedRoadmap::direction).orElse(Direction.UNSTATED);
    roadmap = graph.blame(() -> read(files, waitCost, direction, data, axes.rounding()));
    name =
        fields
            .find("name")
            .map(Value::text)
            .orElseGet(() -> FileNames.stem(LayerSpec.parse(files.get(0)).source()));
    if (axes.turnCost().isPresent()) {
      throw axes.turnCost()
          .get()
          .mistake(
              "the graph " + name + " has no directions to turn in. Give it a sweep of its own.");
    }
    int own = roadmap.objectives().size();
    Counts wanted = axes.objectives().orElse(null);
    if (wanted != null && wanted.largest() > own) {
      throw wanted
          .placeOfLargest()
          .mistake("the graph " + name + " has too few objectives. Use at most " + own + ".");
    }
  }

  private static Direction direction(Value twoWay) {
    return switch (twoWay.text().toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> Direction.TWO_WAY;
      case "false", "no" -> Direction.ONE_WAY;
      default -> throw twoWay.mistake("'two-way' is true or false.");
    };
  }

  private static Roadmap read(
      List<String> files,
      @Nullable String waitCost,
      Direction direction,
      DataFolder data,
      Rounding rounding) {
    try {
      return RoadmapFiles.read(files, waitCost, direction, data::open, rounding);
    } catch (BadInputException e) {
      String inTermsOfKeys =
          String.valueOf(e.getMessage())
              .replaceAll("--wait-cost ([^ ]*[^ ,])", "'wait-cost: [$1]'");
      throw new BadInputException(inTermsOfKeys, e);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String usualSet() {
    return "random";
  }

  @Override
  public Instance ranked(List<String> order) {
    return Instances.onRoadmap(roadmap, List.of(), order);
  }

  @Override
  public Flags flags(Instance ranked, int objectives) {
    String edges =
        EdgeListFile.write(
            roadmap.names(), ranked.graph(), ranked.objectives().subList(0, objectives));
    InputFile file = InputFile.of(".edges", edges.getBytes(UTF_8));
    return new Flags(List.of("--graph", file.name(), "--wait-cost", "none"), List.of(file));
  }

  @Override
  public Scenario readScenario(Source source) {
    return AgentsFile.read(source, roadmap.names());
  }

  @Override
  public List<Agent> randomized(int number) {
    throw new BadInputException(
        "randomized scenarios need a grid. For the graph " + name + ", list files of agents.");
  }

  @Override
  public InputFile scenarioFile(List<Agent> agents) {
    return InputFile.of(".agents", AgentsFile.write(roadmap.names(), agents).getBytes(UTF_8));
  }
}
