package lexmapf.attempt;

import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Runs a command until it ends or passes a limit, and leaves none of its processes behind. After
 * the time limit it has a moment to report what it found before.
 */
final class LimitedProcess {
  static final long FOREIGN_ANSWER_BYTES = 128L << 20;
  private static final double TERMINATE_AFTER_SECONDS = 0.4;
  private static final double KILL_AFTER_SECONDS = 0.75;
  private static final double SHORTEST_POLL_SECONDS = 0.005;
  private static final double LONGEST_POLL_SECONDS = 0.05;
  private static final List<String> JVM_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS");

  private final Launch launch;
  private final Limits limits;
  private final String mark = UUID.randomUUID().toString();
  private long startNanos;

  private LimitedProcess(Launch launch, Limits limits) {
    this.launch = launch;
    this.limits = limits;
  }

  static ProcessRun run(Launch launch, Limits limits) throws IOException, InterruptedException {
    try (Guard guard = new Guard()) {
      return new LimitedProcess(launch, limits).runUnder(guard);
    }
  }

  private ProcessRun runUnder(Guard guard) throws IOException, InterruptedException {
    ProcessBuilder builder = builder();
    long startMillis = System.currentTimeMillis();
    startNanos = System.nanoTime();
    Process process = builder.start();
    guard.watch(process.pid(), List.of(process.pid()));
    ProcessTree tree =
        new ProcessTree(
            process.pid(),
            guard,
            launch.foreign() ? new Descendants(process.toHandle(), mark, guard.pid()) : null);
    Tail tail =
        new Tail(launch.answersOnStdout() ? process.getErrorStream() : process.getInputStream());
    Ending stoppedAt;
    double wallSeconds;
    try {
      tail.start();
      if (launch.foreign()) {
        process.getOutputStream().close();
      }
      stoppedAt = await(process, tree);
      wallSeconds = elapsed();
    } finally {
      tree.kill();
    }
    int exitCode = process.waitFor(1, TimeUnit.SECONDS) ? process.exitValue() : -1;
    return new ProcessRun(
        startMillis,
        wallSeconds,
        stoppedAt == null && floods() ? Ending.OUTPUT_LIMIT : stoppedAt,
        exitCode,
        tree.cpuSeconds(),
        tree.peakBytes(),
        tail.text());
  }

  private ProcessBuilder builder() {
    ProcessBuilder builder =
        new ProcessBuilder(Guard.inOwnSession(launch.command()))
            .directory(launch.folder().toFile());
    if (launch.foreign()) {
      builder.environment().put(Descendants.MARK, mark);
    } else {
      JVM_VARIABLES.forEach(builder.environment()::remove);
    }
    return launch.answersOnStdout()
        ? builder.redirectOutput(launch.answer().toFile())
        : builder.redirectErrorStream(true);
  }

  /** Waits until the process has ended or must be killed, and returns the limit that it passed. */
  private @Nullable Ending await(Process process, ProcessTree tree) throws InterruptedException {
    Ending passed = null;
    while (!process.waitFor(pollNanos(), TimeUnit.NANOSECONDS)) {
      double overtime = elapsed() - limits.seconds();
      if (overtime >= KILL_AFTER_SECONDS) {
        return Ending.TIME_LIMIT;
      }
      tree.sample();
      if (launch.foreign() && tree.peakBytes() > limits.memoryBytes()) {
        return overtime > 0 ? Ending.TIME_LIMIT : Ending.MEMORY_LIMIT;
      }
      if (floods()) {
        return Ending.OUTPUT_LIMIT;
      }
      if (launch.foreign() && overtime >= TERMINATE_AFTER_SECONDS && passed == null) {
        passed = Ending.TIME_LIMIT;
        tree.terminate();
      }
    }
    return passed;
  }

  private boolean floods() {
    return launch.foreign() && launch.answer().toFile().length() > FOREIGN_ANSWER_BYTES;
  }

  /** Short runs of a foreign solver are sampled often. Ours reports its own use. */
  private long pollNanos() {
    double usual =
        launch.foreign() ? Math.min(elapsed() / 4, LONGEST_POLL_SECONDS) : LONGEST_POLL_SECONDS;
    double untilKill = limits.seconds() + KILL_AFTER_SECONDS - elapsed();
    return (long) (1e9 * Math.max(SHORTEST_POLL_SECONDS, Math.min(usual, untilKill)));
  }

  private double elapsed() {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
