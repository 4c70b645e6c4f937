package lexmapf.exact;

import java.util.ArrayList;
import java.util.List;
import lexmapf.lcbs.Lcbs;
import lexmapf.problem.Agent;
import lexmapf.problem.Instance;
import lexmapf.problem.Plan;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Gives the paper's algorithm turns on a small group, so that nothing which is easy for a plain
 * constraint tree is hard for us. Each turn starts afresh, with a larger budget.
 */
final class PlainTurns {
  private static final int MOST_AGENTS = 12;
  private static final int MOST_STATES = 5000;
  private static final long FIRST_BUDGET = 50_000;
  private static final long LAST_BUDGET = 5_000_000;
  private static final int GROWTH = 3;

  /** A turn is due when the other searches have spent this many times its budget. */
  private static final int PATIENCE = 4;

  private final Deadline deadline;
  private final Instance instance;
  private long budget = FIRST_BUDGET;

  static boolean suits(SearchContext context, int agents) {
    return agents <= MOST_AGENTS && context.states().stateCount() <= MOST_STATES;
  }

  PlainTurns(SearchContext context, List<SearchAgent> group) {
    deadline = context.deadline();
    List<Agent> agents = new ArrayList<>();
    for (SearchAgent member : group) {
      agents.add(new Agent(member.start(), member.goal()));
    }
    instance = context.instance().withAgents(agents);
  }

  /** The group's optimal plan, if a turn is due after so much work on it and finds it. */
  @Nullable Plan take(long spent) {
    if (budget > LAST_BUDGET || spent < PATIENCE * budget) {
      return null;
    }
    Deadline turn = deadline.share(budget);
    budget *= GROWTH;
    Findings findings = new Findings(turn);
    try {
      new Lcbs().search(instance, turn, findings);
    } catch (Deadline.Passed e) {
      deadline.check();
    }
    return findings.best();
  }
}
