package lexmapf.format;

import java.util.List;
import lexmapf.problem.Graph;
import lexmapf.problem.Objective;
import lexmapf.problem.VertexNames;

/** A directed graph with named vertices and objectives, before agents are put on it. */
public record Roadmap(VertexNames names, Graph graph, List<Objective> objectives) {
  public Roadmap {
    objectives = List.copyOf(objectives);
  }
}
