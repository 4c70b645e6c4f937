package lexmapf.singleagent;

import lexmapf.problem.Agent;
import lexmapf.problem.Cost;
import lexmapf.search.CostToGo;
import org.jspecify.annotations.Nullable;

/** An agent with its distance tables. */
public final class SearchAgent {
  private final SearchContext context;
  private final int index;
  private final Agent agent;
  private final CostToGo costToGo;
  private int @Nullable [] stepsFromStart;
  private int @Nullable [] stepsToGoal;

  public SearchAgent(SearchContext context, int index, Agent agent) {
    this.context = context;
    this.index = index;
    this.agent = agent;
    costToGo =
        CostToGo.lexicographic(context.states(), context.costs(), agent.goal(), context.deadline());
  }

  /** Its place among the instance's agents. */
  public int index() {
    return index;
  }

  public int start() {
    return agent.start();
  }

  public int goal() {
    return agent.goal();
  }

  public CostToGo costToGo() {
    return costToGo;
  }

  public boolean reachesGoal() {
    return costToGo.reachesGoal(context.states().startState(start()));
  }

  /** What its best path costs when it is alone. */
  public Cost loneCost() {
    return costToGo.at(context.states().startState(start()));
  }

  /** The earliest time at which it can be on {@code vertex}. */
  public int stepsFromStart(int vertex) {
    if (stepsFromStart == null) {
      stepsFromStart = context.steps(start(), true);
    }
    return stepsFromStart[vertex];
  }

  public int stepsToGoal(int vertex) {
    if (stepsToGoal == null) {
      stepsToGoal = context.steps(goal(), false);
    }
    return stepsToGoal[vertex];
  }
}
