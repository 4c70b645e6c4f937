package lexmapf.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import lexmapf.format.LayerFile;
import lexmapf.format.MapFile;
import lexmapf.format.ScenarioFile;
import lexmapf.generate.GeneratedMap;
import lexmapf.generate.RandomScenario;
import lexmapf.generate.SeededLayer;
import lexmapf.problem.BadInputException;
import lexmapf.problem.GridMap;
import lexmapf.text.Messages;
import lexmapf.text.Source;
import lexmapf.text.UserPaths;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code generate}. It lays files out as a sweep's data folder. */
@Command(
    name = "generate",
    description =
        "Write a seeded map, and seeded scenarios and layers for it or for a map of your own.",
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  lexmapf generate gen-maze-32-32-2-s7 --scenarios 10 --layers 3 --out data"
    })
public final class GenerateCommand implements Callable<Integer> {
  private static final int MOST_FILES = 10_000;

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "MAP",
      description = {
        "A .map file, or gen-KIND-WIDTH-HEIGHT[-SIZE][-sSEED]. KIND is empty, random (SIZE is the"
            + " percentage of obstacles), maze (corridor width), room (distance between walls) or"
            + " warehouse (aisle width)."
      })
  String map;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder to write to.")
  String out;

  @Option(
      names = "--scenarios",
      paramLabel = "N",
      description = "Randomized scenarios, with seeds 1 to N (default: ${DEFAULT-VALUE}).")
  int scenarios = 10;

  @Option(
      names = "--layers",
      paramLabel = "N",
      description = "The layers KIND:1 to KIND:N (default: ${DEFAULT-VALUE}).")
  int layers = 0;

  @Option(
      names = "--layer-kind",
      paramLabel = "KIND",
      description = "random, zones, sparse or terrain (default: ${DEFAULT-VALUE}).")
  String layerKind = SeededLayer.RANDOM.label();

  @Option(names = "--force", description = "Replace files that differ.")
  boolean force;

  @Mixin HelpOption help;

  @Override
  public Integer call() {
    if (Math.min(scenarios, layers) < 0 || Math.max(scenarios, layers) > MOST_FILES) {
      throw new BadInputException("--scenarios and --layers must be between 0 and " + MOST_FILES);
    }
    Map<String, Supplier<String>> files = files();
    for (Map.Entry<String, Supplier<String>> file : files.entrySet()) {
      checkFree(out + "/" + file.getKey(), file.getValue());
    }
    files.forEach((name, content) -> write(out + "/" + name, content.get()));
    spec.commandLine()
        .getOut()
        .println("wrote " + Messages.count(files.size(), "file") + " to " + out);
    spec.commandLine().getOut().flush();
    return ExitCode.OK;
  }

  private Map<String, Supplier<String>> files() {
    SeededLayer kind = SeededLayer.named(layerKind + ":");
    if (kind == null || !kind.label().equals(layerKind)) {
      throw new BadInputException(
          "--layer-kind is random, zones, sparse or terrain, not " + Messages.quote(layerKind));
    }
    boolean generated = GeneratedMap.isName(map);
    GridMap grid = generated ? GeneratedMap.parse(map).build() : MapFile.read(Source.read(map));
    String name =
        generated ? GeneratedMap.parse(map).name() : map.replaceAll("^.*[/\\\\]|\\.map$", "");
    Map<String, Supplier<String>> files = new LinkedHashMap<>();
    if (generated) {
      files.put("maps/" + name + ".map", () -> MapFile.write(grid));
    }
    for (long seed = 1; seed <= Math.max(scenarios, layers); seed++) {
      long fixed = seed;
      if (seed <= scenarios) {
        files.put(
            "scen-randomized/" + name + "-randomized-" + seed + ".scen",
            () -> ScenarioFile.write(name, grid, RandomScenario.agents(grid, fixed)));
      }
      if (seed <= layers) {
        files.put(
            "costs/" + name + "/" + kind.label() + "-" + seed + ".cost",
            () -> LayerFile.write(grid, kind.of(grid, fixed)));
      }
    }
    return files;
  }

  private void checkFree(String name, Supplier<String> content) {
    Path file = UserPaths.of(name);
    try {
      if (!force
          && Files.exists(file)
          && !Arrays.equals(
              Files.readAllBytes(file), content.get().getBytes(StandardCharsets.UTF_8))) {
        throw new BadInputException(name + ": the file exists and differs: --force replaces it");
      }
    } catch (IOException e) {
      throw new BadInputException(name + ": " + UserPaths.cause(e), e);
    }
  }

  private static void write(String name, String content) {
    Path partial = UserPaths.of(name + ".part");
    try {
      Files.createDirectories(UserPaths.of(name.substring(0, name.lastIndexOf('/'))));
      try {
        Files.writeString(partial, content);
        Files.move(partial, UserPaths.of(name), StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw new BadInputException(name + ": " + UserPaths.cause(e), e);
    }
  }
}
