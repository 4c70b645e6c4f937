package lexmapf.attempt.jvm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lexmapf.attempt.process.Launch;
import lexmapf.outcome.Limits;

/**
 * Starts the {@link SpeedProbe} as a solver is started, so that it meets the same quotas and
 * priorities. In the executor's own JVM, its speed would depend on that JVM's options.
 */
public final class ProbeLauncher {
  public static final Limits LIMITS = new Limits(Duration.ofSeconds(30), 64L << 20);

  /** A host that takes this long has the speed 1. */
  private static final double REFERENCE_NANOS = 80e6;

  /** One compiler, which the work waits for, so that none of it runs while the clock does. */
  private static final List<String> OPTIONS =
      List.of("-Xmx64m", "-XX:TieredStopAtLevel=1", "-Xbatch");

  private ProbeLauncher() {}

  public static Launch launch(Path scratch) throws IOException {
    String name = SpeedProbe.class.getName();
    String resource = name.replace('.', '/') + ".class";
    Path file = scratch.resolve(resource);
    Files.createDirectories(file.getParent());
    try (InputStream code = SpeedProbe.class.getResourceAsStream("/" + resource)) {
      Files.copy(Objects.requireNonNull(code), file);
    }
    List<String> command = new ArrayList<>(List.of(SolverJvm.JAVA));
    command.addAll(SolverJvm.OPTIONS);
    command.addAll(OPTIONS);
    command.addAll(List.of("-cp", ".", name));
    return Launch.ofOwn(command, scratch);
  }

  /** The speed that a finished probe has found. Twice as fast is twice the number. */
  public static double speed(Launch launch) throws IOException {
    String nanos = Files.readString(launch.answer()).lines().findFirst().orElse("");
    if (!nanos.matches("[1-9]\\d{0,17}")) {
      throw new IOException("the speed probe gave no time");
    }
    return REFERENCE_NANOS / Long.parseLong(nanos);
  }
}
