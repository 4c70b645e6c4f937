package lexmapf.outcome;

/** What the harness's own check made of the returned plans and costs. */
public enum Check implements Labelled {
  NO_PLAN,
  PASSED,
  FAILED,
  /** The answer was not in the solver's format. */
  UNREADABLE
}
