package lexmapf.generate;

import java.util.Arrays;
import lexmapf.problem.GridMap;
import lexmapf.problem.Layer;

/**
 * The layer {@code terrain:SEED}: random heights on a coarse lattice, interpolated between its
 * points (value noise). The lowest 70% of the squares cost 0, and the others rise from 1 to 9 with
 * their height. All arithmetic is on whole numbers, so that every machine gives the same layer.
 */
final class Terrain {
  private static final int FLAT_PERCENT = 70;
  private static final int HIGHEST_COST = 9;
  private static final int HEIGHTS = 1 << 16;
  private static final int HILLS_PER_SIDE = 8;
  private static final int LEAST_SPACING = 2;

  private Terrain() {}

  static Layer of(GridMap map, long seed) {
    long[] heights = heights(map.width(), map.height(), new SplitMix("terrain", seed));
    long[] sorted = heights.clone();
    Arrays.sort(sorted);
    long flat = sorted[(int) ((long) FLAT_PERCENT * sorted.length / 100)];
    long range = sorted[sorted.length - 1] - flat;
    byte[] squares = new byte[heights.length];
    for (int square = 0; square < squares.length; square++) {
      long above = heights[square] - flat;
      squares[square] = (byte) (above <= 0 ? 0 : (HIGHEST_COST * above + range - 1) / range);
    }
    return SeededLayer.onVertices(map, squares);
  }

  private static long[] heights(int width, int height, SplitMix random) {
    int spacing = Math.max(LEAST_SPACING, Math.min(width, height) / HILLS_PER_SIDE);
    int left = random.below(spacing);
    int top = random.below(spacing);
    long[][] lattice = new long[(top + height) / spacing + 2][(left + width) / spacing + 2];
    for (long[] row : lattice) {
      for (int i = 0; i < row.length; i++) {
        row[i] = random.below(HEIGHTS);
      }
    }
    long[] heights = new long[width * height];
    for (int square = 0; square < heights.length; square++) {
      int x = left + square % width;
      int y = top + square / width;
      long above = along(lattice[y / spacing], x, spacing);
      long below = along(lattice[y / spacing + 1], x, spacing);
      heights[square] = above * (spacing - y % spacing) + below * (y % spacing);
    }
    return heights;
  }

  private static long along(long[] row, int x, int spacing) {
    return row[x / spacing] * (spacing - x % spacing) + row[x / spacing + 1] * (x % spacing);
  }
}
