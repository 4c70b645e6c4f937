package lexmapf.attempt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexmapf.attempt.answer.Judgement;
import lexmapf.attempt.process.HostFault;
import lexmapf.attempt.process.ProcessRun;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Ending;
import lexmapf.outcome.ExitCodes;

/** Looks for a fault of the host behind a run that has ended. */
final class HostChecks {
  private static final int PROBE_BYTES = 64 << 10;

  /** A signal to all of a worker's processes may reach the solver a moment before the executor. */
  private static final long SIGNAL_SPREAD_MILLIS = 200;

  /** The words of the C library, the dynamic loader and the JVM's launcher. */
  private static final Pattern HOST_MESSAGE =
      Pattern.compile(
          "(?m)^.*(No space left on device|Disk quota exceeded|Stale file handle"
              + "|error while loading shared libraries|version `\\w+_[\\d.]+' not found"
              + "|Exec format error|Could not find or load main class"
              + "|Could not reserve enough space|insufficient memory for the Java Runtime).*$");

  /** SIGXCPU and SIGXFSZ. A solver may set these limits itself, and then the fault is its own. */
  private static final Map<Integer, String> LIMIT_BY_EXIT_CODE =
      Map.of(128 + 24, "Max cpu time", 128 + 25, "Max file size");

  private HostChecks() {}

  static void require(Judgement judgement, Path scratch) throws HostFault, InterruptedException {
    AttemptStatus status = judgement.status();
    if (status == AttemptStatus.SOLVED) {
      return;
    }
    if (endedBySignal(judgement)) {
      Thread.sleep(SIGNAL_SPREAD_MILLIS);
    }
    // A solver that answers a signal politely looks as if it had ended by itself.
    if (isShuttingDown()) {
      throw new HostFault("the executor was told to stop");
    }
    requireWritable(scratch);
    if (status != AttemptStatus.CRASHED && status != AttemptStatus.INVALID) {
      return;
    }
    ProcessRun run = judgement.run();
    if (run.stoppedAt() == null && ExitCodes.isUnrunnable(run.exitCode())) {
      throw new HostFault("the solver is missing or cannot be run: " + judgement.cause());
    }
    String limit = LIMIT_BY_EXIT_CODE.get(run.exitCode());
    if (limit != null && isImposed(limit)) {
      throw new HostFault("the host's ulimit ended the solver: " + limit);
    }
    Matcher message = HOST_MESSAGE.matcher(run.stderrTail());
    if (message.find()) {
      throw new HostFault(message.group());
    }
  }

  /** Whether a signal that the harness did not send ended the run within its limits. */
  static boolean endedBySignal(Judgement judgement) {
    return judgement.ending() == Ending.EXITED
        && ExitCodes.isOutsideSignal(judgement.run().exitCode());
  }

  /** Whether the executor, and so every solver, has this limit. */
  private static boolean isImposed(String limit) {
    try {
      return Pattern.compile(limit + " +\\d")
          .matcher(Files.readString(Path.of("/proc/self/limits")))
          .find();
    } catch (IOException e) {
      return false;
    }
  }

  private static void requireWritable(Path scratch) throws HostFault {
    try {
      Path probe = Files.createTempFile(scratch, "probe", "");
      try {
        Files.write(probe, new byte[PROBE_BYTES]);
      } finally {
        Files.delete(probe);
      }
    } catch (IOException e) {
      throw new HostFault("the temporary folder is full or gone: " + e);
    }
  }

  private static boolean isShuttingDown() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException shuttingDown) {
      return true;
    }
  }
}
