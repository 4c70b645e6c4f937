package lexmapf.attempt.process;

import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import lexmapf.outcome.Limits;

/** Runs limited processes from any number of threads, with all that they can share. */
public final class Supervisor {
  private final ProcessTable table = new ProcessTable();

  /** Our own solver has no process group to end, so its guard can serve the next run too. */
  private final Queue<Guard> idleGuards = new ConcurrentLinkedQueue<>();

  public ProcessRun run(Launch launch, Limits limits) throws IOException, InterruptedException {
    if (launch.foreign()) {
      table.refresh(false);
      try (Guard guard = new Guard()) {
        return new LimitedProcess(launch, limits, table).runUnder(guard);
      }
    }
    LimitedProcess process = new LimitedProcess(launch, limits, table);
    Guard idle = idleGuards.poll();
    Guard guard = idle != null && idle.isAlive() ? idle : new Guard();
    try {
      return process.runUnder(guard);
    } finally {
      guard.forget();
      idleGuards.add(guard);
    }
  }
}
