package benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexmapf.format.MapFile;
import lexmapf.host.ScratchFolder;
import lexmapf.problem.GridMap;
import lexmapf.text.Source;

/**
 * Measures the solver process on large maps with ten layer files: how long reading takes, and
 * whether 20 agents get through set-up and the root plan within 5 s and 2 GB.
 *
 * <p>{@code benchmarks/run LargeMaps FOLDER}, where the folder has MAP.map and MAP-random-1.scen.
 */
public final class LargeMaps {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String JAR = "solver/target/lexmapf-solver.jar";
  private static final int LAYERS = 10;

  public static void main(String[] args) throws Exception {
    try (Stream<Path> files = Files.list(Path.of(args[0]));
        ScratchFolder scratch = ScratchFolder.create()) {
      for (Path map : files.filter(file -> file.toString().endsWith(".map")).sorted().toList()) {
        measure(map, scratch.path());
      }
    }
  }

  private static void measure(Path file, Path folder) throws Exception {
    GridMap map = MapFile.read(Source.read(file));
    String scenario = file.toString().replaceFirst("\\.map$", "-random-1.scen");
    List<String> problem = new ArrayList<>(List.of("--map", file.toString(), "--scen", scenario));
    for (int k = 0; k < LAYERS; k++) {
      problem.addAll(List.of("--cost", folder.resolve(k + ".cost").toString()));
    }
    System.out.printf("%s (%dx%d)%n", file.getFileName(), map.width(), map.height());
    writeLayers(
        map,
        folder,
        value ->
            String.format(Locale.ROOT, "%.18e", new BigDecimal(value / 10.0, new MathContext(19))));
    System.out.printf(
        Locale.ROOT, "  reading numpy's decimals  %.2f s%n", secondsToRead(problem, folder));
    writeLayers(map, folder, Integer::toString);
    System.out.printf(
        Locale.ROOT, "  reading whole numbers     %.2f s%n", secondsToRead(problem, folder));
    for (String algorithm : List.of("lcbs-plus", "lcbs")) {
      Process solver =
          start(problem, "--agents", "20", "--algorithm", algorithm, "--time-limit", "5", "--json");
      JsonNode answer = new ObjectMapper().readTree(solver.getInputStream());
      // The first lower bound is the cost of the root plan.
      System.out.printf(
          Locale.ROOT,
          "  %-9s  root plan %s, %s after %.2f s, peak memory %d MB%n",
          algorithm,
          answer.has("lower_bound") ? "reached" : "NOT reached",
          answer.get("status").asText(),
          answer.get("seconds").asDouble(),
          answer.get("peak_memory_bytes").asLong() / 1_000_000);
    }
  }

  /** The time of a process that reads the instance and only finds that a plan has no paths. */
  private static double secondsToRead(List<String> problem, Path folder) throws Exception {
    Path plan = Files.writeString(folder.resolve("plan.json"), "{\"paths\": []}");
    List<String> arguments = Stream.concat(Stream.of("validate"), problem.stream()).toList();
    long start = System.nanoTime();
    if (start(arguments, "--agents", "20", "--plan", plan.toString()).waitFor() != 6) {
      throw new IllegalStateException("the instance was not read");
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static Process start(List<String> arguments, String... more) throws Exception {
    List<String> command =
        new ArrayList<>(List.of(JAVA, "-Xmx2g", "-XX:+UseSerialGC", "-jar", JAR));
    command.addAll(arguments);
    command.addAll(List.of(more));
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  private static void writeLayers(GridMap map, Path folder, IntFunction<String> spelling)
      throws Exception {
    List<String> values = IntStream.rangeClosed(1, 5).mapToObj(spelling).toList();
    for (int k = 0; k < LAYERS; k++) {
      Random random = new Random(k);
      StringBuilder text = new StringBuilder();
      for (int square = 1; square <= map.width() * map.height(); square++) {
        text.append(values.get(random.nextInt(5))).append(square % map.width() == 0 ? '\n' : ' ');
      }
      Files.writeString(folder.resolve(k + ".cost"), text);
    }
  }
}
