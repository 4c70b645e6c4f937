package lexmapf.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;

/**
 * The plans found so far, sorted by cost, none costing no more than another. Each covers its apex,
 * and whatever leaves the search is absorbed by one of them. Every change reaches the findings.
 */
final class Solutions {
  private final Variant variant;
  private final Deadline deadline;
  private final Findings findings;
  private List<Pair<Plan>> pairs = new ArrayList<>();
  private Factor factor;

  /** The solution that last covered something, which is the likeliest to do so again. */
  private int lastCover;

  Solutions(Variant variant, Deadline deadline, Findings findings) {
    this.variant = variant;
    this.deadline = deadline;
    this.findings = findings;
    factor = variant.initialFactor();
  }

  Factor factor() {
    return factor;
  }

  List<Pair<Plan>> pairs() {
    return pairs;
  }

  /** Whether a solution's cost covers {@code apex}. That solution absorbs it. */
  boolean absorbIfCovered(long[] apex) {
    int size = pairs.size();
    int start = Math.min(lastCover, size - 1);
    for (int tried = 0; tried < size; tried++) {
      // Outward from the last cover: 0, +1, -1, +2 and so on, wrapping round.
      int i = start + ((tried & 1) == 1 ? (tried + 1) / 2 : -tried / 2);
      i += i < 0 ? size : i >= size ? -size : 0;
      if (factor.covers(pairs.get(i).cost, apex)) {
        pairs.set(i, pairs.get(i).absorbing(apex));
        lastCover = i;
        return true;
      }
    }
    return false;
  }

  /** Takes in a collision-free entry, with its paths in the agents' order. */
  void record(Pair<JointPath> entry, List<Path> paths) {
    deadline.check();
    if (!variant.storesCoveredPlans() && absorbIfCovered(entry.apex)) {
      return;
    }
    if (!absorbIfDominated(entry)) {
      store(new Pair<>(new Plan(paths, Cost.of(entry.cost)), entry.cost, entry.apex, 0));
    }
    pairs = variant.limit(pairs, deadline);
    for (Pair<Plan> pair : pairs) {
      if (!factor.covers(pair.cost, pair.apex)) {
        factor = Factor.gap(pair.cost, pair.apex);
      }
    }
    publish();
  }

  private boolean absorbIfDominated(Pair<JointPath> entry) {
    for (int i = 0; i < pairs.size(); i++) {
      if (Vectors.noWorse(pairs.get(i).cost, entry.cost)) {
        pairs.set(i, pairs.get(i).absorbing(entry.apex));
        return true;
      }
    }
    return false;
  }

  /** A solution goes if its cost is dominated or its apex covered, never for a covered cost. */
  private void store(Pair<Plan> plan) {
    Pair<Plan> newcomer = plan;
    List<Pair<Plan>> left = new ArrayList<>(pairs.size() + 1);
    int place = 0;
    for (Pair<Plan> old : pairs) {
      if (Vectors.noWorse(plan.cost, old.cost)
          || (variant.evictsCoveredApexes() && factor.covers(plan.cost, old.apex))) {
        newcomer = newcomer.absorbing(old.apex);
      } else {
        left.add(old);
        place += Arrays.compare(old.cost, plan.cost) < 0 ? 1 : 0;
      }
    }
    left.add(place, newcomer);
    pairs = left;
  }

  /** Reports that no plan is below both the solutions' apexes and {@code openApex}. */
  void reportBound(long[] openApex) {
    long[] least = openApex;
    for (Pair<Plan> pair : pairs) {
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
      List<Pair<Plan>> all = pairs;
      pairs = new ArrayList<>();
      for (Pair<Plan> pair : all) {
        if (!absorbIfCovered(pair.apex)) {
          pairs.add(pair);
        }
      }
      publish();
    }
    reportBound(pairs.get(0).apex);
    if (factor.isFinite()) {
      findings.epsilon(factor.epsilon());
    }
  }

  private void publish() {
    List<Plan> plans = new ArrayList<>(pairs.size());
    for (Pair<Plan> pair : pairs) {
      plans.add(pair.representative);
    }
    findings.plans(plans);
  }
}
