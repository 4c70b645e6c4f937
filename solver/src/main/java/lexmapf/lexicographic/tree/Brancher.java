package lexmapf.lexicographic.tree;

import java.util.List;
import lexmapf.lexicographic.cuts.Flow;
import lexmapf.lexicographic.cuts.Share;
import lexmapf.lexicographic.pricing.Traveller;
import org.jspecify.annotations.Nullable;

/** Chooses a decision on which a flow is split. */
final class Brancher {
  private Brancher() {}

  static @Nullable Decision choose(Flow flow, List<Traveller> group, int objectives) {
    for (int k = 0; k <= objectives; k++) {
      Decision best = null;
      double bestScore = 0;
      for (Traveller traveller : group) {
        List<Share> shares = flow.of(traveller);
        double spread = k == objectives ? 1 : spread(shares, k);
        if (shares.size() < 2 || spread < 1e-6) {
          continue;
        }
        Decision decision = null;
        double balance = 0;
        for (Share share : shares) {
          Decision arrival = new Decision.ArrivesBy(traveller, share.path().end());
          double b = balance(shares, arrival);
          if (b > balance) {
            balance = b;
            decision = arrival;
          }
        }
        if (decision == null) {
          for (Flow.Encounter encounter : flow.encounters()) {
            if (encounter.first() == traveller || encounter.second() == traveller) {
              for (Flow.Collision collision : encounter.collisions()) {
                Share own = encounter.first() == traveller ? collision.first() : collision.second();
                for (int t = collision.time();
                    t >= collision.time() - (collision.isSwap() ? 1 : 0);
                    t--) {
                  Decision visit = new Decision.Visits(traveller, own.path().at(t), t);
                  double b = balance(shares, visit);
                  if (b > balance + 1e-4) {
                    balance = b;
                    decision = visit;
                  }
                }
              }
            }
          }
        }
        for (int t = 1; decision == null && t <= shares.get(0).path().end(); t++) {
          Decision visit = new Decision.Visits(traveller, shares.get(0).path().at(t), t);
          if (balance(shares, visit) > 0) {
            balance = 1e-3;
            decision = visit;
          }
        }
        if (decision != null && spread * balance > bestScore) {
          bestScore = spread * balance;
          best = decision;
        }
      }
      if (best != null) {
        return best;
      }
    }
    return null;
  }

  static double balance(List<Share> shares, Decision decision) {
    double yes = 0;
    double no = 0;
    for (Share share : shares) {
      if (decision.holdsFor(share.path())) {
        yes += share.weight();
      } else {
        no += share.weight();
      }
    }
    return Math.min(yes, no);
  }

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
