package lexmapf.terminal;

import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexmapf.outcome.AttemptStatus;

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
  private final int total;
  private final Map<AttemptStatus, Integer> statuses = new EnumMap<>(AttemptStatus.class);
  private int finished;
  private int unknown;
  private int left;
  private long nextShown;

  public Progress(PrintWriter out, boolean redraws, int total, LongSupplier clockSeconds) {
    this.out = out;
    this.redraws = redraws;
    this.total = total;
    this.clockSeconds = clockSeconds;
    left = total;
    start = clockSeconds.getAsLong();
    nextShown = redraws ? 0 : 10;
  }

  /** Notes a finished cell. Cells that are neither finished nor left were skipped. */
  public void count(AttemptStatus status, int cellsLeft) {
    left = cellsLeft;
    finished++;
    statuses.merge(status, 1, Integer::sum);
  }

  /** Notes a cell at which every try was lost. */
  public void countUnknown(int cellsLeft) {
    left = cellsLeft;
    finished++;
    unknown++;
  }

  /** Prints a line that stays. */
  public void announce(String line) {
    out.println((redraws ? ERASE_LINE : "") + line);
    out.flush();
  }

  /** Shows the line, if it is time to. */
  public void update(boolean hasExecutors) {
    long elapsed = clockSeconds.getAsLong() - start;
    if (elapsed < nextShown) {
      return;
    }
    nextShown = elapsed + (redraws ? 1 : Math.max(10, Math.min(300, elapsed / 10)));
    String line = line(hasExecutors ? timeLeft(elapsed) : "waiting for executors");
    out.print(redraws ? ERASE_LINE + UNWRAPPED.formatted(line) : line + "\n");
    out.flush();
  }

  /** The pace so far stands for the rest, once Spark's start no longer outweighs it. */
  private String timeLeft(long elapsed) {
    return total - left <= Math.min(CELLS_BEFORE_ESTIMATE, total / 10)
        ? "started " + Quantities.span(elapsed) + " ago"
        : "about " + Quantities.span(elapsed * left / (total - left)) + " left";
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
    int skipped = total - left - finished;
    return Quantities.number(total - left)
        + " of "
        + Quantities.cells(total)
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
