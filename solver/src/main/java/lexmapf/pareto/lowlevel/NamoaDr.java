package lexmapf.pareto.lowlevel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexmapf.pareto.apex.ApexPathPair;
import lexmapf.pareto.apex.ApproximationFactor;
import lexmapf.pareto.dominance.StrictFronts;
import lexmapf.pareto.dominance.TruncatedFronts;
import lexmapf.problem.Path;
import lexmapf.search.Constraints;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;

/**
 * NAMOA*-dr, which finds one path for each Pareto-optimal cost. With two objectives it is BOA*, and
 * with one A*.
 *
 * <p>Labels are popped in lexicographic order of f, so comparisons with earlier labels skip the
 * first component. Labels of one state share h, so comparing their f compares their g.
 *
 * <p>If it counts conflicts, they break ties, so each path has the fewest for its cost. Times then
 * stay apart for as long as others move. Past the constraints, though, a label is dropped for any
 * of its state that costs strictly less, whatever the time: none of its paths is Pareto-optimal.
 */
public final class NamoaDr implements LowLevel {
  private final TimeExpandedGraph space;
  private final Deadline deadline;
  private final Findings.Counter expansions;
  private final Labels labels;
  private final LabelQueue open;
  private final TruncatedFronts expanded;
  private final TruncatedFronts solved;
  private final StrictFronts expandedAtAnyTime;
  private final boolean countsConflicts;

  /** Whether this search has other paths to collide with. */
  private boolean inTraffic;

  /** A label's f, followed by its conflicts if they are counted. */
  private final long[] f;

  private final long[] next;

  public NamoaDr(
      TimeExpandedGraph space, boolean countsConflicts, Deadline deadline, Findings findings) {
    this.space = space;
    this.countsConflicts = countsConflicts;
    this.deadline = deadline;
    expansions = findings.counter("low_level_expanded");
    int objectives = space.objectives;
    f = new long[countsConflicts ? objectives + 1 : objectives];
    next = new long[f.length];
    labels = new Labels(f.length);
    open = new LabelQueue(labels, f.length);
    expanded = TruncatedFronts.ofWidth(objectives - 1);
    solved = TruncatedFronts.ofWidth(objectives - 1);
    expandedAtAnyTime = new StrictFronts(objectives);
  }

  @Override
  public boolean isRepeatable() {
    return !countsConflicts;
  }

  @Override
  public List<ApexPathPair<Path>> plan(
      int agent, Constraints constraints, List<Path> others, ApproximationFactor factor) {
    List<ApexPathPair<Path>> solutions = new ArrayList<>();
    inTraffic = countsConflicts && !others.isEmpty();
    Arrays.fill(f, 0);
    if (!space.begin(agent, constraints, inTraffic ? others : List.of(), f)) {
      return solutions;
    }
    expanded.clear();
    expandedAtAnyTime.clear();
    solved.clear();
    labels.clear();
    open.restart(add(TimeExpandedGraph.START, Labels.NONE, f));
    for (int label = open.pop(); label != Labels.NONE; label = open.pop()) {
      visit(label, solutions);
    }
    return solutions;
  }

  private void visit(int label, List<ApexPathPair<Path>> solutions) {
    deadline.tick();
    labels.read(label, 0, f);
    if (inTraffic) {
      expandedAtAnyTime.advanceTo(f);
    }
    int node = labels.node(label);
    if (isDominated(node, f)) {
      return;
    }
    if (space.mayPark(node)) {
      long[] cost = Arrays.copyOf(f, space.objectives);
      int conflicts = countsConflicts ? (int) f[space.objectives] : 0;
      solved.add(0, cost);
      solutions.add(new ApexPathPair<>(labels.path(label, space), cost, cost, conflicts));
    } else {
      expand(label, node);
    }
  }

  private void expand(int label, int node) {
    expanded.add(node, f);
    if (inTraffic && space.freeState(node) >= 0) {
      expandedAtAnyTime.addLatest(space.freeState(node));
    }
    expansions.increment();
    for (int step = space.firstStep(node), end = space.endStep(node);
        step < end;
        step = space.nextStep(step)) {
      space.advance(step, f, next);
      if (!isDominated(space.target(step), next)) {
        open.push(add(space.target(step), label, next));
      }
    }
  }

  private boolean isDominated(int node, long[] vector) {
    if (expanded.dominates(node, vector) || solved.dominates(0, vector)) {
      return true;
    }
    int state = inTraffic ? space.freeState(node) : -1;
    return state >= 0 && expandedAtAnyTime.dominates(state, vector);
  }

  private int add(int node, int parent, long[] vector) {
    int label = labels.add(node, parent);
    labels.write(label, 0, vector);
    return label;
  }
}
