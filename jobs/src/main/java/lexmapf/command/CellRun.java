package lexmapf.command;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import lexmapf.agenda.Agenda;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Outcome;
import lexmapf.spark.Cluster;
import lexmapf.spark.Dispatcher;
import lexmapf.store.ResultsWriter;
import lexmapf.terminal.Progress;

/** The driver's loop, which moves cells from the agenda to Spark and outcomes to the store. */
record CellRun(Agenda agenda, Cluster cluster, Dispatcher dispatcher, ResultsWriter writer) {
  private static final Duration TICK = Duration.ofMillis(250);

  /** Set by the launcher, since Java cannot tell whether standard error is a terminal. */
  private static final String ON_TERMINAL = "lexmapf.terminal";

  /** Returns whether it ran to the end, and was not stopped by a signal. */
  boolean run(PrintWriter err) throws InterruptedException {
    try (Interruption interruption = new Interruption()) {
      try (Progress progress =
          new Progress(err, Boolean.getBoolean(ON_TERMINAL), agenda.left(), CellRun::seconds)) {
        try {
          while (agenda.left() > 0 && !interruption.requested()) {
            dispatcher.submit(agenda.take(dispatcher.room()));
            dispatcher.await(TICK).forEach(outcome -> keep(outcome, progress, interruption));
            writer.requireHealthy();
            progress.update(cluster.hasExecutors());
          }
        } finally {
          dispatcher.cancel().forEach(outcome -> keep(outcome, progress, interruption));
        }
      }
      writer.flush();
      if (interruption.requested()) {
        writer.close();
        err.println("Stopped. All finished cells are stored, and the same command resumes.");
      }
      return !interruption.requested();
    }
  }

  private void keep(Outcome outcome, Progress progress, Interruption interruption) {
    // Ctrl-C goes to a whole process group, and may be what ended this solver.
    if (interruption.requested() && outcome.status() == AttemptStatus.CRASHED) {
      return;
    }
    writer.add(outcome);
    agenda.settle(outcome);
    agenda.takeInferred().forEach(writer::add);
    progress.count(outcome.status(), agenda.left());
  }

  private static long seconds() {
    return TimeUnit.NANOSECONDS.toSeconds(System.nanoTime());
  }
}
