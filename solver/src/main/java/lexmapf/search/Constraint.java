package lexmapf.search;

/** One thing that an agent may not do. */
public sealed interface Constraint {

  /** The time at which the forbidden step ends. */
  int time();

  /** Forbids being on {@code vertex} at {@code time}. */
  record Vertex(int vertex, int time) implements Constraint {}

  /** Forbids the move that leaves {@code from} and reaches {@code to} at {@code time}. */
  record Edge(int from, int to, int time) implements Constraint {}
}
