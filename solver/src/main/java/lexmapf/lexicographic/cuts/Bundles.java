package lexmapf.lexicographic.cuts;

import java.util.ArrayList;
import java.util.List;

/**
 * Some shares of one agent and some of another, such that each of the former collides with each of
 * the latter, within a window of time.
 */
record Bundles(List<Share> first, List<Share> second, double weight, int from, int to)
    implements Comparable<Bundles> {

  /** Bundles of an encounter that weigh more than {@code least} together, heaviest first. */
  static List<Bundles> heavierThan(double least, Flow flow, Flow.Encounter encounter) {
    Table table = new Table(flow, encounter);
    List<Bundles> found = new ArrayList<>();
    List<Long> seen = new ArrayList<>();
    for (int seed = 0; seed < table.hits.length; seed++) {
      // Greedily give up shares of the second agent, each time to admit one more of the first.
      for (long theirs = table.hits[seed]; theirs != 0 && !seen.contains(theirs); ) {
        seen.add(theirs);
        if (table.weight(theirs) > least) {
          found.add(table.bundles(theirs));
        }
        theirs = table.heaviestWithin(theirs);
      }
    }
    found.sort(null);
    return found;
  }

  @Override
  public int compareTo(Bundles other) {
    return Double.compare(other.weight, weight);
  }

  /** Which shares of two agents collide. A bit set of the second's shares stands for bundles. */
  private static final class Table {
    final List<Share> first;
    final List<Share> second;
    final long[] hits;
    final int[][] firstMeeting;

    Table(Flow flow, Flow.Encounter encounter) {
      first = atMost64(flow.of(encounter.first()));
      second = atMost64(flow.of(encounter.second()));
      hits = new long[first.size()];
      firstMeeting = new int[first.size()][second.size()];
      for (Flow.Collision collision : encounter.collisions()) {
        int i = first.indexOf(collision.first());
        int j = second.indexOf(collision.second());
        if (i >= 0 && j >= 0 && (hits[i] >>> j & 1) == 0) {
          hits[i] |= 1L << j;
          firstMeeting[i][j] = collision.time();
        }
      }
    }

    private static List<Share> atMost64(List<Share> shares) {
      return shares.subList(0, Math.min(shares.size(), Long.SIZE));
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

    Bundles bundles(long theirs) {
      List<Share> ours = new ArrayList<>();
      List<Share> others = new ArrayList<>();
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
      return new Bundles(ours, others, weight(theirs), from, to);
    }
  }
}
