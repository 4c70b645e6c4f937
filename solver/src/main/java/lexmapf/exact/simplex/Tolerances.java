package lexmapf.exact.simplex;

/**
 * The floating-point tolerances of the exact solver. None can make a result wrong, since only whole
 * numbers prune, but two that disagree can stall it. The first four are on weights, and each must
 * stay well above the one before.
 */
public final class Tolerances {
  /** Entries of a solve below this are rounding errors, and are dropped. */
  static final double ZERO = 1e-12;

  /** A variable may be this far below zero, and an entry this small has cancelled. */
  static final double FEASIBLE = 3e-10;

  /**
   * A weight this near to 0 or 1 is that number, and likewise the master's value in an objective.
   * That value is read from the duals, so that no weight's error is multiplied by a large cost.
   */
  public static final double WHOLE = 1e-3;

  /**
   * By how much a cut must be violated to be worth a row. Weights taken for 0 must not add to it.
   */
  public static final double VIOLATION = 0.12;

  /** A path is its agent's likely one from this weight on: a half, less the weights' error. */
  public static final double HALF = 0.5 - WHOLE;

  /** No smaller entry of the tableau is pivoted on. It is far above {@link #ZERO}. */
  static final double PIVOT = 1e-6;

  /** The factors are renewed if the pivot's row and column disagree on it by this part. */
  static final double PIVOT_AGREEMENT = 1e-8;

  /** A pivot of the factorisation is at least this part of its column's largest entry. */
  static final double MARKOWITZ_THRESHOLD = 0.1;

  /** Reduced costs this close are equal, or {@link #RELATIVE_COST} of the largest cost if more. */
  static final double COST = 1e-7;

  /**
   * A few hundred roundings of a double. From costs of 10^10 units on, it passes {@link #WHOLE}.
   */
  static final double RELATIVE_COST = 1e-13;

  /** A dual is taken for a fraction that lies within this part of 100 plus its size. */
  public static final double FRACTION = 1e-12;

  private Tolerances() {}
}
