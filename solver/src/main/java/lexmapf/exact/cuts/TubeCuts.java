package lexmapf.exact.cuts;

import java.util.List;
import java.util.Set;
import lexmapf.exact.pricing.LeadingObjectives;
import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.exact.pricing.Tube;
import lexmapf.search.Route;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;

/**
 * Two agents cannot both follow tubes through which no two paths get without colliding. Each cut is
 * proven by searching the two tubes jointly, so it holds on any graph and for any costs. Crossings
 * in the open, corridors and head-on meetings are all of this kind.
 *
 * <p>A cut starts from two sets of paths that collide pairwise and weigh more than 1 together. A
 * pair that has a cheaper kind of cut in this round gets none.
 */
public final class TubeCuts implements Separator {
  private static final int TRIES = 3;

  /** Steps added to the window at each end, which leave the tubes room to widen. */
  private static final int PAD = 1;

  /** Above {@code 1 + Tolerances.VIOLATION}, since a tube is dearer to find than other cuts. */
  private static final double LEAST_WEIGHT = 1.17;

  private final TubePair pair;
  private final TubeWidener widener;

  public TubeCuts(SearchContext context, LeadingObjectives leading) {
    pair = new TubePair(context.vertices());
    widener = new TubeWidener(context, leading.timeLike(), pair);
  }

  @Override
  public void separate(FractionalPlan fractional, List<Cut> found) {
    Set<Long> served = Cut.pairsOf(found);
    for (FractionalPlan.Encounter encounter : fractional.encounters()) {
      if (served.contains(encounter.key())) {
        continue;
      }
      List<Biclique> candidates = Biclique.heavierThan(LEAST_WEIGHT, fractional, encounter);
      for (Biclique biclique : candidates.subList(0, Math.min(TRIES, candidates.size()))) {
        int from = Math.max(0, biclique.from() - PAD);
        pair.reset(biclique.to() + PAD - from + 1);
        lay(0, biclique.first(), from);
        lay(1, biclique.second(), from);
        if (pair.isBlocked()) {
          SearchAgent[] sides = {encounter.first(), encounter.second()};
          widener.widen(sides, from);
          found.add(new EitherTube(sides[0], pair.tube(0, from), sides[1], pair.tube(1, from)));
          break;
        }
      }
    }
  }

  private void lay(int side, List<WeightedPath> bundle, int from) {
    for (WeightedPath column : bundle) {
      for (int layer = 0; layer < pair.length(); layer++) {
        int vertex = column.path().at(from + layer);
        if (!pair.contains(side, layer, vertex)) {
          pair.add(side, layer, vertex);
        }
      }
    }
  }

  private record EitherTube(SearchAgent first, Tube firstTube, SearchAgent second, Tube secondTube)
      implements Cut {
    @Override
    public List<SearchAgent> agents() {
      return List.of(first, second);
    }

    @Override
    public boolean covers(SearchAgent agent, Route route) {
      return (agent == first ? firstTube : secondTube).isFollowedBy(route.path());
    }

    @Override
    public void charge(SearchAgent agent, PenaltyTable penalties, Penalty penalty) {
      penalties.onTube(agent == first ? firstTube : secondTube, penalty);
    }

    @Override
    public Decision decisionOn(SearchAgent agent) {
      return agent == first
          ? new Decision.Follows(first, firstTube, second, secondTube)
          : new Decision.Follows(second, secondTube, first, firstTube);
    }
  }
}
