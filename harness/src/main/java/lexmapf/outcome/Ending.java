package lexmapf.outcome;

/** Why a run ended, whatever it claimed. */
public enum Ending implements Labelled {
  /** By itself, within the limits. */
  EXITED,
  /** It stopped, or was stopped, at the time limit. */
  TIME_LIMIT,
  /** It stopped, or was stopped, at the memory limit. */
  MEMORY_LIMIT,
  /** It was stopped for writing too much. */
  OUTPUT_LIMIT,
  /** The harness could not start or follow it. */
  HARNESS_ERROR,
  /** It never ran: the same scenario had timed out with fewer agents. */
  INFERRED
}
