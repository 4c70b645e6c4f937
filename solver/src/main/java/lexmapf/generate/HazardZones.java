package lexmapf.generate;

import lexmapf.problem.GridMap;
import lexmapf.problem.Layer;

/**
 * The layer {@code zones:SEED}: 0 except in rectangles, which cover 15% of the map and each cost
 * one value of 1..5. Their sides are from 2 to a sixth of the map's.
 */
public final class HazardZones {
  private static final int PERCENT = 15;
  private static final int SHORTEST_SIDE = 2;
  private static final int SIDES_PER_MAP = 6;

  private HazardZones() {}

  /**
   * Zones lie on obstacles too, so that moving one leaves the other squares' costs as they were.
   */
  public static Layer of(GridMap map, long seed) {
    SplitMix random = new SplitMix("zones", seed);
    byte[] squares = new byte[map.width() * map.height()];
    for (long covered = 0; 100 * covered < (long) PERCENT * squares.length; ) {
      int width = side(random, map.width());
      int height = side(random, map.height());
      int left = random.below(map.width() - width + 1);
      int top = random.below(map.height() - height + 1);
      byte value = (byte) (1 + random.below(5));
      for (int y = top; y < top + height; y++) {
        for (int x = left; x < left + width; x++) {
          covered += squares[y * map.width() + x] == 0 ? 1 : 0;
          squares[y * map.width() + x] = value;
        }
      }
    }
    return SeededLayer.onVertices(map, squares);
  }

  private static int side(SplitMix random, int mapSide) {
    int longest = Math.max(SHORTEST_SIDE, mapSide / SIDES_PER_MAP);
    return Math.min(mapSide, SHORTEST_SIDE + random.below(longest - SHORTEST_SIDE + 1));
  }
}
