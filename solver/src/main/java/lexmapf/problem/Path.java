package lexmapf.problem;

import java.util.Arrays;

/** One agent's vertex at each time step. After the last step it stays where it is for ever. */
public final class Path {
  private final int[] vertices;

  private Path(int[] vertices) {
    this.vertices = vertices;
  }

  public static Path of(int... vertices) {
    if (vertices.length == 0) {
      throw new IllegalArgumentException("a path holds at least its start");
    }
    return new Path(vertices.clone());
  }

  /** The time of the last step. */
  public int end() {
    return vertices.length - 1;
  }

  /** The vertex at any time from 0 on. */
  public int at(int time) {
    return vertices[Math.min(time, vertices.length - 1)];
  }

  /** The last time up to the end at which it is on {@code vertex}, or -1. */
  public int lastVisit(int vertex) {
    int time = end();
    while (time >= 0 && vertices[time] != vertex) {
      time--;
    }
    return time;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Path path && Arrays.equals(vertices, path.vertices);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(vertices);
  }

  @Override
  public String toString() {
    return Arrays.toString(vertices);
  }
}
