package lexmapf.attempt;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lexmapf.attempt.process.Launch;
import lexmapf.commandline.Placeholders;
import lexmapf.format.LayerFile;
import lexmapf.format.MapFile;
import lexmapf.format.ScenarioFile;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Limits;
import lexmapf.outcome.SolverSpec;
import lexmapf.problem.BadInputException;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;

/**
 * Fills an external solver's placeholders. Its files are written afresh from the parsed instance,
 * in their plainest form and in priority order, however the user's own were saved.
 */
record ExternalLauncher(Cell cell, Instance instance, Limits limits, Path inputs, Path scratch) {
  private static final String MAP = "instance.map";

  Launch launch(SolverSpec.External solver) {
    Limits told = solver.told(limits);
    List<String> command = Placeholders.fill(solver.command(), name -> values(name, told));
    Map<String, String> variables = new TreeMap<>(solver.env());
    variables.replaceAll((variable, value) -> fill(variable, value, told));
    boolean toFile =
        Placeholders.uses(solver.command(), "output")
            || Placeholders.uses(List.copyOf(solver.env().values()), "output");
    return new Launch(command, variables, scratch, !toFile, true);
  }

  /** The command for a person in a folder that holds the files. */
  List<String> shown(Launch launch) {
    List<String> words = new ArrayList<>(launch.variables().isEmpty() ? List.of() : List.of("env"));
    launch.variables().forEach((variable, value) -> words.add(variable + "=" + value));
    words.addAll(launch.command());
    return words.stream()
        .map(argument -> argument.replace(scratch + "/", "").replace(inputs + "/", ""))
        .toList();
  }

  private String fill(String variable, String value, Limits told) {
    return Placeholders.fill(List.of(variable, value), name -> values(name, told)).get(1);
  }

  private List<String> values(String name, Limits told) {
    int objectives = instance.objectives().size();
    return switch (name) {
      case "map" -> List.of(write(MAP, MapFile.write(grid(name))));
      case "scen" ->
          List.of(write("instance.scen", ScenarioFile.write(MAP, grid(name), instance.agents())));
      case "agents" -> List.of(String.valueOf(instance.agents().size()));
      case "objectives" -> List.of(String.valueOf(objectives));
      case "costs" -> IntStream.rangeClosed(1, objectives).mapToObj(this::layer).toList();
      case "problem" -> cell.problem().inAscii().argumentsIn(inputs);
      case "time-limit", Placeholders.WHOLE_SECONDS -> List.of(told.secondsText());
      case Placeholders.SEED -> List.of("" + Objects.requireNonNullElse(cell.label().seed(), 0L));
      case "memory-mb" -> List.of(String.valueOf(limits.memoryBytes() >> 20));
      case "output" -> List.of(Launch.answerIn(scratch).toString());
      default -> List.of(layer(Integer.parseInt(name.substring(Placeholders.COST.length()))));
    };
  }

  private String layer(int rank) {
    String name = Placeholders.COST + rank;
    if (rank > instance.objectives().size()) {
      throw new BadInputException(
          "{"
              + name
              + "} has no layer in a cell with "
              + instance.objectives().size()
              + " objectives");
    }
    return write(name + ".cost", LayerFile.write(grid(name), LayerFile.of(instance, rank - 1)));
  }

  private GridMap grid(String placeholder) {
    if (instance.places() instanceof GridMap map) {
      return map;
    }
    throw new BadInputException(
        "{" + placeholder + "} needs a grid map: on a roadmap, use {problem}");
  }

  private String write(String name, String text) {
    try {
      return Files.writeString(scratch.resolve(name), text).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
