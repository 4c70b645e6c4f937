package lexmapf.exact.tree;

import java.util.Locale;

/** A speed-up of {@code lcbs-plus} that can be switched off. None changes the cost found. */
public enum Technique {
  ANYTIME,
  INDEPENDENCE,
  JOINT_SEARCH,
  PLAIN_TURNS,
  WARM_START,
  MEMOISED_PRICING,
  PARTIAL_PRICING,
  INTERVAL_PRICING,
  STAGED_OBJECTIVES,
  REDUCED_COST_FIXING,
  CUT_POOL,
  DEFERRED_SEPARATION,
  EARLY_BRANCHING,
  CUT_BRANCHING,
  GOAL_CUTS,
  CARDINAL_CUTS,
  CORRIDOR_CUTS,
  TUBE_CUTS,
  LEVEL_CUTS,
  LANDMARK_CUTS,
  ZERO_HALF_CUTS;

  /** The name in flags and sweep files. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
