package lexmapf.generate;

import lexmapf.problem.GridMap;
import lexmapf.problem.Layer;

/** The layer {@code sparse:SEED}: each vertex costs 1 with a chance of a tenth, and else 0. */
final class SparseLayer {
  private static final int ONE_IN = 10;

  private SparseLayer() {}

  static Layer of(GridMap map, long seed) {
    SplitMix random = new SplitMix("sparse", seed);
    byte[] squares = new byte[map.width() * map.height()];
    for (int square = 0; square < squares.length; square++) {
      squares[square] = (byte) (random.below(ONE_IN) == 0 ? 1 : 0);
    }
    return SeededLayer.onVertices(map, squares);
  }
}
