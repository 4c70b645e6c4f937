package lexmapf.lexicographic.cuts;

import java.util.ArrayList;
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
  private static final int MOST_SHARES = 8;
  private static final int TRIES = 3;
  private static final int PAD = 0;
  private static final double LEAST = 1 + 5 / 100.0;

  private final TubePair pair;
  private final TubeWidener widener;

  public TubeCuts(Terrain terrain) {
    pair = new TubePair(terrain.vertices());
    widener = new TubeWidener(terrain, pair);
  }

  @Override
  public void separate(Flow flow, List<Cut> found) {
    for (Flow.Encounter encounter : flow.encounters()) {
      List<Share> first = heaviest(flow.of(encounter.first()));
      List<Share> second = heaviest(flow.of(encounter.second()));
      int[][] meetings = new int[first.size()][second.size()];
      for (Flow.Collision collision : encounter.collisions()) {
        int i = first.indexOf(collision.first());
        int j = second.indexOf(collision.second());
        if (i >= 0 && j >= 0 && meetings[i][j] == 0) {
          meetings[i][j] = collision.time();
        }
      }
      List<Bundles> candidates = bundles(first, second, meetings);
      for (int i = 0; i < Math.min(TRIES, candidates.size()); i++) {
        Bundles bundles = candidates.get(i);
        if (isBlocked(bundles, first, second)) {
          Traveller[] sides = {encounter.first(), encounter.second()};
          widener.widen(sides, bundles.from);
          found.add(
              new EitherTube(
                  sides[0], pair.tube(0, bundles.from), sides[1], pair.tube(1, bundles.from)));
          break;
        }
      }
    }
  }

  /** Bit sets of each agent's shares, and the window in which they collide. */
  private record Bundles(int first, int second, double weight, int from, int to)
      implements Comparable<Bundles> {
    @Override
    public int compareTo(Bundles other) {
      return Double.compare(other.weight, weight);
    }
  }

  /** The maximal bundles that are heavy enough, heaviest first. */
  private static List<Bundles> bundles(List<Share> first, List<Share> second, int[][] meetings) {
    int[] hits = new int[first.size()];
    for (int i = 0; i < hits.length; i++) {
      for (int j = 0; j < second.size(); j++) {
        hits[i] |= meetings[i][j] > 0 ? 1 << j : 0;
      }
    }
    List<Bundles> found = new ArrayList<>();
    for (int theirs = 1; theirs < 1 << second.size(); theirs++) {
      int ours = 0;
      int common = -1;
      for (int i = 0; i < hits.length; i++) {
        if ((hits[i] & theirs) == theirs) {
          ours |= 1 << i;
          common &= hits[i];
        }
      }
      double weight = common == theirs ? weight(first, ours) + weight(second, theirs) : 0;
      if (weight > LEAST) {
        int from = Integer.MAX_VALUE;
        int to = 0;
        for (int i = 0; i < hits.length; i++) {
          for (int j = 0; j < second.size(); j++) {
            if ((ours >> i & theirs >> j & 1) != 0) {
              from = Math.min(from, meetings[i][j] - 1);
              to = Math.max(to, meetings[i][j]);
            }
          }
        }
        found.add(new Bundles(ours, theirs, weight, Math.max(0, from - PAD), to + PAD));
      }
    }
    found.sort(null);
    return found;
  }

  private boolean isBlocked(Bundles bundles, List<Share> first, List<Share> second) {
    pair.reset(bundles.to - bundles.from + 1);
    for (int side = 0; side < 2; side++) {
      for (int left = side == 0 ? bundles.first : bundles.second; left != 0; left &= left - 1) {
        Path path = (side == 0 ? first : second).get(Integer.numberOfTrailingZeros(left)).path();
        for (int layer = 0; layer < pair.length(); layer++) {
          if (!pair.contains(side, layer, path.at(bundles.from + layer))) {
            pair.add(side, layer, path.at(bundles.from + layer));
          }
        }
      }
    }
    return pair.isBlocked();
  }

  private static List<Share> heaviest(List<Share> shares) {
    if (shares.size() <= MOST_SHARES) {
      return shares;
    }
    List<Share> sorted = new ArrayList<>(shares);
    sorted.sort((a, b) -> Double.compare(b.weight(), a.weight()));
    return sorted.subList(0, MOST_SHARES);
  }

  private static double weight(List<Share> shares, int members) {
    double sum = 0;
    for (int left = members; left != 0; left &= left - 1) {
      sum += shares.get(Integer.numberOfTrailingZeros(left)).weight();
    }
    return sum;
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
