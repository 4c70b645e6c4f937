package lexmapf.singleagent;

import java.util.Arrays;
import lexmapf.problem.Graph;
import lexmapf.search.StateGraph;

/** Counts the steps between one vertex and all others, in one direction. */
final class BreadthFirstSearch {
  private final int[] firstNeighbour;
  private final int[] neighbours;
  private final int[] queue;
  private final int[] stepsPlusOne;

  BreadthFirstSearch(StateGraph vertices, boolean forward) {
    Graph graph = vertices.arcs();
    firstNeighbour = new int[graph.vertexCount() + 1];
    neighbours = new int[graph.edgeCount()];
    queue = new int[graph.vertexCount() + 1];
    stepsPlusOne = new int[graph.vertexCount()];
    int count = 0;
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      int first = forward ? graph.firstEdge(vertex) : vertices.firstIncoming(vertex);
      int end = forward ? graph.endEdge(vertex) : vertices.endIncoming(vertex);
      for (int i = first; i < end; i++) {
        int next = forward ? graph.target(i) : vertices.incomingSource(i);
        if (next != vertex) {
          neighbours[count++] = next;
        }
      }
      firstNeighbour[vertex + 1] = count;
    }
  }

  Distances from(int origin) {
    Arrays.fill(stepsPlusOne, 0);
    stepsPlusOne[origin] = 1;
    queue[0] = origin;
    int tail = 1;
    for (int head = 0; head < tail; head++) {
      tail = visitNeighbours(queue[head], tail);
    }
    return Distances.ofPlusOne(stepsPlusOne, stepsPlusOne[queue[tail - 1]]);
  }

  private int visitNeighbours(int vertex, int from) {
    int tail = from;
    int steps = stepsPlusOne[vertex] + 1;
    for (int i = firstNeighbour[vertex]; i < firstNeighbour[vertex + 1]; i++) {
      int next = neighbours[i];
      if (stepsPlusOne[next] == 0) {
        stepsPlusOne[next] = steps;
        queue[tail++] = next;
      }
    }
    return tail;
  }
}
