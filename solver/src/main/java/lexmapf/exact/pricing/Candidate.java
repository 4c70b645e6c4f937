package lexmapf.exact.pricing;

/** A label that is being made. One object serves a whole search. */
final class Candidate {
  final long[] price;
  int parent = LabelStore.NONE;
  int state;
  int time;

  /** The penalties that it may yet have to pay, as {@link PenaltyCounter} numbers them. */
  long pending;

  /** What it has paid in the free objectives, penalties aside, and the least it still must. */
  long freeCost;

  long freeToGo;
  int collisions;

  /**
   * If it stands for all later times too, the cost row of its cheapest wait since it was last on a
   * penalised vertex, and otherwise {@link LabelStore#NONE}.
   */
  int waitRow = LabelStore.NONE;

  /** The label on whose vertex that wait would be, or {@link LabelStore#NONE} for its own. */
  int waitLabel = LabelStore.NONE;

  Candidate(int depth) {
    price = new long[depth];
  }
}
