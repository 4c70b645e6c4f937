package lexmapf.problem;

import java.util.Arrays;

/** One objective on a grid: a value for each vertex, in whole units of 10^-scale. */
public final class Layer {
  private final long[] units;
  private final int scale;

  public Layer(long[] unitsByVertex, int scale) {
    this.units = unitsByVertex.clone();
    this.scale = scale;
  }

  /** The layer that counts time steps. */
  public static Layer unit(GridMap map) {
    long[] ones = new long[map.vertexCount()];
    Arrays.fill(ones, 1);
    return new Layer(ones, 0);
  }

  public long units(int vertex) {
    return units[vertex];
  }

  public int scale() {
    return scale;
  }
}
