package lexmapf.command;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import lexmapf.agenda.Scheduler;
import lexmapf.outcome.Attempt;
import lexmapf.spark.Dispatcher;
import lexmapf.spark.Occupancy;
import lexmapf.store.ResultsWriter;
import lexmapf.terminal.Progress;
import lexmapf.terminal.Progress.AtWork;

/** The driver's loop, which keeps slots coming and moves outcomes to the store. */
public final class CellRun {
  private static final long TICK_MILLIS = 100;

  /** Set by the launcher, since Java cannot tell whether standard error is a terminal. */
  private static final String ON_TERMINAL = "lexmapf.terminal";

  private final Scheduler scheduler;
  private final Dispatcher dispatcher;
  private final ResultsWriter writer;
  private final List<String> lostCauses = new ArrayList<>();

  public CellRun(Scheduler scheduler, Dispatcher dispatcher, ResultsWriter writer) {
    this.scheduler = scheduler;
    this.dispatcher = dispatcher;
    this.writer = writer;
  }

  /** Returns whether it ran to the end, and was not stopped by a signal. */
  public boolean run(PrintWriter err) throws InterruptedException {
    try (Interruption interruption = new Interruption()) {
      try (Progress progress =
          new Progress(err, Boolean.getBoolean(ON_TERMINAL), scheduler.left(), CellRun::seconds)) {
        try (dispatcher) {
          while (scheduler.left() > 0 && !interruption.requested()) {
            dispatcher.replenish();
            Thread.sleep(TICK_MILLIS);
            store(progress);
            writer.requireHealthy();
            Occupancy now = dispatcher.capacity();
            progress.update(
                new AtWork(now.slotsAtWork(), now.slotsOffered()),
                new AtWork(now.hostsAtWork(), now.hostsOffered()));
          }
        } finally {
          store(progress);
        }
      }
      writer.flush();
      if (interruption.requested()) {
        writer.close();
        err.println("Stopped. All finished cells are stored, and the same command resumes.");
        return false;
      }
      scheduler.summary().forEach(err::println);
      return true;
    }
  }

  /** The cause of each cell at which every try was lost. */
  List<String> lostCauses() {
    return List.copyOf(lostCauses);
  }

  private void store(Progress progress) {
    for (Scheduler.Settled settled : scheduler.takeSettled()) {
      writer.add(settled.outcome());
      Attempt attempt = settled.outcome().attempt();
      if (attempt.order().control()) {
        progress.countControl(settled.left());
      } else if (attempt.lost()) {
        lostCauses.add(settled.outcome().diagnosis().cause());
        progress.countUnknown(settled.left());
      } else if (!attempt.inferred()) {
        progress.count(attempt.status(), settled.left());
      }
    }
    scheduler.takeLostTries().forEach(writer::addLostTry);
    dispatcher.takeIdleHosts().forEach(progress::announce);
    scheduler.takeExclusions().forEach(progress::announce);
  }

  private static long seconds() {
    return TimeUnit.NANOSECONDS.toSeconds(System.nanoTime());
  }
}
