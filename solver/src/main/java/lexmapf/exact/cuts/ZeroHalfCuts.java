package lexmapf.exact.cuts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lexmapf.exact.simplex.Tolerances;
import lexmapf.search.Deadline;
import lexmapf.singleagent.SearchAgent;

/**
 * Finds the {@link ZeroHalfCut}s that a mix violates. All other cuts are on one place or one pair
 * of agents, so a mix can meet them around an odd cycle of conflicts, with half of each agent on
 * either side. A tree would have to settle each such cycle under every settlement of the others,
 * whereas the gains of these cuts add up.
 */
public final class ZeroHalfCuts {
  private static final int MOST_CUTS = 10;

  /** A row with more slack would use up too much of the violation. */
  private static final double MOST_SLACK = 0.3;

  /** A cut is passed over if it shares more than this part of its rows with a deeper one. */
  private static final double MOST_OVERLAP = 0.6;

  private final FractionalPlan plan;
  private final Deadline deadline;

  /** The agents with several paths. Their choices are the first rows, and the members follow. */
  private final List<SearchAgent> divided = new ArrayList<>();

  private final List<ZeroHalfCut.Member> members = new ArrayList<>();
  private final Map<WeightedPath, Integer> columns = new HashMap<>();
  private final OddSums sums;

  public ZeroHalfCuts(FractionalPlan plan, List<SearchAgent> group, Deadline deadline) {
    this.plan = plan;
    this.deadline = deadline;
    for (SearchAgent agent : group) {
      if (plan.of(agent).size() > 1) {
        divided.add(agent);
        plan.of(agent).forEach(path -> columns.put(path, columns.size()));
      }
    }
    double[] weights = new double[columns.size()];
    columns.forEach((path, column) -> weights[column] = path.weight());
    sums = new OddSums(weights);
    for (SearchAgent agent : divided) {
      BitSet own = new BitSet();
      double slack = 1;
      for (WeightedPath path : plan.of(agent)) {
        own.set(columnOf(path));
        slack -= path.weight();
      }
      sums.add(own, Math.max(0, slack));
    }
  }

  /** Makes a cut one of the rows to choose from, if it is nearly tight and joins divided agents. */
  public void offer(Cut cut) {
    if (!cut.isEvent() || divided.isEmpty()) {
      return;
    }
    BitSet covered = new BitSet();
    List<SearchAgent> agents = new ArrayList<>();
    double slack = 1;
    List<SearchAgent> candidates = cut.agents().isEmpty() ? divided : cut.agents();
    deadline.tick(candidates.size() / 4);
    for (SearchAgent agent : candidates) {
      List<WeightedPath> mix = plan.of(agent);
      for (int i = 0; mix.size() > 1 && i < mix.size(); i++) {
        if (cut.covers(agent, mix.get(i).route())) {
          covered.set(columnOf(mix.get(i)));
          slack -= mix.get(i).weight();
          if (!agents.contains(agent)) {
            agents.add(agent);
          }
        }
      }
    }
    if (slack < MOST_SLACK && agents.size() > 1) {
      members.add(new ZeroHalfCut.Member(cut, agents));
      sums.add(covered, Math.max(0, slack));
    }
  }

  /** A few violated cuts that differ from each other. */
  public List<Cut> violated() {
    List<Cut> found = new ArrayList<>();
    List<BitSet> taken = new ArrayList<>();
    for (BitSet rows : sums.violatedBy(Tolerances.VIOLATION, deadline)) {
      if (found.size() < MOST_CUTS && taken.stream().noneMatch(other -> overlap(rows, other))) {
        Cut cut = cutOf(rows);
        deadline.tick(4 * rows.cardinality());
        if (plan.load(cut) > cut.capacity() + Tolerances.VIOLATION) {
          found.add(cut);
          taken.add(rows);
        }
      }
    }
    return found;
  }

  private static boolean overlap(BitSet one, BitSet other) {
    BitSet both = (BitSet) one.clone();
    both.and(other);
    return both.cardinality() > MOST_OVERLAP * Math.min(one.cardinality(), other.cardinality());
  }

  private Cut cutOf(BitSet rows) {
    List<ZeroHalfCut.Member> cuts = new ArrayList<>();
    Set<SearchAgent> choosing = new HashSet<>();
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      if (row < divided.size()) {
        choosing.add(divided.get(row));
      } else {
        cuts.add(members.get(row - divided.size()));
      }
    }
    return ZeroHalfCut.of(cuts, choosing);
  }

  private int columnOf(WeightedPath path) {
    return Objects.requireNonNull(columns.get(path));
  }
}
