package lexmapf.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import lexmapf.anytime.AnytimeSearch;
import lexmapf.exact.cuts.WeightedPath;
import lexmapf.exact.pricing.ConflictAvoidanceTable;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.exact.pricing.Pricer;
import lexmapf.exact.tree.Technique;
import lexmapf.exact.tree.TreeSettings;
import lexmapf.exact.tree.WarmStart;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.search.Algorithm;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.search.Route;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * The tuned exact solver. It returns the same cost as {@link Lcbs}: the lexicographic optimum.
 * Agents are planned alone, and those that collide are solved in groups by branch-and-cut-and-price
 * or by joint search. The anytime search takes turns with that, so a limit leaves a good plan and a
 * proven lower bound.
 */
public final class LcbsPlus implements Algorithm {

  private final Set<Technique> without;

  private final @Nullable BigDecimal gap;
  private final long seed;

  public LcbsPlus(Set<Technique> without) {
    this(without, null);
  }

  public LcbsPlus(Set<Technique> without, @Nullable BigDecimal gap) {
    this(without, gap, AnytimeSearch.DEFAULT_SEED);
  }

  /** With a gap, it ends once (cost - bound) / cost is at most that in the first objective. */
  public LcbsPlus(Set<Technique> without, @Nullable BigDecimal gap, long seed) {
    this.seed = seed;
    this.without = Set.copyOf(without);
    this.gap = gap;
  }

  @Override
  public void search(Instance instance, Deadline deadline, Findings original) {
    CommonFactors factors = new CommonFactors(instance);
    Findings findings = factors.feeding(original);
    findings.concludeWithin(gap);
    SearchContext context = new SearchContext(factors.reduced(), deadline, findings);
    if (!uses(Technique.ANYTIME)) {
      context.requireReachableGoals();
      prove(context);
      return;
    }
    TimeSharing sharing = new TimeSharing(context, seed, uses(Technique.JOINT_SEARCH));
    sharing.findFirstPlan();
    deadline.interleave(sharing);
    try {
      prove(context);
    } finally {
      deadline.stopInterleaving(sharing);
    }
  }

  private void prove(SearchContext context) {
    Findings findings = context.findings();
    Pricer pricer = new Pricer(context, uses(Technique.INTERVAL_PRICING));
    ConflictAvoidanceTable avoidance = new ConflictAvoidanceTable(context.vertexCount());
    IndependenceDetection groups =
        new IndependenceDetection(
            context, planAlone(context, pricer, avoidance), uses(Technique.INDEPENDENCE));
    findings.lowerBound(groups.bound());
    if (groups.mergeColliding()) {
      GroupSolver solver = new GroupSolver(TreeSettings.of(context, without, pricer, avoidance));
      do {
        groups.solveMerged(solver);
      } while (groups.mergeColliding());
    }
    findings.lowerBound(groups.bound());
    findings.improve(groups.plan());
  }

  private static List<Group> planAlone(
      SearchContext context, Pricer pricer, ConflictAvoidanceTable avoidance) {
    PenaltyTable none = new PenaltyTable();
    List<Group> singles = new ArrayList<>();
    for (SearchAgent member : context.agents()) {
      Route route = Objects.requireNonNull(pricer.cheapest(member, none, avoidance));
      Path path = route.path();
      avoidance.add(path, 1);
      WeightedPath whole = new WeightedPath(member, route, 1);
      WarmStart warmStart = new WarmStart(List.of(whole), List.of());
      singles.add(new Group(List.of(member), List.of(path), member.loneCost(), warmStart));
    }
    for (Group single : singles) {
      avoidance.remove(single.paths().get(0), 1);
    }
    return singles;
  }

  private boolean uses(Technique technique) {
    return !without.contains(technique);
  }
}
