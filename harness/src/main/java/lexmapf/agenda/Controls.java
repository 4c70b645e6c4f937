package lexmapf.agenda;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import lexmapf.grid.HostEvidence;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.Cell;

/**
 * The failed cells that are to run again on another host, to show whether the failures were their
 * host's. {@link HostEvidence} says how many are wanted, and what follows from them.
 */
final class Controls {
  /** More than the evidence on one host ever needs at a time. */
  private static final int MOST_WAITING = 64;

  /** An algorithm on the host where it failed. */
  record Suspect(String algorithm, String host) {}

  /** One cell to run again. */
  record Control(Suspect suspect, Cell cell) {}

  private static final class Backlog {
    final Deque<Cell> cells = new ArrayDeque<>();
    int underWay;
    long changedAtMillis;
  }

  private final Ledger ledger;
  private final Map<Suspect, Backlog> backlogs = new LinkedHashMap<>();
  private final Set<Suspect> announced = new HashSet<>();
  private int underWay;

  Controls(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Takes note of any attempt that is no control. */
  void saw(Cell cell, Attempt attempt, long nowMillis) {
    if (HostEvidence.isFailure(attempt) && !attempt.host().isEmpty()) {
      Suspect suspect = new Suspect(cell.label().algorithm(), attempt.host());
      Backlog backlog = backlogs.computeIfAbsent(suspect, unused -> new Backlog());
      if (backlog.cells.size() == MOST_WAITING) {
        backlog.cells.removeFirst();
      }
      backlog.cells.addLast(cell);
      backlog.changedAtMillis = nowMillis;
    }
  }

  /** A control for a host to run now. It must come back through {@link #ended}. */
  Optional<Control> take(String host, LongFunction<Set<String>> hosts) {
    for (Map.Entry<Suspect, Backlog> entry : backlogs.entrySet()) {
      Backlog backlog = entry.getValue();
      if (isWanted(entry.getKey(), backlog)
          && judges(entry.getKey(), hosts.apply(backlog.changedAtMillis)).contains(host)) {
        backlog.underWay++;
        underWay++;
        return Optional.of(new Control(entry.getKey(), backlog.cells.removeLast()));
      }
    }
    return Optional.empty();
  }

  void ended(Control control, long nowMillis) {
    Backlog backlog = Objects.requireNonNull(backlogs.get(control.suspect));
    backlog.underWay--;
    backlog.changedAtMillis = nowMillis;
    underWay--;
  }

  /** A sentence, the first time that a host is found barred. */
  Optional<String> newBar(Suspect suspect) {
    boolean slow = ledger.hosts().isTooSlow(suspect.host);
    if (!ledger.bars(suspect.algorithm, suspect.host)
        || !announced.add(slow ? new Suspect("", suspect.host) : suspect)) {
      return Optional.empty();
    }
    String why =
        slow
            ? "The host " + suspect.host + " is too slow for --speed-factor."
            : suspect.algorithm
                + " fails on the host "
                + suspect.host
                + " at cells that run elsewhere.";
    return Optional.of(why + " It gets no more such cells, and those that it ran are run again.");
  }

  int underWay() {
    return underWay;
  }

  /**
   * For how many suspects a control could start. {@code hosts} are those worth waiting for since a
   * time.
   */
  int waiting(LongFunction<Set<String>> hosts) {
    return (int)
        backlogs.entrySet().stream()
            .filter(
                entry ->
                    isWanted(entry.getKey(), entry.getValue())
                        && !judges(entry.getKey(), hosts.apply(entry.getValue().changedAtMillis))
                            .isEmpty())
            .count();
  }

  private boolean isWanted(Suspect suspect, Backlog backlog) {
    return !backlog.cells.isEmpty()
        && ledger
            .hosts()
            .wantsControl(suspect.algorithm, suspect.host, ledger.run(), backlog.underWay);
  }

  private List<String> judges(Suspect suspect, Set<String> hosts) {
    return hosts.stream()
        .filter(
            host ->
                !host.equals(suspect.host)
                    && !ledger.bars(suspect.algorithm, host)
                    && ledger.hosts().canJudge(suspect.algorithm, host))
        .toList();
  }
}
