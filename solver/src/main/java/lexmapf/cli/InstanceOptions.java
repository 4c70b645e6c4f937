package lexmapf.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import lexmapf.format.AgentsFile;
import lexmapf.format.Instances;
import lexmapf.format.LayerSpec;
import lexmapf.format.MapFile;
import lexmapf.format.Opener;
import lexmapf.format.Roadmap;
import lexmapf.format.RoadmapFiles;
import lexmapf.format.RoadmapFiles.Direction;
import lexmapf.format.Scenario;
import lexmapf.format.ScenarioFile;
import lexmapf.format.SizeLimits;
import lexmapf.problem.Agent;
import lexmapf.problem.BadInputException;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import lexmapf.text.Messages;
import lexmapf.text.Notices;
import lexmapf.text.Rounding;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The flags that state an instance, as a picocli mixin. See {@link PlainArguments} for its rules.
 */
public final class InstanceOptions {
  @Option(names = "--map", paramLabel = "FILE", description = "A MovingAI .map file.")
  @Nullable String map;

  @Option(
      names = "--graph",
      paramLabel = "[NAME=]FILE",
      description = "In place of a map: an edge list, or a DIMACS .gr file for each objective.")
  List<String> graph = new ArrayList<>();

  @Option(
      names = "--scen",
      paramLabel = "FILE",
      description = "A MovingAI .scen file, or for a graph a file of starts and goals.")
  @Nullable String scen;

  @Option(
      names = "--agents",
      paramLabel = "N",
      description = "Use the scenario's first N agents (default: all).")
  @Nullable String agents;

  @Option(
      names = "--cost",
      paramLabel = "[NAME=]LAYER",
      description =
          "An objective on a map: a .cost file, unit, random:SEED, zones:SEED, sparse:SEED or terrain:SEED. Repeat it, highest priority first (default: unit).")
  List<String> cost = new ArrayList<>();

  @Option(
      names = "--order",
      paramLabel = "A,B,...",
      description = "Another priority order, by name or position. Objectives left out follow.")
  @Nullable String order;

  @Option(
      names = "--turn-cost",
      paramLabel = "NAME=COST",
      description = "On a map, charge this objective for each change of direction.")
  @Nullable String turnCost;

  @Option(
      names = "--wait-cost",
      paramLabel = "C1,C2,...",
      description =
          "On a graph, the cost of waiting where the file gives none, or 'none' to forbid it.")
  @Nullable String waitCost;

  @Option(
      names = "--two-way",
      description = "On a graph, each listed edge leads both ways, as in an undirected graph.")
  boolean twoWay;

  @Option(
      names = "--decimals",
      paramLabel = "N",
      description = "Round costs to N decimal places (default: only if they cannot add exactly).")
  @Nullable String decimals;

  private @Nullable PrintWriter noticeOutput;

  /** The instance that arguments of the form {@code --flag value} state. */
  public static Instance load(List<String> arguments, Opener files) {
    InstanceOptions options = new InstanceOptions();
    if (!PlainArguments.fill(arguments, options)) {
      throw new BadInputException("these flags state no instance: " + String.join(" ", arguments));
    }
    return options.load(files, new Notices());
  }

  /** Has {@link #load()} print its notices here, and returns these options. */
  public InstanceOptions noticesTo(PrintWriter err) {
    noticeOutput = err;
    return this;
  }

  /** Notices are printed only if all is accepted, so that bad input gets one message. */
  public Instance load() {
    Notices notices = new Notices();
    Instance instance = load(Opener.LOCAL, notices);
    if (noticeOutput != null && scen != null && !notices.isEmpty()) {
      NoticeOutput.print(notices, scen, noticeOutput);
    }
    return instance;
  }

  private Instance load(Opener files, Notices notices) {
    if ((map == null) == graph.isEmpty()) {
      throw new BadInputException("give either --map FILE or --graph FILE");
    }
    if (scen == null) {
      throw new BadInputException("give the agents with --scen FILE");
    }
    List<String> ranking = order == null ? List.of() : List.of(order.split(",", -1));
    Rounding rounding = Rounding.parse(decimals, notices);
    return map != null
        ? onGrid(map, scen, ranking, files, rounding)
        : onRoadmap(scen, ranking, files, rounding);
  }

  private Instance onGrid(
      String mapFile, String scenario, List<String> ranking, Opener files, Rounding rounding) {
    if (twoWay) {
      throw new BadInputException("--two-way is for graphs: on a map, every move can be reversed");
    }
    if (waitCost != null) {
      throw new BadInputException(
          "--wait-cost is for graphs: on a map, a wait costs what its vertex does");
    }
    SizeLimits.checkObjectives(cost.size());
    List<LayerSpec> specs = new ArrayList<>();
    for (String text : cost.isEmpty() ? List.of("unit") : cost) {
      specs.add(LayerSpec.parse(text));
    }
    List<String> names = LayerSpec.names(specs);
    GridMap grid = MapFile.read(files.open(mapFile));
    List<Agent> chosen =
        choose(ScenarioFile.read(files.open(scenario), grid, mapFile, rounding.notices()));
    List<Layer> layers = new ArrayList<>();
    for (LayerSpec spec : specs) {
      layers.add(spec.layer(grid, files, rounding));
    }
    return Instances.onGrid(grid, names, layers, chosen, ranking, turnCost, rounding);
  }

  private Instance onRoadmap(
      String scenario, List<String> ranking, Opener files, Rounding rounding) {
    if (!cost.isEmpty()) {
      throw new BadInputException("--cost is for maps: a graph's costs stand on its edges");
    }
    if (turnCost != null) {
      throw new BadInputException("--turn-cost is for maps: a graph has no directions");
    }
    Direction direction = twoWay ? Direction.TWO_WAY : Direction.UNSTATED;
    Roadmap roadmap = RoadmapFiles.read(graph, waitCost, direction, files, rounding);
    List<Agent> chosen = choose(AgentsFile.read(files.open(scenario), roadmap.names()));
    return Instances.onRoadmap(roadmap, chosen, ranking);
  }

  private List<Agent> choose(Scenario scenario) {
    try {
      return scenario.first(agents == null ? scenario.size() : Integer.parseInt(agents));
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "--agents must be a whole number from 1 to "
              + SizeLimits.MAX_AGENTS
              + ", not "
              + Messages.quote(String.valueOf(agents)),
          e);
    }
  }
}
