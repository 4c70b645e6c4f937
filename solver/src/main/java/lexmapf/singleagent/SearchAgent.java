package lexmapf.singleagent;

import lexmapf.problem.Agent;
import lexmapf.problem.Cost;
import org.jspecify.annotations.Nullable;

/** An agent with its heuristics, each of which is computed when it is first asked for. */
public final class SearchAgent {
  /** The step count of a vertex that cannot be reached. Adding a time to it does not overflow. */
  public static final int FAR = Integer.MAX_VALUE / 2;

  private final SearchContext context;
  private final int index;
  private final Agent agent;
  private @Nullable Distances stepsFromStart;
  private @Nullable Distances stepsToGoal;
  private @Nullable Distances leadingToGo;
  private @Nullable Distances surchargeToGo;
  private @Nullable LazyCostToGo costToGo;
  private @Nullable Cost loneCost;

  SearchAgent(SearchContext context, int index, Agent agent) {
    this.context = context;
    this.index = index;
    this.agent = agent;
  }

  /** Its place among the instance's agents. */
  public int index() {
    return index;
  }

  public int start() {
    return agent.start();
  }

  public int startState() {
    return context.states().startState(agent.start());
  }

  public int goal() {
    return agent.goal();
  }

  public boolean reachesGoal() {
    return stepsToGoal(start()) != FAR;
  }

  /** The earliest time at which it can be on {@code vertex}. */
  public int stepsFromStart(int vertex) {
    if (stepsFromStart == null) {
      stepsFromStart = context.steps(start(), true);
    }
    return (int) Math.min(FAR, stepsFromStart.get(vertex));
  }

  public int stepsToGoal(int vertex) {
    return (int) Math.min(FAR, stepsToGoal().get(vertex));
  }

  /** By vertex. */
  public Distances stepsToGoal() {
    if (stepsToGoal == null) {
      stepsToGoal = context.steps(goal(), false);
    }
    return stepsToGoal;
  }

  /** The least {@link LeadingCosts leading cost} to the goal, by state. */
  public Distances leadingToGo() {
    if (leadingToGo == null) {
      leadingToGo = context.leadingCostsTo(this);
    }
    return leadingToGo;
  }

  /** The leading cost of its best path when it is alone. */
  public long loneLeadingCost() {
    return leadingToGo().get(startState());
  }

  /**
   * By state, the first packed word of the least that a way to the goal costs beyond the {@link
   * SearchContext#leastStep least} for each step. It bounds a path of a given length.
   */
  public Distances surchargeToGo() {
    if (surchargeToGo == null) {
      surchargeToGo = context.surchargesTo(goal());
    }
    return surchargeToGo;
  }

  public LazyCostToGo costToGo() {
    if (costToGo == null) {
      costToGo = new LazyCostToGo(context, leadingToGo(), goal());
    }
    return costToGo;
  }

  /** What its best path costs when it is alone. It must reach its goal. */
  public Cost loneCost() {
    if (loneCost == null) {
      loneCost = costToGo().at(startState());
    }
    return loneCost;
  }
}
