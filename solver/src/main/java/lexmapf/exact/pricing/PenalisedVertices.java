package lexmapf.exact.pricing;

import lexmapf.search.StateGraph;
import lexmapf.singleagent.SearchAgent;
import org.jspecify.annotations.Nullable;

/**
 * The vertices on which an agent can meet a penalty at some time, and those that border on them.
 * Elsewhere time does not matter, so a stretch of path there can be shifted by waiting before it.
 */
final class PenalisedVertices {
  private static final int BORDER = 0;
  private static final int PENALISED = 1;

  private final StateGraph vertices;

  /** The number of the last search that marked a vertex, plus its kind. */
  private final long[] marks;

  private long search;

  PenalisedVertices(StateGraph vertices) {
    this.vertices = vertices;
    marks = new long[vertices.stateCount()];
  }

  /** Penalties that the agent cannot meet on a path that ends by {@code latest} are left out. */
  void load(SearchAgent agent, PenaltyTable shared, PenaltyTable own, long latest) {
    search += 2;
    mark(agent.goal());
    for (int time = 0; time <= Math.max(shared.horizon, own.horizon); time++) {
      markSteps(agent, shared.stepsAt(time), time, latest);
      markSteps(agent, own.stepsAt(time), time, latest);
    }
    for (PenaltyTable.OnVisit visit : own.visits) {
      mark(visit.vertex());
    }
    for (PenaltyTable.OnTraversal on : own.traversals) {
      mark(on.traversal().way().entry);
      mark(on.traversal().way().inside);
      mark(on.traversal().way().exit);
    }
    for (PenaltyTable.OnTube on : own.tubes) {
      for (int time = on.tube().firstTime(); time <= on.tube().lastTime(); time++) {
        for (int vertex : on.tube().layer(time)) {
          mark(vertex);
        }
      }
    }
  }

  boolean isPenalised(int vertex) {
    return marks[vertex] == search + PENALISED;
  }

  /** Whether it is not penalised, but a step from it can be. */
  boolean isBorder(int vertex) {
    return marks[vertex] == search + BORDER;
  }

  private void markSteps(
      SearchAgent agent, PenaltyTable.@Nullable OnStep first, int time, long latest) {
    for (PenaltyTable.OnStep step = first; step != null; step = step.next()) {
      if (time + agent.stepsToGoal(step.to()) <= latest
          && agent.stepsFromStart(step.to()) <= time) {
        mark(step.to());
      }
    }
  }

  private void mark(int vertex) {
    if (!isPenalised(vertex)) {
      marks[vertex] = search + PENALISED;
      for (int i = vertices.firstIncoming(vertex); i < vertices.endIncoming(vertex); i++) {
        int source = vertices.incomingSource(i);
        marks[source] = Math.max(marks[source], search + BORDER);
      }
    }
  }
}
