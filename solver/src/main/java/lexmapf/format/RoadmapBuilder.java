package lexmapf.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lexmapf.problem.BadInputException;
import lexmapf.problem.Graph;
import lexmapf.problem.Objective;
import lexmapf.problem.VertexNames;
import lexmapf.text.CostColumn;
import lexmapf.text.Messages;
import lexmapf.text.Notices;
import lexmapf.text.Rounding;

/**
 * Collects a roadmap's edges. The n-th edge costs the n-th entry of each objective's column.
 * Building replaces the columns in their list by rounded ones.
 */
public final class RoadmapBuilder {
  private final String source;
  private final List<String> objectives;
  private final List<CostColumn> columns;
  private int[] from = new int[16];
  private int[] to = new int[16];
  private int[] line = new int[16];
  private int[] costRow = new int[16];
  private int edges;
  private int commonWait = -1;

  public RoadmapBuilder(String source, List<String> objectives, List<CostColumn> columns) {
    this.source = source;
    this.objectives = objectives;
    this.columns = columns;
  }

  /** Adds an edge from a line of the source, or from none if that is 0. A loop is a wait. */
  public void addEdge(int start, int end, int sourceLine) {
    if (edges == SizeLimits.MAX_SIZE) {
      throw error(sourceLine, SizeLimits.exceeded(edges + 1L, "edges", SizeLimits.MAX_SIZE));
    }
    if (edges == from.length) {
      from = Arrays.copyOf(from, 2 * edges);
      to = Arrays.copyOf(to, 2 * edges);
      line = Arrays.copyOf(line, 2 * edges);
      costRow = Arrays.copyOf(costRow, 2 * edges);
    }
    from[edges] = start;
    to[edges] = end;
    costRow[edges] = edges;
    line[edges++] = sourceLine;
  }

  /** Adds the reverse of each edge, at the same cost. Call it after the last edge. */
  public void addReverses() {
    for (int edge = 0, listed = edges; edge < listed; edge++) {
      if (from[edge] != to[edge]) {
        addEdge(to[edge], from[edge], line[edge]);
        costRow[edges - 1] = edge;
      }
    }
  }

  /** Gives notice if the edges look like those of an undirected graph, each listed once. */
  public void checkForReverses(Notices notices) {
    long[] moves =
        IntStream.range(0, edges)
            .filter(e -> from[e] != to[e])
            .mapToLong(e -> (long) from[e] << 32 | to[e])
            .sorted()
            .toArray();
    if (moves.length > 0
        && Arrays.stream(moves)
            .allMatch(move -> Arrays.binarySearch(moves, Long.rotateLeft(move, 32)) < 0)) {
      notices.add(
          Notices.Kind.ONE_WAY,
          source,
          "no edge has a reverse, so all are one-way. For an undirected graph, add --two-way.");
    }
  }

  /** Lets every vertex without a wait of its own wait at this cost. Call it after the last edge. */
  public void waitEverywhere(List<BigDecimal> cost) {
    if (cost.size() != columns.size()) {
      throw new BadInputException(
          "the wait cost has "
              + Messages.count(cost.size(), "number")
              + ", but the objectives are "
              + String.join(", ", objectives));
    }
    commonWait = columns.get(0).size();
    for (int k = 0; k < cost.size(); k++) {
      columns.get(k).add(cost.get(k));
    }
  }

  List<CostColumn> columns() {
    return columns;
  }

  int edgeCount() {
    return edges;
  }

  boolean joins(int edge, int start, int end) {
    return from[edge] == start && to[edge] == end;
  }

  /** The number of vertices with a wait of their own. */
  long waitingVertices() {
    return IntStream.range(0, edges)
        .filter(e -> from[e] == to[e])
        .map(e -> from[e])
        .distinct()
        .count();
  }

  public Roadmap build(VertexNames names, Rounding rounding) {
    for (int k = 0; k < columns.size(); k++) {
      columns.set(k, columns.get(k).rounded(rounding, source + " (" + objectives.get(k) + ")"));
    }
    Graph.Builder graph = new Graph.Builder(names.vertexCount(), columns.size());
    boolean[] waits = new boolean[names.vertexCount()];
    int[] sorted = edgesByEnds();
    for (int first = 0, end = 0; first < edges; first = end) {
      while (end < edges && joins(sorted[end], from[sorted[first]], to[sorted[first]])) {
        end++;
      }
      int edge = cheapest(Arrays.copyOfRange(sorted, first, end), names);
      graph.addEdge(from[edge], to[edge], graph.addCostRow(cost(costRow[edge])));
      waits[from[edge]] |= from[edge] == to[edge];
    }
    if (commonWait >= 0) {
      int row = graph.addCostRow(cost(commonWait));
      for (int vertex = 0; vertex < waits.length; vertex++) {
        if (!waits[vertex]) {
          graph.addEdge(vertex, vertex, row);
        }
      }
    }
    List<Objective> named = new ArrayList<>();
    for (int k = 0; k < columns.size(); k++) {
      named.add(new Objective(objectives.get(k), columns.get(k).scale()));
    }
    return new Roadmap(names, graph.build(), named);
  }

  /** Edge numbers, sorted by source and then target, so that parallel edges are neighbours. */
  private int[] edgesByEnds() {
    int[] order = new int[edges];
    Arrays.setAll(order, edge -> edge);
    return sortedBy(from, sortedBy(to, order));
  }

  private static int[] sortedBy(int[] key, int[] order) {
    long[] packed = new long[order.length];
    Arrays.setAll(packed, i -> ((long) key[order[i]] << 32) | i);
    Arrays.sort(packed);
    return Arrays.stream(packed).mapToInt(entry -> order[(int) entry]).toArray();
  }

  /**
   * The one of several parallel edges that no plan would pass over. A path names vertices, not
   * edges, so it could not tell a real choice.
   */
  private int cheapest(int[] parallel, VertexNames names) {
    int best = parallel[0];
    for (int i = 1; i < parallel.length; i++) {
      best =
          Arrays.compare(cost(costRow[parallel[i]]), cost(costRow[best])) < 0 ? parallel[i] : best;
    }
    for (int edge : parallel) {
      for (CostColumn column : columns) {
        if (column.units(costRow[edge]) < column.units(costRow[best])) {
          int earlier = Math.min(line[edge], line[best]);
          throw error(
              Math.max(line[edge], line[best]),
              "two edges lead from "
                  + Messages.quote(names.name(from[edge]))
                  + " to "
                  + Messages.quote(names.name(to[edge]))
                  + (earlier > 0 ? " (the other is on line " + earlier + ")" : "")
                  + ", and each is cheaper on some objective: put a vertex on one of them");
        }
      }
    }
    return best;
  }

  private long[] cost(int row) {
    long[] units = new long[columns.size()];
    for (int k = 0; k < units.length; k++) {
      units[k] = columns.get(k).units(row);
    }
    return units;
  }

  private BadInputException error(int sourceLine, String cause) {
    return new BadInputException(source + (sourceLine > 0 ? ":" + sourceLine : "") + ": " + cause);
  }
}
