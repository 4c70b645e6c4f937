package lexmapf.generate;

import lexmapf.problem.GridMap;
import lexmapf.problem.Layer;

/** The layer {@code random:SEED}: uniform in 1..5. */
public final class RandomLayer {
  private RandomLayer() {}

  /**
   * Obstacles draw a value too, so that moving one leaves the other squares' costs as they were.
   */
  public static Layer of(GridMap map, long seed) {
    SplitMix random = new SplitMix("layer", seed);
    long[] units = new long[map.vertexCount()];
    for (int y = 0; y < map.height(); y++) {
      for (int x = 0; x < map.width(); x++) {
        int value = 1 + random.below(5);
        if (map.vertex(x, y) >= 0) {
          units[map.vertex(x, y)] = value;
        }
      }
    }
    return new Layer(units, 0);
  }
}
