package lexmapf.animation;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lexmapf.format.plan.PlanFile;
import lexmapf.problem.Graph;
import lexmapf.problem.GridMap;

/** A grid map. A place is a square's index, and each vertex is shaded by the cost of its wait. */
record GridDrawing(GridMap map, Graph graph) implements MapDrawing {
  record Shape(int width, int height, List<String> rows) {}

  @Override
  public Shape shape() {
    return new Shape(
        map.width(), map.height(), IntStream.range(0, map.height()).mapToObj(this::row).toList());
  }

  @Override
  public int place(int vertex) {
    return map.y(vertex) * map.width() + map.x(vertex);
  }

  @Override
  public OptionalInt place(PlanFile.Stray stray) {
    return stray instanceof PlanFile.StraySquare square
            && square.x() >= 0
            && square.x() < map.width()
            && square.y() >= 0
            && square.y() < map.height()
        ? OptionalInt.of(square.y() * map.width() + square.x())
        : OptionalInt.empty();
  }

  @Override
  public IntStream shadedEdges() {
    return IntStream.range(0, map.vertexCount()).map(vertex -> graph.edge(vertex, vertex));
  }

  private String row(int y) {
    StringBuilder row = new StringBuilder();
    for (int x = 0; x < map.width(); x++) {
      row.append(map.vertex(x, y) < 0 ? '@' : '.');
    }
    return row.toString();
  }
}
