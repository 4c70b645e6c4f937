package lexmapf.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The distinct names of a roadmap's vertices, in vertex order. */
public final class VertexNames implements Places {
  private final List<String> names;
  private final Map<String, Integer> vertices = new HashMap<>();

  public VertexNames(List<String> names) {
    this.names = List.copyOf(names);
    for (String name : this.names) {
      if (vertices.put(name, vertices.size()) != null) {
        throw new IllegalArgumentException("two vertices are named " + name);
      }
    }
  }

  @Override
  public int vertexCount() {
    return names.size();
  }

  public String name(int vertex) {
    return names.get(vertex);
  }

  /** The vertex of that name, or -1. */
  public int vertex(String name) {
    return vertices.getOrDefault(name, -1);
  }

  @Override
  public String describe(int vertex) {
    return name(vertex);
  }
}
