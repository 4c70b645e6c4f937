package lexmapf.anytime;

import java.util.List;
import lexmapf.problem.Graph;
import lexmapf.singleagent.Distances;
import lexmapf.singleagent.SearchAgent;

/**
 * Spots two agents that must pass each other in a corridor, where PIBT alone would push them back
 * and forth for ever (Okumura, "Improving LaCAM", IJCAI 2023). One then backs out to a junction and
 * pulls the other along. It only advises: a wrong answer costs time.
 */
final class SwapRule {
  private static final int DEAD_END = -1;
  private static final int JUNCTION = -2;

  private final Graph graph;
  private final List<SearchAgent> agents;
  private final int[] occupants;
  private final int[] exits;
  private long effort;

  /** {@code occupants} is the caller's table of who is on each vertex now. */
  SwapRule(Graph graph, List<SearchAgent> agents, int[] occupants) {
    this.graph = graph;
    this.agents = agents;
    this.occupants = occupants;
    exits = new int[graph.vertexCount()];
    for (int vertex = 0; vertex < exits.length; vertex++) {
      int waits = graph.edge(vertex, vertex) < 0 ? 0 : 1;
      exits[vertex] = graph.endEdge(vertex) - graph.firstEdge(vertex) - waits;
    }
  }

  /** How many edges it has looked at since it was last asked. */
  long takeEffort() {
    long taken = effort;
    effort = 0;
    return taken;
  }

  /** Whom an agent that wants to step from here to there should pull back instead, if anyone. */
  int partner(GuidanceGraph guidance, int agent, int here, int there, int[] decided) {
    int ahead = occupants[there];
    if (ahead != Pibt.NONE
        && decided[ahead] == Pibt.NONE
        && mustPass(guidance, agent, ahead, here, there)
        && leadsToJunction(there, here)) {
      return ahead;
    }
    for (int edge = graph.firstEdge(here); edge < graph.endEdge(here); edge++) {
      int behind = occupants[graph.target(edge)];
      if (behind != Pibt.NONE
          && behind != agent
          && behind != ahead
          && mustPass(guidance, behind, agent, here, there)
          && leadsToJunction(there, here)) {
        return behind;
      }
    }
    return Pibt.NONE;
  }

  /** Whether pushing the other ahead, as far as the pusher wants to go, leaves it wanting back. */
  private boolean mustPass(
      GuidanceGraph guidance, int pusher, int pushed, int pusherStart, int pushedStart) {
    Distances rear = guidance.toGo(pusher);
    Distances ahead = guidance.toGo(pushed);
    int back = pusherStart;
    int front = pushedStart;
    while (rear.get(front) < rear.get(back)) {
      int onward = onward(back, front);
      if (onward == JUNCTION) {
        return false;
      } else if (onward == DEAD_END) {
        break;
      }
      back = front;
      front = onward;
    }
    return ahead.get(back) < ahead.get(front)
        && (back == agents.get(pusher).goal() || rear.get(front) < rear.get(back));
  }

  private boolean leadsToJunction(int from, int through) {
    int back = from;
    int front = through;
    for (int left = exits.length; left > 0 && front >= 0 && front != from; left--) {
      int onward = onward(back, front);
      back = front;
      front = onward;
    }
    return front == JUNCTION;
  }

  /** The one way on along a corridor. A bay in which an agent has parked is no way. */
  private int onward(int back, int front) {
    int onward = DEAD_END;
    effort += graph.endEdge(front) - graph.firstEdge(front);
    for (int edge = graph.firstEdge(front); edge < graph.endEdge(front); edge++) {
      int next = graph.target(edge);
      int occupant = occupants[next];
      boolean filled =
          exits[next] == 1 && occupant != Pibt.NONE && agents.get(occupant).goal() == next;
      if (next != back && next != front && !filled) {
        if (onward != DEAD_END) {
          return JUNCTION;
        }
        onward = next;
      }
    }
    return onward;
  }
}
