package lexmapf.problem;

import java.util.Arrays;
import java.util.List;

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

  /** The same path without the waits that follow its last move, which cost nothing. */
  public Path untilLastArrival() {
    int arrival = end();
    while (arrival > 0 && vertices[arrival - 1] == vertices[arrival]) {
      arrival--;
    }
    return new Path(Arrays.copyOf(vertices, arrival + 1));
  }

  /** The time of the last step of any of the paths. */
  public static int lastEnd(List<Path> paths) {
    int end = 0;
    for (Path path : paths) {
      end = Math.max(end, path.end());
    }
    return end;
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
