package lexmapf.exact.pricing;

import java.util.Arrays;
import lexmapf.problem.Path;

/** A set of vertices for each time of a window. A path follows it if it is inside throughout. */
public final class Tube {
  private final int firstTime;
  private final int[][] layers;

  /** Takes ownership of {@code layers}. */
  public Tube(int firstTime, int[][] layers) {
    this.firstTime = firstTime;
    this.layers = layers;
    for (int[] layer : layers) {
      Arrays.sort(layer);
    }
  }

  public boolean isFollowedBy(Path path) {
    for (int i = 0; i < layers.length; i++) {
      if (Arrays.binarySearch(layers[i], path.at(firstTime + i)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether it holds a vertex at all its times from {@code time} on. */
  boolean holdsFrom(int vertex, int time) {
    int layer = layers.length - 1;
    while (layer >= 0
        && firstTime + layer >= time
        && Arrays.binarySearch(layers[layer], vertex) >= 0) {
      layer--;
    }
    return layer < 0 || firstTime + layer < time;
  }

  int firstTime() {
    return firstTime;
  }

  int lastTime() {
    return firstTime + layers.length - 1;
  }

  int[] layer(int time) {
    return layers[time - firstTime];
  }
}
