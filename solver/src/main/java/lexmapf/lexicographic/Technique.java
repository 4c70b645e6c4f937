package lexmapf.lexicographic;

import java.util.Locale;

/** A speed-up of {@link LcbsPlus} that can be switched off. None changes the cost found. */
public enum Technique {
  INDEPENDENCE,
  JOINT_SEARCH,
  MEMOISED_PRICING,
  GOAL_CUTS,
  TUBE_CUTS;

  /** The name in flags and sweep files. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
