package lexmapf.exact.cuts;

import java.util.ArrayList;
import java.util.List;

/**
 * Some columns of one agent and some of another, such that each of the former collides with each of
 * the latter, within a window of time.
 */
record Biclique(
    List<WeightedPath> first, List<WeightedPath> second, double weight, int from, int to)
    implements Comparable<Biclique> {

  /** The bicliques of an encounter that weigh more than {@code least}, heaviest first. */
  static List<Biclique> heavierThan(
      double least, FractionalPlan fractional, FractionalPlan.Encounter encounter) {
    Table table = new Table(fractional, encounter);
    List<Biclique> found = new ArrayList<>();
    List<Long> seen = new ArrayList<>();
    for (int seed = 0; seed < table.hits.length; seed++) {
      // Greedily give up columns of the second agent, each time to admit one more of the first.
      for (long theirs = table.hits[seed]; theirs != 0 && !seen.contains(theirs); ) {
        seen.add(theirs);
        if (table.weight(theirs) > least) {
          found.add(table.biclique(theirs));
        }
        theirs = table.heaviestWithin(theirs);
      }
    }
    found.sort(null);
    return found;
  }

  @Override
  public int compareTo(Biclique other) {
    return Double.compare(other.weight, weight);
  }

  /**
   * Which columns of two agents collide. A bit set of the second's columns stands for a biclique.
   */
  private static final class Table {
    final List<WeightedPath> first;
    final List<WeightedPath> second;
    final long[] hits;
    final int[][] firstMeeting;

    Table(FractionalPlan fractional, FractionalPlan.Encounter encounter) {
      first = atMost64(fractional.of(encounter.first()));
      second = atMost64(fractional.of(encounter.second()));
      hits = new long[first.size()];
      firstMeeting = new int[first.size()][second.size()];
      for (FractionalPlan.Collision collision : encounter.collisions()) {
        int i = first.indexOf(collision.first());
        int j = second.indexOf(collision.second());
        if (i >= 0 && j >= 0 && (hits[i] >>> j & 1) == 0) {
          hits[i] |= 1L << j;
          firstMeeting[i][j] = collision.time();
        }
      }
    }

    private static List<WeightedPath> atMost64(List<WeightedPath> columns) {
      return columns.subList(0, Math.min(columns.size(), Long.SIZE));
    }

    double weight(long theirs) {
      double sum = 0;
      for (int i = 0; i < hits.length; i++) {
        sum += (hits[i] & theirs) == theirs ? first.get(i).weight() : 0;
      }
      for (long left = theirs; left != 0; left &= left - 1) {
        sum += second.get(Long.numberOfTrailingZeros(left)).weight();
      }
      return sum;
    }

    long heaviestWithin(long theirs) {
      long best = 0;
      double heaviest = 0;
      for (long hit : hits) {
        long fewer = theirs & hit;
        double weight = fewer == 0 || fewer == theirs ? 0 : weight(fewer);
        if (weight > heaviest) {
          heaviest = weight;
          best = fewer;
        }
      }
      return best;
    }

    Biclique biclique(long theirs) {
      List<WeightedPath> ours = new ArrayList<>();
      List<WeightedPath> others = new ArrayList<>();
      int from = Integer.MAX_VALUE;
      int to = 0;
      for (int i = 0; i < hits.length; i++) {
        if ((hits[i] & theirs) == theirs) {
          ours.add(first.get(i));
          for (long left = theirs; left != 0; left &= left - 1) {
            int j = Long.numberOfTrailingZeros(left);
            from = Math.min(from, firstMeeting[i][j] - 1);
            to = Math.max(to, firstMeeting[i][j]);
            if (ours.size() == 1) {
              others.add(second.get(j));
            }
          }
        }
      }
      return new Biclique(ours, others, weight(theirs), from, to);
    }
  }
}
