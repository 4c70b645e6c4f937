package lexmapf.outcome;

/** The harness's judgement of one attempt. */
public enum AttemptStatus implements Labelled {
  /** The search ended within the limits, so the algorithm's guarantee holds. */
  SOLVED,
  /** A valid plan was found within the limits, but the search did not end. */
  PARTIAL,
  TIMEOUT,
  OUT_OF_MEMORY,
  /** Proven to have no plan. */
  UNSOLVABLE,
  /** An incomplete solver ended normally, before its time was up, without a plan. */
  NO_PLAN,
  /** The returned plan or cost failed the harness's own check. */
  INVALID,
  CRASHED;

  /** Whether there was a valid plan in time. */
  public boolean isSuccess() {
    return this == SOLVED || this == PARTIAL;
  }

  /** Whether the search was stopped by a limit, with a plan or without. */
  public boolean hitALimit() {
    return this == PARTIAL || this == TIMEOUT || this == OUT_OF_MEMORY;
  }

  /** Whether something went wrong that a repair or more memory may cure. */
  public boolean isFault() {
    return this == CRASHED || this == INVALID || this == OUT_OF_MEMORY;
  }
}
