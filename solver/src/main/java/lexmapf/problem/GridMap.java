package lexmapf.problem;

import java.util.List;

/** A four-connected grid. Its passable squares are the vertices, numbered row by row. */
public final class GridMap implements Places {
  private static final int[] STEP_X = {1, 0, -1, 0, 0};
  private static final int[] STEP_Y = {0, 1, 0, -1, 0};

  private final int width;
  private final int height;
  private final int[] vertexOfSquare;
  private final int[] squareOfVertex;

  /** A map whose square (x, y) is passable if {@code passable[y * width + x]}. */
  public GridMap(int width, int height, boolean[] passable) {
    this.width = width;
    this.height = height;
    vertexOfSquare = new int[width * height];
    int vertices = 0;
    for (int square = 0; square < vertexOfSquare.length; square++) {
      vertexOfSquare[square] = passable[square] ? vertices++ : -1;
    }
    squareOfVertex = new int[vertices];
    for (int square = 0; square < vertexOfSquare.length; square++) {
      if (passable[square]) {
        squareOfVertex[vertexOfSquare[square]] = square;
      }
    }
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  @Override
  public int vertexCount() {
    return squareOfVertex.length;
  }

  public boolean contains(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < height;
  }

  /** The vertex at column x and row y, or -1 if that square is blocked or off the map. */
  public int vertex(int x, int y) {
    return contains(x, y) ? vertexOfSquare[y * width + x] : -1;
  }

  /** What a square is that is no vertex, for a message. */
  public String whyNoVertex(int x, int y) {
    return contains(x, y) ? "blocked" : "off the " + width + "x" + height + " map";
  }

  public int x(int vertex) {
    return squareOfVertex[vertex] % width;
  }

  public int y(int vertex) {
    return squareOfVertex[vertex] / width;
  }

  @Override
  public String describe(int vertex) {
    return "(" + x(vertex) + ", " + y(vertex) + ")";
  }

  /** The graph in which a step costs each layer's value at the vertex it ends on. */
  public Graph graph(List<Layer> layers) {
    Graph.Builder graph = new Graph.Builder(vertexCount(), layers.size());
    long[] units = new long[layers.size()];
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      for (int k = 0; k < units.length; k++) {
        units[k] = layers.get(k).units(vertex);
      }
      graph.addCostRow(units);
      int x = x(vertex);
      int y = y(vertex);
      for (int step = 0; step < STEP_X.length; step++) {
        int next = vertex(x + STEP_X[step], y + STEP_Y[step]);
        if (next >= 0) {
          graph.addEdge(vertex, next, next);
        }
      }
    }
    return graph.build();
  }
}
