package lexmapf.lexicographic.tree;

import java.util.ArrayList;
import java.util.List;
import lexmapf.lexicographic.cuts.Flow;
import lexmapf.lexicographic.cuts.Share;
import lexmapf.lexicographic.pricing.Traveller;
import lexmapf.problem.Path;
import org.jspecify.annotations.Nullable;

/**
 * Chooses where to split a flow, by the rise in cost that it promises: on the agent whose shares
 * differ most in the earliest objective in which any differ, weighted by how evenly they divide.
 */
final class Brancher {
  private static final double EVEN = 1e-4;

  private Brancher() {}

  /** A decision that divides some agent's shares, or null if each agent has only one. */
  static @Nullable Decision choose(Flow flow, List<Traveller> group) {
    Decision best = null;
    int bestObjective = Integer.MAX_VALUE;
    double bestScore = 0;
    for (Traveller traveller : group) {
      List<Share> shares = flow.of(traveller);
      Decision decision = shares.size() < 2 ? null : decisionOn(traveller, flow);
      if (decision == null) {
        continue;
      }
      int objectives = traveller.loneCost().size();
      int k = 0;
      while (k < objectives && spread(shares, k) == 0) {
        k++;
      }
      double score = balance(shares, decision) * (k < objectives ? spread(shares, k) : 1);
      if (k < bestObjective || (k == bestObjective && score > bestScore)) {
        best = decision;
        bestObjective = k;
        bestScore = score;
      }
    }
    return best;
  }

  /** The weight of the shares for which the answer is {@code answer}. */
  static double weight(List<Share> shares, Decision decision, boolean answer) {
    double sum = 0;
    for (Share share : shares) {
      sum += decision.holdsFor(share.path()) == answer ? share.weight() : 0;
    }
    return sum;
  }

  /** Its arrival time if that varies, or else a step where it collides, or else any step. */
  private static @Nullable Decision decisionOn(Traveller traveller, Flow flow) {
    List<Share> shares = flow.of(traveller);
    List<Decision> candidates = new ArrayList<>();
    for (Share share : shares) {
      candidates.add(new Decision.ArrivesBy(traveller, share.path().end()));
    }
    Decision decision = mostEven(shares, candidates);
    if (decision == null) {
      decision = mostEven(shares, collidingSteps(traveller, flow));
    }
    if (decision == null) {
      Path path = shares.get(0).path();
      for (int time = 1; time <= path.end(); time++) {
        candidates.add(new Decision.Visits(traveller, path.at(time), time));
      }
      decision = mostEven(shares, candidates);
    }
    return decision;
  }

  private static List<Decision> collidingSteps(Traveller traveller, Flow flow) {
    List<Decision> steps = new ArrayList<>();
    for (Flow.Encounter encounter : flow.encounters()) {
      if (encounter.first() == traveller || encounter.second() == traveller) {
        for (Flow.Collision collision : encounter.collisions()) {
          Path own =
              (encounter.first() == traveller ? collision.first() : collision.second()).path();
          int time = collision.time();
          steps.add(new Decision.Visits(traveller, own.at(time), time));
          if (collision.isSwap()) {
            steps.add(new Decision.Visits(traveller, own.at(time - 1), time - 1));
          }
        }
      }
    }
    return steps;
  }

  private static @Nullable Decision mostEven(List<Share> shares, List<Decision> candidates) {
    Decision best = null;
    double most = 0;
    for (Decision candidate : candidates) {
      double balance = balance(shares, candidate);
      if (balance > most + EVEN) {
        most = balance;
        best = candidate;
      }
    }
    return best;
  }

  private static double balance(List<Share> shares, Decision decision) {
    return Math.min(weight(shares, decision, true), weight(shares, decision, false));
  }

  /** How far the shares' mean cost in one objective lies above their least. */
  private static double spread(List<Share> shares, int objective) {
    long least = Long.MAX_VALUE;
    for (Share share : shares) {
      least = Math.min(least, share.route().cost().get(objective));
    }
    double spread = 0;
    for (Share share : shares) {
      spread += share.weight() * (share.route().cost().get(objective) - least);
    }
    return spread;
  }
}
