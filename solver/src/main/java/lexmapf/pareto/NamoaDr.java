package lexmapf.pareto;

import java.util.ArrayList;
import java.util.List;
import lexmapf.problem.Graph;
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
 */
final class NamoaDr implements LowLevel {
  private final AgentSpace space;
  private final Deadline deadline;
  private final Findings.Counter expansions;
  private final Labels labels;
  private final ShortenedFronts expanded;
  private final ShortenedFronts solved;
  private final long[] f;
  private final long[] next;

  NamoaDr(AgentSpace space, Deadline deadline, Findings findings) {
    this.space = space;
    this.deadline = deadline;
    expansions = findings.counter("low_level_expanded");
    int objectives = space.objectives;
    labels = new Labels(objectives, objectives);
    expanded = ShortenedFronts.ofWidth(objectives - 1);
    solved = ShortenedFronts.ofWidth(objectives - 1);
    f = new long[objectives];
    next = new long[objectives];
  }

  @Override
  public boolean isRepeatable() {
    return true;
  }

  @Override
  public List<Pair<Path>> plan(
      int agent, Constraints constraints, List<Path> others, Factor factor) {
    List<Pair<Path>> solutions = new ArrayList<>();
    int start = space.begin(agent, constraints, 0, f);
    if (start < 0) {
      return solutions;
    }
    expanded.clear();
    solved.clear();
    labels.restart(start, f);
    while (!labels.isEmpty()) {
      deadline.tick();
      int label = labels.pop();
      labels.read(label, 0, f);
      if (solved.dominates(0, f)) {
        continue;
      }
      if (space.mayPark(labels.state(label), labels.time(label))) {
        long[] cost = f.clone();
        solved.add(0, cost);
        solutions.add(new Pair<>(labels.path(label, space.graph), cost, cost, 0));
      } else {
        expandUnlessDominated(label);
      }
    }
    return solutions;
  }

  private void expandUnlessDominated(int label) {
    int state = labels.state(label);
    int time = labels.time(label);
    int slot = space.slot(state, time);
    if (expanded.dominates(slot, f)) {
      return;
    }
    expanded.add(slot, f);
    expansions.increment();
    Graph arcs = space.graph.arcs();
    for (int arc = arcs.firstEdge(state); arc < arcs.endEdge(state); arc++) {
      int target = arcs.target(arc);
      if (space.advance(state, arc, f, next)
          && !solved.dominates(0, next)
          && !expanded.dominates(space.slot(target, time + 1), next)
          && !space.forbids(state, target, time + 1)) {
        labels.add(target, label, next);
      }
    }
  }
}
