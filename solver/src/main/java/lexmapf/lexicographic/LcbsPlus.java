package lexmapf.lexicographic;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import lexmapf.lexicographic.cuts.CollisionCuts;
import lexmapf.lexicographic.cuts.GoalCuts;
import lexmapf.lexicographic.cuts.LevelCuts;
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
import lexmapf.search.Algorithm;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.search.Route;

/**
 * The tuned exact solver. It returns the same cost as {@link Lcbs}: the lexicographic optimum.
 * Agents are planned alone, and those that collide are solved in groups by branch-and-cut-and-price
 * or by joint search. At a limit it leaves a proven lower bound and, usually, a valid plan.
 */
public final class LcbsPlus implements Algorithm {
  private static final int LEADING_OBJECTIVES = 2;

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
    IndependenceDetection groups =
        new IndependenceDetection(
            terrain, planAlone(terrain, pricer, travellers), uses(Technique.INDEPENDENCE));
    findings.lowerBound(groups.bound());
    if (groups.mergeColliding()) {
      GroupSolver solver =
          new GroupSolver(
              toolkit(terrain, pricer),
              new PrioritizedPlanner(terrain, pricer, travellers),
              uses(Technique.JOINT_SEARCH),
              uses(Technique.WARM_START));
      do {
        if (!groups.solveMerged(solver)) {
          return;
        }
      } while (groups.mergeColliding());
    }
    findings.lowerBound(groups.bound());
    findings.plans(List.of(groups.plan()));
  }

  private static List<Group> planAlone(Terrain terrain, Pricer pricer, List<Traveller> travellers) {
    Tolls none = new Tolls(terrain.vertexCount());
    Crowd crowd = new Crowd(terrain.vertexCount());
    List<Group> singles = new ArrayList<>();
    for (Traveller traveller : travellers) {
      Route route = Objects.requireNonNull(pricer.cheapest(traveller, none, crowd));
      Path path = route.path();
      crowd.add(path);
      Share whole = new Share(traveller, route, 1);
      Lessons lessons = new Lessons(List.of(whole), List.of());
      singles.add(new Group(List.of(traveller), List.of(path), traveller.loneCost(), lessons));
    }
    return singles;
  }

  private Toolkit toolkit(Terrain terrain, Pricer pricer) {
    List<Separator> separators = new ArrayList<>();
    if (uses(Technique.GOAL_CUTS)) {
      separators.add(new GoalCuts());
    }
    separators.add(new CollisionCuts());
    if (uses(Technique.LEVEL_CUTS) && LevelCuts.suit(terrain)) {
      separators.add(new LevelCuts(terrain));
    }
    if (uses(Technique.TUBE_CUTS)) {
      separators.add(new TubeCuts(terrain));
    }
    int leading = uses(Technique.STAGED_OBJECTIVES) ? LEADING_OBJECTIVES : terrain.objectives();
    return new Toolkit(terrain, pricer, separators, uses(Technique.MEMOISED_PRICING), leading);
  }

  private boolean uses(Technique technique) {
    return !without.contains(technique);
  }
}
