package lexmapf.attempt.process;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import lexmapf.host.Sessions;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Runs a command until it ends or passes a limit, and leaves none of its processes behind. After
 * the time limit it has a moment to report what it found before.
 */
public final class LimitedProcess {
  public static final long FOREIGN_ANSWER_BYTES = 128L << 20;

  /** Of a rewritten answer's earlier versions. Copying more would hold up the next look. */
  private static final long COPIED_BYTES = 16L << 20;

  private static final double TERMINATE_AFTER_SECONDS = 0.4;
  private static final double KILL_AFTER_SECONDS = 0.75;
  private static final double SHORTEST_POLL_SECONDS = 0.005;
  private static final double LONGEST_POLL_SECONDS = 0.05;
  private static final double OWN_POLL_SECONDS = 0.2;

  /** How long an executor that has only just started may take over starting a process. */
  private static final double START_SECONDS = 1;

  /** They would change our solver's heap or collector, or keep it from starting. */
  private static final List<String> JVM_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS");

  private static final String SPARK_SECRET = "_SPARK_AUTH_SECRET";

  private final Launch launch;
  private final Limits limits;
  private final String mark = UUID.randomUUID().toString();
  private final ProcessTable table;
  private final PauseWatch pauses;
  private final Map<Path, WriteWatch> outputs = new HashMap<>();
  private long startNanos;
  private double dueSeconds = START_SECONDS;

  LimitedProcess(Launch launch, Limits limits, ProcessTable table) {
    this.launch = launch;
    this.limits = limits;
    this.table = table;
    pauses = new PauseWatch(limits, PauseWatch.Clocks::now);
  }

  /** For a single run, which shares nothing with others. */
  public static ProcessRun run(Launch launch, Limits limits)
      throws IOException, InterruptedException {
    try (Guard guard = new Guard()) {
      return new LimitedProcess(launch, limits, new ProcessTable()).runUnder(guard);
    }
  }

  /** Throws a {@link HostFault} if the run was paused. */
  ProcessRun runUnder(Guard guard) throws IOException, InterruptedException {
    ProcessBuilder builder = builder();
    long startMillis = System.currentTimeMillis();
    startNanos = System.nanoTime();
    long spareBytes = launch.foreign() ? COPIED_BYTES : 0;
    launch
        .outputs()
        .forEach(file -> outputs.put(file, new WriteWatch(file, startMillis, spareBytes)));
    Process process = builder.start();
    guard.watch(process.pid(), List.of(process.pid()));
    ProcessTree tree =
        new ProcessTree(
            process.pid(),
            guard,
            launch.foreign()
                ? new Descendants(process.toHandle(), mark, guard.pid(), table)
                : null);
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
      pauses.ended(dueSeconds);
    } finally {
      tree.kill();
    }
    int exitCode = process.waitFor(1, TimeUnit.SECONDS) ? process.exitValue() : -1;
    Map<Path, Writings> writings = new HashMap<>();
    outputs.forEach((file, watch) -> writings.put(file, watch.end(wallSeconds)));
    return new ProcessRun(
        startMillis,
        wallSeconds,
        stoppedAt == null && floods() ? Ending.OUTPUT_LIMIT : stoppedAt,
        exitCode,
        tree.cpuSeconds(),
        tree.cpuWaitSeconds(),
        tree.peakBytes(),
        tail.text(),
        writings);
  }

  private ProcessBuilder builder() {
    ProcessBuilder builder =
        new ProcessBuilder(Sessions.inOwnSession(launch.command()))
            .directory(launch.folder().toFile());
    builder.environment().remove(SPARK_SECRET);
    builder.environment().putAll(launch.variables());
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
  private @Nullable Ending await(Process process, ProcessTree tree)
      throws HostFault, InterruptedException {
    Ending passed = null;
    while (!endsBeforeNextLook(process)) {
      double overtime = elapsed() - limits.seconds();
      if (overtime >= KILL_AFTER_SECONDS) {
        return Ending.TIME_LIMIT;
      }
      tree.sample();
      pauses.running(dueSeconds, tree.cpuSeconds() + tree.cpuWaitSeconds(), tree.stopped());
      dueSeconds = 0;
      outputs.values().forEach(watch -> watch.look(elapsed()));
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

  private boolean endsBeforeNextLook(Process process) throws InterruptedException {
    long nanos = pollNanos();
    dueSeconds += nanos / 1e9;
    return process.waitFor(nanos, TimeUnit.NANOSECONDS);
  }

  private boolean floods() {
    return launch.foreign() && launch.answer().toFile().length() > FOREIGN_ANSWER_BYTES;
  }

  /** Short runs of a foreign solver are sampled often. Ours reports its own use. */
  private long pollNanos() {
    double usual =
        launch.foreign() ? Math.min(elapsed() / 4, LONGEST_POLL_SECONDS) : OWN_POLL_SECONDS;
    double untilKill = limits.seconds() + KILL_AFTER_SECONDS - elapsed();
    return (long) (1e9 * Math.max(SHORTEST_POLL_SECONDS, Math.min(usual, untilKill)));
  }

  private double elapsed() {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
