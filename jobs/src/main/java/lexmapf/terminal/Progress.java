package lexmapf.terminal;

import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexmapf.outcome.AttemptStatus;
import lexmapf.text.Messages;

/** One line that is redrawn in a terminal. In a log, a line now and then, ever more seldom. */
public final class Progress implements AutoCloseable {
  private static final String ERASE_LINE = "\r\033[K";

  /** A line that wrapped could not be erased. */
  private static final String UNWRAPPED = "\033[?7l%s\033[?7h";

  private static final int CELLS_BEFORE_ESTIMATE = 20;

  private final PrintWriter out;
  private final boolean redraws;
  private final LongSupplier clockSeconds;
  private final long start;
  private final Map<AttemptStatus, Integer> statuses = new EnumMap<>(AttemptStatus.class);
  private int finished;
  private int unknown;
  private int skipped;
  private int left;
  private long nextShown;

  public Progress(PrintWriter out, boolean redraws, int total, LongSupplier clockSeconds) {
    this.out = out;
    this.redraws = redraws;
    this.clockSeconds = clockSeconds;
    left = total;
    start = clockSeconds.getAsLong();
    nextShown = redraws ? 0 : 10;
  }

  /** Notes a finished cell. */
  public void count(AttemptStatus status, int cellsLeft) {
    finish(cellsLeft);
    statuses.merge(status, 1, Integer::sum);
  }

  /** Notes a cell at which every try was lost. */
  public void countUnknown(int cellsLeft) {
    finish(cellsLeft);
    unknown++;
  }

  /** Notes a run that only checked another host. */
  public void countControl(int cellsLeft) {
    left = cellsLeft;
  }

  /** More than one fewer are left if some were skipped, and more if a host's are to run again. */
  private void finish(int cellsLeft) {
    skipped += Math.max(0, left - 1 - cellsLeft);
    left = cellsLeft;
    finished++;
  }

  /** Prints a line that stays. */
  public void announce(String line) {
    out.println((redraws ? ERASE_LINE : "") + line);
    out.flush();
  }

  /** So many slots or hosts have a cell, of those that Spark offers. */
  public record AtWork(int busy, int offered) {
    private String text(String noun) {
      return (busy < offered ? Quantities.number(busy) + " of " : "")
          + Messages.count(Math.max(busy, offered), noun);
    }
  }

  /** Shows the line, if it is time to. */
  public void update(AtWork slots, AtWork hosts) {
    long elapsed = clockSeconds.getAsLong() - start;
    if (elapsed < nextShown) {
      return;
    }
    nextShown = elapsed + (redraws ? 1 : Math.max(10, Math.min(300, elapsed / 10)));
    String line =
        line(
            slots.busy == 0 && slots.offered == 0
                ? "waiting for executors"
                : slots.text("slot") + " on " + hosts.text("host") + ", " + timeLeft(elapsed));
    out.print(redraws ? ERASE_LINE + UNWRAPPED.formatted(line) : line + "\n");
    out.flush();
  }

  /** The pace so far stands for the rest, once Spark's start no longer outweighs it. */
  private String timeLeft(long elapsed) {
    int done = finished + skipped;
    return done <= Math.min(CELLS_BEFORE_ESTIMATE, (done + left) / 10)
        ? "started " + Quantities.span(elapsed) + " ago"
        : "about " + Quantities.span(elapsed * left / done) + " left";
  }

  private String line(String time) {
    String counts =
        Stream.concat(
                statuses.entrySet().stream()
                    .map(
                        status ->
                            Quantities.number(status.getValue()) + " " + status.getKey().label()),
                unknown == 0 ? Stream.empty() : Stream.of(Quantities.number(unknown) + " unknown"))
            .collect(Collectors.joining(", "));
    return Quantities.number(finished + skipped)
        + " of "
        + Quantities.cells(finished + skipped + left)
        + ", "
        + time
        + (counts.isEmpty() ? "" : ": " + counts)
        + (skipped > 0 ? ", " + Quantities.number(skipped) + " skipped" : "");
  }

  @Override
  public void close() {
    String took = "in " + Quantities.span(clockSeconds.getAsLong() - start);
    out.println((redraws ? ERASE_LINE : "") + line(took));
    out.flush();
  }
}
