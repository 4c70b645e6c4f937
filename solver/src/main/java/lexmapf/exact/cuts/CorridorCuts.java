package lexmapf.exact.cuts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.exact.pricing.Traversal;
import lexmapf.exact.pricing.Traversal.Way;
import lexmapf.exact.simplex.Tolerances;
import lexmapf.problem.Path;
import lexmapf.search.Route;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;

/**
 * Corridor reasoning (after Li, Harabor, Stuckey, Ma, Gange and Koenig, 2021) as a cut. Two agents
 * cannot pass each other in a corridor, so if they go through it in opposite directions, one leaves
 * before the other enters. For any times p and q, it follows that one cannot enter by p and leave
 * from q on, while the other enters by q and leaves from p on.
 *
 * <p>The same holds for any chain of vertices, as long as neither agent steps off it. So the chains
 * that two agents keep to count as well, such as an aisle whose side doors lie in a hazard zone.
 */
public final class CorridorCuts implements Separator {
  /** In steps. Tubes cover the shorter corridors. */
  private static final int LEAST_LENGTH = 3;

  /** The latest entry of a traversal that may start at any time. */
  private static final int WHENEVER = Integer.MAX_VALUE - 1;

  private final Corridors corridors;

  /** The corridors among the vertices that one pair of agents uses. */
  private final Corridors inUse;

  public CorridorCuts(SearchContext context) {
    corridors = new Corridors(context.vertices());
    inUse = new Corridors(context.vertices());
  }

  @Override
  public void separate(FractionalPlan plan, List<Cut> found) {
    for (FractionalPlan.Encounter encounter : plan.encounters()) {
      separate(plan, encounter, corridors, found);
      List<WeightedPath> first = plan.of(encounter.first());
      List<WeightedPath> second = plan.of(encounter.second());
      if (first.size() + second.size() > 2 && isHeadOn(encounter)) {
        inUse.restrictTo(first, second);
        separate(plan, encounter, inUse, found);
      }
    }
  }

  private static boolean isHeadOn(FractionalPlan.Encounter encounter) {
    for (FractionalPlan.Collision collision : encounter.collisions()) {
      Path first = collision.first().path();
      Path second = collision.second().path();
      int time = collision.time();
      if (collision.isSwap()
          || (first.at(time - 1) == second.at(time + 1)
              && first.at(time + 1) == second.at(time - 1)
              && first.at(time - 1) != first.at(time + 1))) {
        return true;
      }
    }
    return false;
  }

  private void separate(
      FractionalPlan plan, FractionalPlan.Encounter encounter, Corridors among, List<Cut> found) {
    List<Integer> tried = List.of();
    for (FractionalPlan.Collision collision : encounter.collisions()) {
      int vertex = collision.first().path().at(collision.time());
      List<Integer> chain = among.through(vertex);
      if (chain.size() > LEAST_LENGTH && !tried.contains(vertex)) {
        tried = stretch(chain, vertex, encounter.first(), encounter.second());
        int[] doors = among.doors(tried);
        if (tried.size() > LEAST_LENGTH && (among == corridors || doors.length > 0)) {
          int last = tried.size() - 1;
          Way up = new Way(tried.get(0), tried.get(1), tried.get(last), doors);
          Way down = new Way(tried.get(last), tried.get(last - 1), tried.get(0), doors);
          separate(plan, encounter.first(), up, encounter.second(), down, found);
          separate(plan, encounter.second(), up, encounter.first(), down, found);
        }
      }
    }
  }

  /** The part of a corridor around a vertex that neither agent starts or parks within. */
  private static List<Integer> stretch(
      List<Integer> chain, int vertex, SearchAgent a, SearchAgent b) {
    List<Integer> stops = List.of(a.start(), b.start(), a.goal(), b.goal());
    int low = chain.indexOf(vertex) - 1;
    int high = stops.contains(vertex) ? low + 1 : low + 2;
    while (low > 0 && !stops.contains(chain.get(low))) {
      low--;
    }
    while (high < chain.size() - 1 && !stops.contains(chain.get(high))) {
      high++;
    }
    return chain.subList(low, high + 1);
  }

  private static void separate(
      FractionalPlan plan,
      SearchAgent up,
      Way upward,
      SearchAgent down,
      Way downward,
      List<Cut> found) {
    Passages ups = Passages.of(plan, up, upward);
    Passages downs = ups.exits().isEmpty() ? ups : Passages.of(plan, down, downward);
    Cut best = null;
    double heaviest = 1 + Tolerances.VIOLATION;
    for (int p : downs.exits()) {
      for (int q : ups.exits()) {
        double load = ups.weight(p, q) + downs.weight(q, p);
        if (load > heaviest) {
          heaviest = load + Tolerances.WHOLE;
          best =
              new OneAtATime(up, new Traversal(upward, p, q), down, new Traversal(downward, q, p));
        }
      }
    }
    if (best != null) {
      found.add(best);
    }
  }

  private record Passage(int entry, int exit, double weight) {}

  /**
   * The first passage of each of an agent's paths.
   *
   * @param exits when they leave, in order. Before them, when the agent could at the earliest.
   */
  private record Passages(List<Passage> all, List<Integer> exits) {
    static Passages of(FractionalPlan plan, SearchAgent agent, Way way) {
      Traversal any = new Traversal(way, WHENEVER, 0);
      List<Passage> all = new ArrayList<>();
      Set<Integer> exits = new TreeSet<>();
      for (WeightedPath column : plan.of(agent)) {
        int exit = any.exitTime(column.path());
        if (exit >= 0) {
          int entry = exit - 1;
          while (column.path().at(entry) != way.entry()) {
            entry--;
          }
          all.add(new Passage(entry, exit, column.weight()));
          exits.add(exit);
          exits.add(agent.stepsFromStart(way.exit()));
        }
      }
      return new Passages(all, new ArrayList<>(exits));
    }

    double weight(int entersBy, int exitsFrom) {
      double sum = 0;
      for (int i = 0; i < all.size(); i++) {
        Passage passage = all.get(i);
        sum += passage.entry <= entersBy && passage.exit >= exitsFrom ? passage.weight : 0;
      }
      return sum;
    }
  }

  private record OneAtATime(SearchAgent up, Traversal upward, SearchAgent down, Traversal downward)
      implements Cut {
    @Override
    public List<SearchAgent> agents() {
      return List.of(up, down);
    }

    @Override
    public boolean covers(SearchAgent agent, Route route) {
      return (agent == up ? upward : downward).isMadeBy(route.path());
    }

    @Override
    public void charge(SearchAgent agent, PenaltyTable penalties, Penalty penalty) {
      penalties.onTraversal(agent == up ? upward : downward, penalty);
    }
  }
}
