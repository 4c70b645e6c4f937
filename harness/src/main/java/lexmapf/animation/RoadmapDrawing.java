package lexmapf.animation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lexmapf.problem.Agent;
import lexmapf.problem.Graph;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;

/** A roadmap, with its moves shaded. Of a large one, only what lies nearest the routes is drawn. */
final class RoadmapDrawing implements MapDrawing {
  static final int MOST_VERTICES = 1500;

  record Shape(List<String> names, List<List<Integer>> edges, String remark) {}

  private record Move(int from, int edge) {}

  private final Instance instance;
  private final List<Integer> vertices = new ArrayList<>();
  private final int[] places;
  private final List<Move> moves = new ArrayList<>();

  RoadmapDrawing(Instance instance, List<Path> paths) {
    this.instance = instance;
    Graph graph = instance.graph();
    places = new int[graph.vertexCount()];
    Arrays.fill(places, -1);
    if (places.length <= MOST_VERTICES) {
      IntStream.range(0, places.length).forEach(this::include);
    }
    for (Path path : paths) {
      IntStream.rangeClosed(0, path.end())
          .map(path::at)
          .filter(at -> at >= 0)
          .forEach(this::include);
    }
    for (Agent agent : instance.agents()) {
      include(agent.start());
      include(agent.goal());
    }
    for (int place = 0; place < vertices.size(); place++) {
      int from = vertices.get(place);
      for (int edge = graph.firstEdge(from); edge < graph.endEdge(from); edge++) {
        int to = graph.target(edge);
        if (vertices.size() < MOST_VERTICES) {
          include(to);
        }
        if (to != from && places[to] >= 0) {
          moves.add(new Move(from, edge));
        }
      }
    }
  }

  private void include(int vertex) {
    if (places[vertex] < 0) {
      places[vertex] = vertices.size();
      vertices.add(vertex);
    }
  }

  @Override
  public Shape shape() {
    String part =
        vertices.size() == places.length
            ? ""
            : " Of %s vertices, the %s nearest the routes are shown."
                .formatted(places.length, vertices.size());
    return new Shape(
        vertices.stream().map(instance.places()::describe).toList(),
        moves.stream()
            .map(move -> List.of(place(move.from()), place(instance.graph().target(move.edge()))))
            .toList(),
        "A graph has no coordinates, so distances here mean nothing." + part);
  }

  @Override
  public int place(int vertex) {
    return places[vertex];
  }

  @Override
  public IntStream shadedEdges() {
    return moves.stream().mapToInt(Move::edge);
  }
}
