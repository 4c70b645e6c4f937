package lexmapf.agenda;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lexmapf.outcome.Cell;
import lexmapf.text.Messages;

/**
 * Which workers keep failing. A worker is excluded at its third strike, which is a failed try that
 * began after its last strike: one pause is one strike, however many cells it voids. Strikes are
 * taken back when the worker measures that algorithm, or when the cell fails everywhere. A worker
 * that has measured cells before may only have been unlucky, so it gets one more try after each of
 * ever longer rests.
 */
final class WorkerHealth {
  private static final int STRIKES_TO_EXCLUDE = 3;

  private static final long FIRST_REST_MILLIS = 20_000;

  private static final class Worker {
    final List<Cell> strikes = new ArrayList<>();
    long lastStrikeTry = -1;
    int failedTries;
    String place = "";
    String cause = "";

    /** Whether a cell that failed here has been measured elsewhere. */
    boolean provenBad;

    boolean named;
    boolean hasMeasured;
    long struckAtMillis;
    long restMillis = FIRST_REST_MILLIS;
  }

  private final Map<String, Worker> workers = new TreeMap<>();
  private final Map<String, Slot> liveByExecutor = new HashMap<>();
  private final Set<String> goneExecutors = new HashSet<>();
  private final Set<String> algorithmsFailingEverywhere = new HashSet<>();
  private final Set<Worker> struck = new HashSet<>();
  private long changedAtMillis;

  void saw(Slot slot, long nowMillis) {
    if (!workers.containsKey(slot.worker())) {
      workers.put(slot.worker(), new Worker());
      changedAtMillis = nowMillis;
    }
    if (!goneExecutors.contains(slot.executor())) {
      liveByExecutor.putIfAbsent(slot.executor(), slot);
    }
    Worker worker = of(slot);
    if (isExcluded(slot)
        && worker.hasMeasured
        && nowMillis - worker.struckAtMillis >= worker.restMillis) {
      worker.strikes.subList(STRIKES_TO_EXCLUDE - 1, worker.strikes.size()).clear();
      worker.restMillis *= 2;
    }
  }

  void executorLeft(String executor, long nowMillis) {
    goneExecutors.add(executor);
    Slot slot = liveByExecutor.remove(executor);
    if (slot != null && !isExcluded(slot)) {
      changedAtMillis = nowMillis;
    }
  }

  /** A slot of each live executor. */
  Collection<Slot> live() {
    return liveByExecutor.values();
  }

  /** When a new worker last came, or a sound one last lost an executor. */
  long changedAtMillis() {
    return changedAtMillis;
  }

  boolean isExcluded(Slot slot) {
    return of(slot).strikes.size() >= STRIKES_TO_EXCLUDE;
  }

  boolean hasStrikes(Slot slot) {
    return !of(slot).strikes.isEmpty();
  }

  /** Tries are numbered as they start, and {@code newestTry} is the last number given out. */
  void failed(Slot slot, Cell cell, String cause, long thisTry, long newestTry, long nowMillis) {
    Worker worker = of(slot);
    worker.failedTries++;
    worker.place = slot.place();
    worker.cause = cause;
    if (thisTry > worker.lastStrikeTry && !algorithmsFailingEverywhere.contains(algorithm(cell))) {
      worker.lastStrikeTry = newestTry;
      worker.strikes.add(cell);
      worker.struckAtMillis = nowMillis;
      struck.add(worker);
    }
  }

  void measured(Slot slot, Cell cell) {
    algorithmsFailingEverywhere.remove(algorithm(cell));
    of(slot).hasMeasured = true;
    of(slot).strikes.removeIf(strike -> algorithm(strike).equals(algorithm(cell)));
    struck.removeIf(worker -> worker.strikes.isEmpty());
    for (Worker worker : struck) {
      worker.provenBad |= worker.strikes.stream().anyMatch(one -> one.id().equals(cell.id()));
    }
  }

  void failedEverywhere(Cell cell) {
    algorithmsFailingEverywhere.add(algorithm(cell));
    struck.forEach(worker -> worker.strikes.removeIf(strike -> strike.id().equals(cell.id())));
  }

  /** A sentence for each worker that has been found bad since the last call. */
  List<String> takeExclusions() {
    List<String> sentences = new ArrayList<>();
    for (Worker worker : struck) {
      if (worker.provenBad && !worker.named && worker.strikes.size() >= STRIKES_TO_EXCLUDE) {
        worker.named = true;
        sentences.add(
            "The host %s keeps failing, and gets no more cells%s: %s"
                .formatted(worker.place, worker.hasMeasured ? " for now" : "", worker.cause));
      }
    }
    return sentences;
  }

  /** A sentence for each worker with failed tries. */
  List<String> summary() {
    return workers.values().stream()
        .filter(worker -> worker.failedTries > 0)
        .map(
            worker ->
                "%s on %s measured nothing. The last cause: %s"
                    .formatted(
                        Messages.count(worker.failedTries, "run"), worker.place, worker.cause))
        .toList();
  }

  private Worker of(Slot slot) {
    return workers.computeIfAbsent(slot.worker(), id -> new Worker());
  }

  private static String algorithm(Cell cell) {
    return cell.label().algorithm();
  }
}
