package lexmapf.lexicographic.cuts;

import java.util.List;
import lexmapf.lexicographic.pricing.Terrain;
import lexmapf.lexicographic.pricing.Toll;
import lexmapf.lexicographic.pricing.Tolls;
import lexmapf.lexicographic.pricing.Traveller;
import lexmapf.lexicographic.pricing.Tube;
import lexmapf.problem.Path;

/**
 * Two agents cannot both follow tubes through which no two paths get without colliding. Each cut is
 * proven by searching the two tubes jointly, so it holds on any graph and for any costs. Crossings
 * in the open, corridors and head-on meetings are all of this kind.
 *
 * <p>A cut starts from two bundles of shares that collide pairwise and weigh more than 1 together.
 */
public final class TubeCuts implements Separator {
  private static final int TRIES = 3;

  /** Steps added to the window at each end, which leave the tubes room to widen. */
  private static final int PAD = 1;

  private static final double LEAST_WEIGHT = 1.1;

  private final TubePair pair;
  private final TubeWidener widener;

  public TubeCuts(Terrain terrain) {
    pair = new TubePair(terrain.vertices());
    widener = new TubeWidener(terrain, pair);
  }

  @Override
  public void separate(Flow flow, List<Cut> found) {
    for (Flow.Encounter encounter : flow.encounters()) {
      List<Bundles> candidates = Bundles.heavierThan(LEAST_WEIGHT, flow, encounter);
      for (Bundles bundles : candidates.subList(0, Math.min(TRIES, candidates.size()))) {
        int from = Math.max(0, bundles.from() - PAD);
        pair.reset(bundles.to() + PAD - from + 1);
        lay(0, bundles.first(), from);
        lay(1, bundles.second(), from);
        if (pair.isBlocked()) {
          Traveller[] sides = {encounter.first(), encounter.second()};
          widener.widen(sides, from);
          found.add(new EitherTube(sides[0], pair.tube(0, from), sides[1], pair.tube(1, from)));
          break;
        }
      }
    }
  }

  private void lay(int side, List<Share> bundle, int from) {
    for (Share share : bundle) {
      for (int layer = 0; layer < pair.length(); layer++) {
        int vertex = share.path().at(from + layer);
        if (!pair.contains(side, layer, vertex)) {
          pair.add(side, layer, vertex);
        }
      }
    }
  }

  private record EitherTube(Traveller first, Tube firstTube, Traveller second, Tube secondTube)
      implements Cut {
    @Override
    public boolean covers(Traveller traveller, Path path) {
      return traveller == first
          ? firstTube.isFollowedBy(path)
          : traveller == second && secondTube.isFollowedBy(path);
    }

    @Override
    public void charge(Traveller traveller, Tolls tolls, Toll toll) {
      if (traveller == first || traveller == second) {
        tolls.onTube(traveller == first ? firstTube : secondTube, toll);
      }
    }
  }
}
