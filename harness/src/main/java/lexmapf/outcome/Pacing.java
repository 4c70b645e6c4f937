package lexmapf.outcome;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** How far a solver's run may depend on the time limit, other than by being stopped at it. */
public enum Pacing {
  /** It runs alike under every limit, as ours do and those that are not told it. */
  NONE,
  /** It is told the limit, and may have planned for it. */
  TOLD,
  /** It is told the limit, and spreads its work over all of it. */
  ANYTIME;

  private static final Duration LEAST_MARGIN = Duration.ofMillis(250);

  /**
   * How long it searches under a limit. An anytime solver needs the rest of the time to answer in,
   * and that grows with the limit: LaCAM3 frees all its nodes first.
   */
  public Duration searchTime(Duration limit) {
    if (this != ANYTIME) {
      return limit;
    }
    Duration tenth = Collections.max(List.of(limit.dividedBy(10), LEAST_MARGIN));
    return limit.minus(Collections.min(List.of(tenth, limit.dividedBy(2))));
  }

  public static Pacing of(boolean told, boolean anytime) {
    return !told ? NONE : anytime ? ANYTIME : TOLD;
  }

  public static Pacing of(SolverSpec solver) {
    return solver instanceof SolverSpec.External external
        ? of(external.isToldLimit(), external.anytime())
        : NONE;
  }
}
