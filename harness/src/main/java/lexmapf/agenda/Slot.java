package lexmapf.agenda;

import java.io.Serializable;

/**
 * One core of an executor, which runs one cell after another.
 *
 * @param id never used for another slot
 * @param worker what started the executor: a host may have several, and each outlives its executors
 */
public record Slot(long id, String host, String worker, String executor) implements Serializable {
  /** Its place in words. */
  String place() {
    return executor.equals("driver") ? host : host + " (executor " + executor + ")";
  }
}
