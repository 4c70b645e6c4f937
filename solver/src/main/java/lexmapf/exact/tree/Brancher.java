package lexmapf.exact.tree;

import java.util.ArrayList;
import java.util.List;
import lexmapf.exact.cuts.FractionalPlan;
import lexmapf.exact.cuts.WeightedPath;
import lexmapf.exact.simplex.Tolerances;
import lexmapf.problem.Path;
import lexmapf.singleagent.SearchAgent;
import org.jspecify.annotations.Nullable;

/**
 * Chooses where to split a fractional plan, by the rise in cost that it promises: on the agent
 * whose columns differ most in the earliest objective in which any differ, weighted by how evenly
 * they divide.
 */
final class Brancher {

  private Brancher() {}

  /** A decision that divides some agent's columns, or null if each agent has only one. */
  static @Nullable Decision choose(FractionalPlan fractional, List<SearchAgent> group) {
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
    List<Decision> candidates = new ArrayList<>();
    for (WeightedPath column : columns) {
      candidates.add(new Decision.ArrivesBy(agent, column.path().end()));
    }
    Decision decision = mostEven(columns, candidates);
    if (decision == null) {
      decision = mostEven(columns, collidingSteps(agent, fractional));
    }
    if (decision == null) {
      Path path = columns.get(0).path();
      for (int time = 1; time <= path.end(); time++) {
        candidates.add(new Decision.Visits(agent, path.at(time), time));
      }
      decision = mostEven(columns, candidates);
    }
    return decision;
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
