package lexmapf.grid;

/** A rate if every unknown cell failed, and if every one succeeded. */
public record Range(double least, double most) {
  static Range of(int hits, int known, int cells) {
    return new Range((double) hits / cells, (double) (hits + cells - known) / cells);
  }

  /** Whether no cell is unknown. */
  public boolean isExact() {
    return least == most;
  }
}
