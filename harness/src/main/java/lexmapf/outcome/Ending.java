package lexmapf.outcome;

import org.jspecify.annotations.Nullable;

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
  /** A signal that the harness did not send ended it. This is stored only if every try ended so. */
  SIGNAL,
  /** A fault of the host or the harness, so that nothing was measured. */
  HARNESS_ERROR,
  /** It never ran: the same scenario had timed out with fewer agents. */
  INFERRED;

  /**
   * The ending by which a stored attempt is judged. Earlier releases stored a missing solver, and a
   * single signal from outside, as an ordinary crash.
   */
  public Ending judged(AttemptStatus status, @Nullable Integer exitCode) {
    boolean hostsFault =
        this == EXITED
            && status == AttemptStatus.CRASHED
            && exitCode != null
            && (ExitCodes.isUnrunnable(exitCode) || ExitCodes.isOutsideSignal(exitCode));
    return hostsFault ? HARNESS_ERROR : this;
  }
}
