package lexmapf.outcome;

/** How far a solver's run may depend on the time limit, other than by being stopped at it. */
public enum Pacing {
  /** It runs alike under every limit, as ours do and those that are not told it. */
  NONE,
  /** It is told the limit, and may have planned for it. */
  TOLD,
  /** It is told the limit, and spreads its work over all of it. */
  ANYTIME;

  public static Pacing of(boolean told, boolean anytime) {
    return !told ? NONE : anytime ? ANYTIME : TOLD;
  }

  public static Pacing of(SolverSpec solver) {
    return solver instanceof SolverSpec.External external
        ? of(external.isToldLimit(), external.anytime())
        : NONE;
  }
}
