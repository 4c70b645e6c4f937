package lexmapf.agenda;

import java.util.HashMap;
import java.util.Map;
import lexmapf.grid.History;
import lexmapf.grid.HostEvidence;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.TryOrder;
import lexmapf.sweep.Sweep;

/** A folder's tries as one run of a sweep sees them: those stored, and its own as they come. */
final class Ledger {
  private Map<String, History> stored;
  private final Map<String, History> grown = new HashMap<>();
  private final HostEvidence hosts;
  private final int run;
  private long sequence;
  private String request = "";

  Ledger(Sweep sweep, Map<String, History> stored, double speedFactor) {
    this.stored = stored;
    hosts = HostEvidence.of(sweep.labels(), stored, speedFactor);
    run = 1 + stored.values().stream().mapToInt(History::lastRun).max().orElse(0);
  }

  HostEvidence hosts() {
    return hosts;
  }

  int run() {
    return run;
  }

  TryOrder nextOrder(boolean control) {
    return new TryOrder(run, ++sequence, control, request);
  }

  void discard() {
    stored = Map.of();
    grown.clear();
  }

  String request() {
    return request;
  }

  /** Goes on with the folder's last rerun if that has this fingerprint, and says whether it has. */
  boolean resume(String fingerprint) {
    String last =
        stored.values().stream()
            .flatMap(history -> history.latest().stream())
            .max(Attempt.IN_ORDER)
            .map(attempt -> attempt.order().request())
            .orElse("");
    boolean same = !fingerprint.isEmpty() && last.startsWith(fingerprint);
    if (same) {
      request = last;
    } else {
      begin(fingerprint);
    }
    return same;
  }

  void begin(String fingerprint) {
    request = fingerprint.isEmpty() ? "" : fingerprint + "-" + run;
  }

  /** Returns whether other results count than before. */
  boolean add(Outcome outcome) {
    History before = history(outcome.cell());
    Attempt attempt = outcome.attempt();
    grown.put(outcome.cell().id(), before.merge(History.of(attempt)));
    return hosts.add(outcome.cell().label(), before, attempt);
  }

  History history(Cell cell) {
    History own = grown.get(cell.id());
    return own == null ? stored.getOrDefault(cell.id(), History.EMPTY) : own;
  }

  /** Without what is set aside. */
  History counted(Cell cell) {
    return hosts.counted(cell.label(), history(cell));
  }

  /** Whether this run has done what it can for a cell, even if that has left it unknown. */
  boolean isSettled(Cell cell) {
    History own = grown.get(cell.id());
    return own != null
        && own.attempts().stream()
            .anyMatch(
                attempt ->
                    attempt.order().run() == run
                        && !attempt.inferred()
                        && !attempt.order().control()
                        && (attempt.lost() || !isVoid(cell, own, attempt)));
  }

  private boolean isVoid(Cell cell, History history, Attempt attempt) {
    return bars(cell.label().algorithm(), attempt.host())
        && hosts.setsAside(cell.label(), history, attempt);
  }

  boolean bars(String algorithm, String host) {
    return hosts.bars(algorithm, host, run);
  }
}
