package lexmapf.problem;

/** What the vertices of a graph are called: squares of a grid, or names on a roadmap. */
public sealed interface Places permits GridMap, VertexNames {

  int vertexCount();

  /** The vertex as a message shows it. */
  String describe(int vertex);
}
