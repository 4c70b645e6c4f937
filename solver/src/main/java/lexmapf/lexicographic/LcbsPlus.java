package lexmapf.lexicographic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import lexmapf.lexicographic.cuts.CollisionCuts;
import lexmapf.lexicographic.cuts.GoalCuts;
import lexmapf.lexicographic.cuts.Separator;
import lexmapf.lexicographic.cuts.Share;
import lexmapf.lexicographic.cuts.TubeCuts;
import lexmapf.lexicographic.pricing.Crowd;
import lexmapf.lexicographic.pricing.Pricer;
import lexmapf.lexicographic.pricing.Terrain;
import lexmapf.lexicographic.pricing.Tolls;
import lexmapf.lexicographic.pricing.Traveller;
import lexmapf.lexicographic.tree.Lessons;
import lexmapf.lexicographic.tree.Toolkit;
import lexmapf.problem.Agent;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Algorithm;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.search.Route;
import org.jspecify.annotations.Nullable;

/**
 * The tuned exact solver. It returns the same cost as {@link Lcbs}: the lexicographic optimum.
 * Agents are planned alone, and those that collide are solved in groups by branch-and-cut-and-price
 * or by joint search. At a limit it leaves a proven lower bound and, usually, a valid plan.
 */
public final class LcbsPlus implements Algorithm {
  private final Set<Technique> without;

  public LcbsPlus(Set<Technique> without) {
    this.without = Set.copyOf(without);
  }

  @Override
  public void search(Instance instance, Deadline deadline, Findings findings) {
    Terrain terrain = Terrain.of(instance, deadline, findings);
    List<Traveller> travellers = new ArrayList<>();
    for (Agent agent : instance.agents()) {
      Traveller traveller = new Traveller(terrain, travellers.size(), agent);
      if (!traveller.reachesGoal()) {
        return;
      }
      travellers.add(traveller);
    }
    Pricer pricer = new Pricer(terrain);
    Plan fallback = PrioritizedPlanner.plan(terrain, pricer, travellers);
    IndependenceDetection groups =
        new IndependenceDetection(
            terrain,
            new GroupSolver(toolkit(terrain, pricer), uses(Technique.JOINT_SEARCH)),
            planAlone(terrain, pricer, travellers, fallback),
            uses(Technique.INDEPENDENCE));
    findings.lowerBound(groups.bound());
    if (groups.mergeColliding()) {
      findings.plans(fallback == null ? List.of() : List.of(fallback));
      do {
        if (!groups.solveMerged()) {
          return;
        }
      } while (groups.mergeColliding());
    }
    findings.lowerBound(groups.bound());
    findings.plans(List.of(groups.plan()));
  }

  private static List<Group> planAlone(
      Terrain terrain, Pricer pricer, List<Traveller> travellers, @Nullable Plan fallback) {
    Tolls none = new Tolls(terrain.vertexCount());
    Crowd crowd = new Crowd(terrain.vertexCount());
    long[] ceiling = new long[terrain.objectives()];
    Arrays.fill(ceiling, Long.MAX_VALUE);
    List<Group> singles = new ArrayList<>();
    for (Traveller traveller : travellers) {
      Path path = Objects.requireNonNull(pricer.quote(traveller, none, 1, ceiling, crowd).path());
      crowd.add(path);
      Share whole = new Share(traveller, new Route(path, traveller.loneCost()), 1);
      Lessons lessons =
          new Lessons(
              fallback == null
                  ? List.of(whole)
                  : List.of(
                      whole,
                      new Share(
                          traveller,
                          new Route(fallback.paths().get(traveller.index()), traveller.loneCost()),
                          1)),
              List.of());
      singles.add(new Group(List.of(traveller), List.of(path), traveller.loneCost(), lessons));
    }
    return singles;
  }

  private Toolkit toolkit(Terrain terrain, Pricer pricer) {
    List<Separator> quick = new ArrayList<>();
    if (uses(Technique.GOAL_CUTS)) {
      quick.add(new GoalCuts());
    }
    quick.add(new CollisionCuts());
    List<Separator> slow = new ArrayList<>();
    if (uses(Technique.TUBE_CUTS)) {
      slow.add(new TubeCuts(terrain));
    }
    return new Toolkit(terrain, pricer, quick, slow, uses(Technique.MEMOISED_PRICING));
  }

  private boolean uses(Technique technique) {
    return !without.contains(technique);
  }
}
