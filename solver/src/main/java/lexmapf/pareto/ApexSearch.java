package lexmapf.pareto;

import java.util.Arrays;
import java.util.List;
import lexmapf.problem.Graph;
import lexmapf.problem.Path;
import lexmapf.search.Constraints;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;

/**
 * A*pex, whose labels are pairs that merge while one path covers their joint apex. Every path that
 * obeys the constraints costs no less than the apex of a result, which that result's cost covers.
 *
 * <p>With conflict-based merging, a label's conflicts are one more component in every dominance
 * check, so that only a label or solution with no more of them discards it.
 */
final class ApexSearch implements LowLevel {
  private final AgentSpace space;
  private final boolean countsConflicts;
  private final Deadline deadline;
  private final Findings.Counter expansions;
  private final int objectives;
  private final ApexQueue open;
  private final ApexSolutions solutions;
  private final ShortenedFronts expanded;
  private final Traffic traffic;

  /** The f of a label's apex, followed by its conflicts. */
  private final long[] bound;

  private final long[] nextBound;

  /** The f of a label's representative. */
  private final long[] cost;

  private final long[] nextCost;

  ApexSearch(AgentSpace space, boolean countsConflicts, Deadline deadline, Findings findings) {
    this.space = space;
    this.countsConflicts = countsConflicts;
    this.deadline = deadline;
    expansions = findings.counter("low_level_expanded");
    objectives = space.objectives;
    int width = countsConflicts ? objectives : objectives - 1;
    open = new ApexQueue(objectives);
    solutions = new ApexSolutions(objectives, width);
    expanded = ShortenedFronts.ofWidth(width);
    traffic = new Traffic(space.graph.stateCount() / space.graph.statesPerVertex());
    bound = new long[objectives + 1];
    nextBound = new long[objectives + 1];
    cost = new long[objectives];
    nextCost = new long[objectives];
  }

  @Override
  public boolean isRepeatable() {
    return false;
  }

  @Override
  public List<Pair<Path>> plan(
      int agent, Constraints constraints, List<Path> others, Factor factor) {
    traffic.replace(countsConflicts ? others : List.of());
    int start = space.begin(agent, constraints, traffic.lastArrival(), bound);
    if (start < 0) {
      return List.of();
    }
    bound[objectives] = 0;
    expanded.clear();
    solutions.restart(factor);
    open.restart(start, space.slot(start, 0), bound, factor);
    Labels labels = open.labels;
    for (int label = open.pop(); label != ApexQueue.NONE; label = open.pop()) {
      deadline.tick();
      labels.read(label, 0, bound);
      if (expanded.dominates(open.poppedSlot(), bound) || solutions.absorb(bound)) {
        continue;
      }
      labels.read(label, objectives + 1, cost);
      if (space.mayPark(labels.state(label), labels.time(label))) {
        Path path = labels.path(label, space.graph);
        long[] apex = Arrays.copyOf(bound, objectives);
        solutions.add(new Pair<>(path, cost.clone(), apex, (int) bound[objectives]));
      } else {
        expand(label, labels.state(label), labels.time(label) + 1);
      }
    }
    return solutions.pairs();
  }

  private void expand(int label, int state, int nextTime) {
    expanded.add(open.poppedSlot(), bound);
    expansions.increment();
    Graph arcs = space.graph.arcs();
    int from = space.graph.vertex(state);
    for (int arc = arcs.firstEdge(state); arc < arcs.endEdge(state); arc++) {
      int target = arcs.target(arc);
      if (!space.advance(state, arc, bound, nextBound) || space.forbids(state, target, nextTime)) {
        continue;
      }
      boolean parks = space.mayPark(target, nextTime);
      nextBound[objectives] =
          bound[objectives] + traffic.collisions(from, space.graph.vertex(target), nextTime, parks);
      int slot = space.slot(target, nextTime);
      if (!expanded.dominates(slot, nextBound) && !solutions.absorb(nextBound)) {
        for (int k = 0; k < objectives; k++) {
          nextCost[k] = Math.addExact(cost[k], nextBound[k] - bound[k]);
        }
        open.offer(target, slot, label, nextBound, nextCost);
      }
    }
  }
}
