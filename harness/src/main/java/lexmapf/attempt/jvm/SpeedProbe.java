package lexmapf.attempt.jvm;

import java.util.Arrays;

/**
 * The fixed piece of work by which hosts are compared: Dijkstra's algorithm on one weighted grid,
 * over and over. It prints the nanoseconds that this took, and the sum of the distances.
 *
 * <p>It runs in a JVM that has only this class, so it uses no other and has no nested one. Stored
 * speeds stay comparable only while the work stays the same.
 */
public final class SpeedProbe {
  private static final int SIDE = 128;
  private static final int WARM_UPS = 2;
  private static final int ROUNDS = 48;

  private final int[] weights = new int[SIDE * SIDE];
  private final int[] distances = new int[SIDE * SIDE];
  private final long[] heap = new long[SIDE * SIDE];
  private int size;

  private SpeedProbe() {
    for (int vertex = 0; vertex < weights.length; vertex++) {
      weights[vertex] = 1 + ((Integer.rotateLeft(vertex * 0x9E3779B9, 13) * 0x85EBCA6B) >>> 28);
    }
  }

  public static void main(String[] args) {
    SpeedProbe probe = new SpeedProbe();
    long sum = 0;
    long start = 0;
    for (int round = 0; round < WARM_UPS + ROUNDS; round++) {
      start = round == WARM_UPS ? System.nanoTime() : start;
      sum += probe.search(round * 131);
    }
    System.out.println(System.nanoTime() - start);
    System.out.println(sum);
  }

  /** The grid wraps round. A step costs its end's weight, so a vertex's first distance is final. */
  private long search(int source) {
    Arrays.fill(distances, -1);
    long sum = 0;
    reach(source, 0);
    while (size > 0) {
      int vertex = pop();
      int distance = distances[vertex];
      sum += distance;
      reach(vertex + 1, distance);
      reach(vertex - 1, distance);
      reach(vertex + SIDE, distance);
      reach(vertex - SIDE, distance);
    }
    return sum;
  }

  private void reach(int place, int from) {
    int vertex = place & (SIDE * SIDE - 1);
    if (distances[vertex] < 0) {
      distances[vertex] = from + weights[vertex];
      long entry = ((long) distances[vertex] << 32) | vertex;
      int hole = size++;
      while (hole > 0 && heap[(hole - 1) / 2] > entry) {
        heap[hole] = heap[(hole - 1) / 2];
        hole = (hole - 1) / 2;
      }
      heap[hole] = entry;
    }
  }

  private int pop() {
    long least = heap[0];
    long last = heap[--size];
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      child += (child + 1 < size && heap[child + 1] < heap[child]) ? 1 : 0;
      if (heap[child] >= last) {
        break;
      }
      heap[hole] = heap[child];
      hole = child;
    }
    heap[hole] = last;
    return (int) least;
  }
}
