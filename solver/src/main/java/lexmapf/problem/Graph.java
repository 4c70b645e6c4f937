package lexmapf.problem;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * A directed graph with a non-negative cost vector on each edge. A wait is an edge from a vertex to
 * itself, and a vertex without one allows no waiting. No two edges have the same ends.
 *
 * <p>The edges that leave a vertex are numbered consecutively. Edges may share a row of the cost
 * table: on a grid, all that end on one vertex do.
 */
public final class Graph {
  private final int objectives;
  private final int[] firstEdge;
  private final int[] target;
  private final int[] costRow;
  private final long[] costs;

  private Graph(int objectives, int[] firstEdge, int[] target, int[] costRow, long[] costs) {
    this.objectives = objectives;
    this.firstEdge = firstEdge;
    this.target = target;
    this.costRow = costRow;
    this.costs = costs;
  }

  public int objectives() {
    return objectives;
  }

  public int vertexCount() {
    return firstEdge.length - 1;
  }

  public int edgeCount() {
    return target.length;
  }

  /** The first edge that leaves {@code vertex}. */
  public int firstEdge(int vertex) {
    return firstEdge[vertex];
  }

  /** One past the last edge that leaves {@code vertex}. */
  public int endEdge(int vertex) {
    return firstEdge[vertex + 1];
  }

  public int target(int edge) {
    return target[edge];
  }

  /** The edge between two vertices, or -1. */
  public int edge(int from, int to) {
    for (int edge = firstEdge[from]; edge < firstEdge[from + 1]; edge++) {
      if (target[edge] == to) {
        return edge;
      }
    }
    return -1;
  }

  public long cost(int edge, int objective) {
    return rowCost(costRow[edge], objective);
  }

  public int costRowCount() {
    return costs.length / objectives;
  }

  public int costRow(int edge) {
    return costRow[edge];
  }

  public long rowCost(int row, int objective) {
    return costs[row * objectives + objective];
  }

  /** The same edges at other costs: {@code convert} maps each row of the cost table. */
  public Graph withCosts(int newObjectives, UnaryOperator<long[]> convert) {
    Builder table = new Builder(0, newObjectives);
    for (int at = 0; at < costs.length; at += objectives) {
      table.addCostRow(convert.apply(Arrays.copyOfRange(costs, at, at + objectives)));
    }
    return new Graph(newObjectives, firstEdge, target, costRow, table.build().costs);
  }

  /** Collects cost rows and edges. A vertex's edges keep the order in which they were added. */
  public static final class Builder {
    private final int vertices;
    private final int objectives;
    private long[] costs = new long[64];
    private int rows;
    private int[] triples = new int[96];
    private int edges;

    public Builder(int vertices, int objectives) {
      this.vertices = vertices;
      this.objectives = objectives;
    }

    /** Adds a cost vector for edges to refer to, and returns its row. */
    public int addCostRow(long... units) {
      if (units.length != objectives) {
        throw new IllegalArgumentException(
            units.length + " costs for " + objectives + " objectives");
      }
      for (long unit : units) {
        if (unit < 0) {
          throw new IllegalArgumentException("negative cost " + unit);
        }
      }
      int end = Math.multiplyExact(rows + 1, objectives);
      if (end > costs.length) {
        costs = Arrays.copyOf(costs, Math.addExact(end, end / 2));
      }
      System.arraycopy(units, 0, costs, end - objectives, objectives);
      return rows++;
    }

    /** Adds an edge. The caller sees to it that no earlier edge has the same ends. */
    public void addEdge(int from, int to, int costRow) {
      if (3 * edges == triples.length) {
        triples = Arrays.copyOf(triples, Math.multiplyExact(6, edges));
      }
      triples[3 * edges] = from;
      triples[3 * edges + 1] = to;
      triples[3 * edges + 2] = costRow;
      edges++;
    }

    public Graph build() {
      int[] first = new int[vertices + 1];
      for (int i = 0; i < edges; i++) {
        first[triples[3 * i] + 1]++;
      }
      for (int vertex = 0; vertex < vertices; vertex++) {
        first[vertex + 1] += first[vertex];
      }
      int[] next = first.clone();
      int[] target = new int[edges];
      int[] costRow = new int[edges];
      for (int i = 0; i < edges; i++) {
        int edge = next[triples[3 * i]]++;
        target[edge] = triples[3 * i + 1];
        costRow[edge] = triples[3 * i + 2];
      }
      return new Graph(objectives, first, target, costRow, Arrays.copyOf(costs, rows * objectives));
    }
  }
}
