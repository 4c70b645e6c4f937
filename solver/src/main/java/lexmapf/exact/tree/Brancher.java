package lexmapf.exact.tree;

import java.util.ArrayList;
import java.util.List;
import lexmapf.exact.cuts.Decision;
import lexmapf.exact.cuts.FractionalPlan;
import lexmapf.exact.cuts.WeightedPath;
import lexmapf.exact.simplex.Tolerances;
import lexmapf.problem.Path;
import lexmapf.singleagent.SearchAgent;
import org.jspecify.annotations.Nullable;

/** Chooses where to split a fractional plan, by the rise in cost that it promises. */
final class Brancher {

  private Brancher() {}

  /**
   * A decision on the agent whose columns differ most in the earliest objective in which any
   * differ, weighted by how evenly they divide. Null if each agent has only one column.
   */
  static @Nullable Decision onAgent(FractionalPlan fractional, List<SearchAgent> group) {
    Decision best = null;
    int bestObjective = Integer.MAX_VALUE;
    double bestScore = 0;
    for (SearchAgent agent : group) {
      List<WeightedPath> columns = fractional.of(agent);
      Decision decision = columns.size() < 2 ? null : decisionOn(agent, fractional);
      if (decision == null) {
        continue;
      }
      int objectives = agent.loneCost().size();
      int k = 0;
      while (k < objectives && spread(columns, k) == 0) {
        k++;
      }
      double score = balance(columns, decision) * (k < objectives ? spread(columns, k) : 1);
      if (k < bestObjective || (k == bestObjective && score > bestScore)) {
        best = decision;
        bestObjective = k;
        bestScore = score;
      }
    }
    return best;
  }

  /**
   * A decision on a tight cut: the one whose dual in this objective, times the evenness with which
   * it divides an agent's columns, is largest. Null if no cut has a dual and divides any.
   */
  static @Nullable Decision onCut(
      FractionalPlan fractional, List<SearchAgent> group, List<CutRow> cutRows, int objective) {
    Decision best = null;
    double bestScore = Tolerances.VIOLATION;
    for (CutRow cutRow : cutRows) {
      double dual = cutRow.row.isTight() ? Math.abs(cutRow.row.dual(objective)) : 0;
      if (dual / 2 <= bestScore) {
        continue;
      }
      for (SearchAgent agent : cutRow.agents.isEmpty() ? group : cutRow.agents) {
        Decision decision = fractional.of(agent).size() < 2 ? null : cutRow.cut.decisionOn(agent);
        double score =
            decision == null ? 0 : dual * balance(fractional.of(decision.agent()), decision);
        if (score > bestScore) {
          best = decision;
          bestScore = score;
        }
      }
    }
    return best;
  }

  /** The weight of the columns for which the answer is {@code answer}. */
  static double weight(List<WeightedPath> columns, Decision decision, boolean answer) {
    double sum = 0;
    for (WeightedPath column : columns) {
      sum += decision.holdsFor(column.route()) == answer ? column.weight() : 0;
    }
    return sum;
  }

  /** Its arrival time if that varies, or else a step where it collides, or else any step. */
  private static @Nullable Decision decisionOn(SearchAgent agent, FractionalPlan fractional) {
    List<WeightedPath> columns = fractional.of(agent);
    Decision decision = mostEven(columns, List.of(byMeanArrival(agent, columns)));
    if (decision == null) {
      decision = mostEven(columns, collidingSteps(agent, fractional));
    }
    if (decision == null) {
      Path path = columns.get(0).path();
      List<Decision> steps = new ArrayList<>();
      for (int time = 1; time <= path.end(); time++) {
        steps.add(new Decision.Visits(agent, path.at(time), time));
      }
      decision = mostEven(columns, steps);
    }
    return decision;
  }

  /** At the mean, both answers move the agent's arrival by more than a step if the times allow. */
  private static Decision byMeanArrival(SearchAgent agent, List<WeightedPath> columns) {
    double sum = 0;
    double weight = 0;
    for (WeightedPath column : columns) {
      sum += column.weight() * column.path().end();
      weight += column.weight();
    }
    return new Decision.ArrivesBy(agent, (int) (sum / weight));
  }

  private static List<Decision> collidingSteps(SearchAgent agent, FractionalPlan fractional) {
    List<Decision> steps = new ArrayList<>();
    for (FractionalPlan.Encounter encounter : fractional.encounters()) {
      if (encounter.first() == agent || encounter.second() == agent) {
        for (FractionalPlan.Collision collision : encounter.collisions()) {
          Path own = (encounter.first() == agent ? collision.first() : collision.second()).path();
          int time = collision.time();
          steps.add(new Decision.Visits(agent, own.at(time), time));
          if (collision.isSwap()) {
            steps.add(new Decision.Visits(agent, own.at(time - 1), time - 1));
          }
        }
      }
    }
    return steps;
  }

  private static @Nullable Decision mostEven(
      List<WeightedPath> columns, List<Decision> candidates) {
    Decision best = null;
    double most = 0;
    for (Decision candidate : candidates) {
      double balance = balance(columns, candidate);
      if (balance > most + Tolerances.WHOLE / 10) {
        most = balance;
        best = candidate;
      }
    }
    return best;
  }

  private static double balance(List<WeightedPath> columns, Decision decision) {
    return Math.min(weight(columns, decision, true), weight(columns, decision, false));
  }

  /** How far the columns' mean cost in one objective lies above their least. */
  private static double spread(List<WeightedPath> columns, int objective) {
    long least = Long.MAX_VALUE;
    for (WeightedPath column : columns) {
      least = Math.min(least, column.route().cost().get(objective));
    }
    double spread = 0;
    for (WeightedPath column : columns) {
      spread += column.weight() * (column.route().cost().get(objective) - least);
    }
    return spread;
  }
}
