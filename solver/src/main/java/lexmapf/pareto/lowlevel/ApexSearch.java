package lexmapf.pareto.lowlevel;

import java.util.List;
import lexmapf.pareto.apex.ApexPathPair;
import lexmapf.pareto.apex.ApproximationFactor;
import lexmapf.pareto.dominance.TruncatedFronts;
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
public final class ApexSearch implements LowLevel {
  private final TimeExpandedGraph space;
  private final boolean countsConflicts;
  private final Deadline deadline;
  private final Findings.Counter expansions;
  private final int objectives;
  private final ApexQueue open;
  private final ApexSolutions solutions;
  private final TruncatedFronts withConflicts;
  private final TruncatedFronts withoutConflicts;

  /** One of those two: the narrower, if the search can meet no conflicts. */
  private TruncatedFronts expanded;

  /** The f of a label's apex, followed by its conflicts. */
  private final long[] bound;

  private final long[] nextBound;

  /** The f of a label's representative. */
  private final long[] cost;

  private final long[] nextCost;

  public ApexSearch(
      TimeExpandedGraph space, boolean countsConflicts, Deadline deadline, Findings findings) {
    this.space = space;
    this.countsConflicts = countsConflicts;
    this.deadline = deadline;
    expansions = findings.counter("low_level_expanded");
    objectives = space.objectives;
    open = new ApexQueue(objectives);
    solutions = new ApexSolutions(objectives);
    withConflicts = TruncatedFronts.ofWidth(objectives);
    withoutConflicts = TruncatedFronts.ofWidth(objectives - 1);
    expanded = withoutConflicts;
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
  public List<ApexPathPair<Path>> plan(
      int agent, Constraints constraints, List<Path> others, ApproximationFactor factor) {
    List<Path> counted = countsConflicts ? others : List.of();
    if (!space.begin(agent, constraints, counted, bound)) {
      return List.of();
    }
    bound[objectives] = 0;
    expanded = counted.isEmpty() ? withoutConflicts : withConflicts;
    expanded.clear();
    solutions.restart(factor);
    open.restart(bound, factor);
    for (int label = open.pop(); label != Labels.NONE; label = open.pop()) {
      visit(label);
    }
    return solutions.pairs();
  }

  private void visit(int label) {
    deadline.tick();
    Labels labels = open.labels;
    int node = labels.node(label);
    labels.read(label, 0, bound);
    if (discards(node, bound)) {
      return;
    }
    labels.read(label, objectives + 1, cost);
    if (space.mayPark(node)) {
      solutions.add(labels.path(label, space), cost, bound);
      return;
    }
    expanded.add(node, bound);
    expansions.increment();
    for (int step = space.firstStep(node), end = space.endStep(node);
        step < end;
        step = space.nextStep(step)) {
      generate(label, step);
    }
  }

  private void generate(int parent, int step) {
    int target = space.target(step);
    space.advance(step, bound, nextBound);
    if (!discards(target, nextBound)) {
      space.advance(step, cost, nextCost);
      open.offer(target, parent, nextBound, nextCost);
    }
  }

  private boolean discards(int node, long[] apex) {
    return expanded.dominates(node, apex) || solutions.absorb(apex);
  }
}
