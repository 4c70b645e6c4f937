package lexmapf.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lexmapf.problem.BadInputException;
import lexmapf.spark.ShippedRunner;
import lexmapf.sweep.Sweep;
import lexmapf.text.Messages;
import lexmapf.text.UserPaths;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how hosts run solvers. */
final class HostOptions {
  @Option(
      names = "--ship",
      paramLabel = "PATH",
      description = "Send this file or folder of an external solver to the executors. Repeats.")
  List<String> ship = new ArrayList<>();

  @Option(names = "--pin-cores", description = "Confine each solver to a core of its own (Linux).")
  boolean pinCores;

  @Option(
      names = "--speed-factor",
      paramLabel = "F",
      description = "Use only hosts that are at most F times slower than the fastest, as in 1.2.")
  @Nullable String speedFactor;

  /** Infinite if hosts of any speed will do. */
  double speedFactor() {
    if (speedFactor == null) {
      return Double.POSITIVE_INFINITY;
    }
    if (!speedFactor.matches("\\d{1,9}(\\.\\d+)?") || Double.parseDouble(speedFactor) <= 1) {
      throw new BadInputException(
          "--speed-factor must be a number above 1, such as 1.2, not "
              + Messages.quote(speedFactor));
    }
    return Double.parseDouble(speedFactor);
  }

  ShippedRunner runner(Sweep sweep, Path solverJar) {
    return new ShippedRunner(sweep, solverJar, shipped(), pinCores);
  }

  List<String> lastingFlags() {
    List<String> flags = new ArrayList<>(pinCores ? List.of("--pin-cores") : List.of());
    if (speedFactor != null) {
      flags.addAll(List.of("--speed-factor", speedFactor));
    }
    shipped().forEach(path -> flags.addAll(List.of("--ship", path.toString())));
    return flags;
  }

  private List<Path> shipped() {
    List<Path> paths = new ArrayList<>();
    for (String name : ship) {
      Path path = UserPaths.of(name).toAbsolutePath().normalize();
      if (!Files.exists(path)) {
        throw new BadInputException("--ship: there is no file or folder " + name);
      }
      paths.add(path);
    }
    return paths;
  }
}
