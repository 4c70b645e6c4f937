package lexmapf.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexmapf.pareto.apex.ApexPathPair;
import lexmapf.pareto.apex.ApproximationFactor;
import lexmapf.pareto.dominance.Vectors;
import lexmapf.pareto.joint.JointPath;
import lexmapf.pareto.variant.Variant;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;

/**
 * The plans found so far, sorted by cost, none costing no more than another. Each covers its apex,
 * and whatever leaves the search is absorbed by one of them.
 */
final class Solutions {
  private final Variant variant;
  private final Deadline deadline;
  private final Findings findings;
  private List<ApexPathPair<Plan>> pairs = new ArrayList<>();
  private ApproximationFactor factor;
  private boolean changed;

  /** The solution that last covered something, which is the likeliest to do so again. */
  private int lastCover;

  Solutions(Variant variant, Deadline deadline, Findings findings) {
    this.variant = variant;
    this.deadline = deadline;
    this.findings = findings;
    factor = variant.initialFactor();
  }

  ApproximationFactor factor() {
    return factor;
  }

  List<ApexPathPair<Plan>> pairs() {
    return pairs;
  }

  /** Whether a solution's cost covers {@code apex}. That solution absorbs it. */
  boolean absorbIfCovered(long[] apex) {
    int size = pairs.size();
    long[] limit = new long[apex.length];
    factor.limit(apex, limit);
    int start = Math.min(lastCover, size - 1);
    for (int tried = 0; tried < size; tried++) {
      // Outward from the last cover: 0, +1, -1, +2 and so on, wrapping round.
      int i = start + ((tried & 1) == 1 ? (tried + 1) / 2 : -tried / 2);
      i += i < 0 ? size : i >= size ? -size : 0;
      if (Vectors.noWorse(pairs.get(i).cost, limit)) {
        pairs.set(i, pairs.get(i).absorbing(apex));
        lastCover = i;
        return true;
      }
    }
    return false;
  }

  /** Takes in a collision-free entry, with its paths in the agents' order. */
  void record(ApexPathPair<JointPath> entry, List<Path> paths) {
    deadline.check();
    if (!variant.storesCoveredPlans() && absorbIfCovered(entry.apex)) {
      return;
    }
    boolean first = pairs.isEmpty();
    int place = placeOf(entry.cost);
    if (!absorbIfDominated(entry, place)) {
      store(
          new ApexPathPair<>(new Plan(paths, Cost.of(entry.cost)), entry.cost, entry.apex, 0),
          place);
      pairs = variant.limit(pairs, deadline);
      changed = true;
    }
    for (int i = 0; variant.raisesFactor() && i < pairs.size(); i++) {
      ApexPathPair<Plan> pair = pairs.get(i);
      if (!factor.covers(pair.cost, pair.apex)) {
        factor = ApproximationFactor.gap(pair.cost, pair.apex);
      }
    }
    // A limited set goes out at once, or a time-out while it shrinks would publish one too many.
    if (first || variant.raisesFactor()) {
      publish();
    }
  }

  /** How many solutions cost lexicographically no more. Only those can dominate the cost. */
  private int placeOf(long[] cost) {
    int low = 0;
    int high = pairs.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (Arrays.compare(pairs.get(middle).cost, cost) <= 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private boolean absorbIfDominated(ApexPathPair<JointPath> entry, int place) {
    for (int i = place - 1; i >= 0; i--) {
      if (Vectors.noWorse(pairs.get(i).cost, entry.cost)) {
        pairs.set(i, pairs.get(i).absorbing(entry.apex));
        return true;
      }
    }
    return false;
  }

  /** A solution goes if its cost is dominated or its apex covered, never for a covered cost. */
  private void store(ApexPathPair<Plan> plan, int place) {
    boolean evictsCovered = variant.evictsCoveredApexes();
    ApexPathPair<Plan> newcomer = plan;
    int at = place;
    for (int i = pairs.size() - 1; i >= (evictsCovered ? 0 : place); i--) {
      ApexPathPair<Plan> old = pairs.get(i);
      if (Vectors.noWorse(plan.cost, old.cost)
          || (evictsCovered && factor.covers(plan.cost, old.apex))) {
        newcomer = newcomer.absorbing(old.apex);
        pairs.remove(i);
        at -= i < place ? 1 : 0;
      }
    }
    pairs.add(at, newcomer);
  }

  /** Reports that no plan is below both the solutions' apexes and {@code openApex}. */
  void reportBound(long[] openApex) {
    long[] least = openApex;
    for (ApexPathPair<Plan> pair : pairs) {
      if (Arrays.compare(pair.apex, least) < 0) {
        least = pair.apex;
      }
    }
    findings.lowerBound(Cost.of(least));
  }

  /** Ends a complete search: each solution that an earlier survivor covers is absorbed by it. */
  void finish() {
    if (pairs.isEmpty()) {
      return;
    }
    if (variant.storesCoveredPlans()) {
      List<ApexPathPair<Plan>> all = pairs;
      pairs = new ArrayList<>();
      for (ApexPathPair<Plan> pair : all) {
        if (!absorbIfCovered(pair.apex)) {
          pairs.add(pair);
        }
      }
      changed = true;
      publish();
    }
    reportBound(pairs.get(0).apex);
    if (factor.isFinite()) {
      findings.epsilon(factor.epsilon());
    }
  }

  /** Passes the plans on to the findings, which takes too long to do after every recording. */
  void publish() {
    if (!changed) {
      return;
    }
    changed = false;
    List<Plan> plans = new ArrayList<>(pairs.size());
    for (ApexPathPair<Plan> pair : pairs) {
      plans.add(pair.representative);
    }
    findings.plans(plans);
  }
}
