package lexmapf.exact.tree;

/** Says when a node's rounds have stopped raising its bound, so that it is split as it stands. */
final class TailingOff {
  /** How many bounds in a row may fail to rise. */
  private static final int PATIENCE = 100;

  /** The same, once the solution is fractional and rounds find only a few paths each. */
  private static final int TAIL_PATIENCE = 8;

  private static final int FEW_PATHS = 8;

  private int bounds;
  private int futileBounds;

  void reset() {
    bounds = 0;
    futileBounds = 0;
  }

  /** Whether no bound has been computed for this node yet. */
  boolean isFresh() {
    return bounds == 0;
  }

  void note(boolean risen) {
    bounds++;
    futileBounds = risen ? 0 : futileBounds + 1;
  }

  boolean hasStalled(int newPaths, boolean fractional) {
    return futileBounds > (fractional && newPaths <= FEW_PATHS ? TAIL_PATIENCE : PATIENCE);
  }
}
