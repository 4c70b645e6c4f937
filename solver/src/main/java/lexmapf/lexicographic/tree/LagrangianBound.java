package lexmapf.lexicographic.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexmapf.lexicographic.cuts.Share;
import lexmapf.lexicographic.pricing.Crowd;
import lexmapf.lexicographic.pricing.Pricer;
import lexmapf.lexicographic.pricing.Quote;
import lexmapf.lexicographic.pricing.Terrain;
import lexmapf.lexicographic.pricing.Tolls;
import lexmapf.lexicographic.pricing.Traveller;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import org.jspecify.annotations.Nullable;

/**
 * Turns the master's duals into tolls, prices every agent under them, and so gets new paths and a
 * lower bound.
 *
 * <p>A collision-free plan pays each cut's toll at most once. So for any tolls that are not
 * negative, it costs at least the agents' least prices less the sum of the tolls. The argument uses
 * only addition and order, so it holds for vectors in lexicographic order, and it is computed in
 * whole numbers. Errors in the linear program can weaken the bound but cannot make it wrong.
 */
final class LagrangianBound {
  private final List<Traveller> group;
  private final Master master;
  private final Pricer pricer;
  private final boolean memoised;
  private final int objectives;
  private final Scale scale;
  private final Tolls tolls;
  private final Crowd crowd;
  private final List<Master.Limit> charging = new ArrayList<>();
  private final @Nullable Quote[] quotes;
  private boolean foundPaths;

  LagrangianBound(
      Terrain terrain, List<Traveller> group, Master master, Pricer pricer, boolean memoised) {
    this.group = group;
    this.master = master;
    this.pricer = pricer;
    this.memoised = memoised;
    objectives = terrain.objectives();
    scale = new Scale(terrain, group);
    tolls = new Tolls(terrain.vertexCount());
    crowd = new Crowd(terrain.vertexCount());
    quotes = new Quote[group.size()];
  }

  /** Whether the last {@link #price} gave the master a new path. */
  boolean foundPaths() {
    return foundPaths;
  }

  /** A bound on the plans that these branches allow, in the first {@code depth} objectives. */
  Cost price(List<Branch> branches, List<Share> shares, int depth) {
    long[][] ceilings = setTolls(depth);
    if (scale.adapt()) {
      Arrays.fill(quotes, null);
      ceilings = setTolls(depth);
    }
    Path[] likeliest = likeliestPaths(shares);
    foundPaths = false;
    long[] total = new long[depth];
    for (int i = 0; i < group.size(); i++) {
      Traveller traveller = group.get(i);
      long[] floor = ceilings[i];
      Quote last = quotes[i];
      if (last == null || !memoised || !last.rulesOutBelow(floor)) {
        floor = search(i, branches, floor, likeliest[i]).floor();
      }
      Cost lone = traveller.loneCost();
      for (int k = 0; k < depth; k++) {
        total[k] = Math.addExact(total[k], floor[k] - scale.value() * lone.get(k));
      }
    }
    for (Master.Limit limit : charging) {
      long[] amount = limit.toll.amount();
      for (int k = 0; amount != null && k < depth; k++) {
        total[k] = Math.subtractExact(total[k], amount[k]);
      }
    }
    return roundUp(total);
  }

  private Quote search(int member, List<Branch> branches, long[] ceiling, @Nullable Path current) {
    Traveller traveller = group.get(member);
    tolls.clear();
    for (Master.Limit limit : charging) {
      limit.cut.charge(traveller, tolls, limit.toll);
    }
    Branch.layBans(branches, traveller, tolls);
    if (current != null) {
      crowd.remove(current);
    }
    Quote quote = pricer.quote(traveller, tolls, scale.value(), ceiling, crowd);
    Path path = quote.path();
    if (path != null) {
      foundPaths |= master.add(traveller, path, crowd.collisions(path));
    }
    if (current != null) {
      crowd.add(current);
    }
    quotes[member] = quote;
    return quote;
  }

  /** Sets the tolls, and returns for each agent the price that a new path has to beat. */
  private long[][] setTolls(int depth) {
    charging.clear();
    long[] zero = new long[objectives];
    for (Master.Limit limit : master.limits()) {
      limit.toll.lift();
      if (limit.row.isTight()) {
        long[] amount = new long[objectives];
        for (int k = 0; k < depth; k++) {
          amount[k] = scale.times(-limit.row.dual(k));
        }
        if (Arrays.compare(amount, zero) > 0) {
          limit.toll.set(amount);
          charging.add(limit);
        }
      }
    }
    long[][] ceilings = new long[group.size()][objectives];
    for (int i = 0; i < ceilings.length; i++) {
      Cost lone = group.get(i).loneCost();
      Arrays.fill(ceilings[i], Pricer.BOTTOM);
      for (int k = 0; k < depth; k++) {
        ceilings[i][k] =
            scale.value() * lone.get(k) + scale.times(master.choice(group.get(i)).dual(k));
      }
    }
    return ceilings;
  }

  private Path[] likeliestPaths(List<Share> shares) {
    Path[] likeliest = new Path[group.size()];
    crowd.clear();
    for (Share share : shares) {
      if (share.weight() > 0.49) {
        int member = group.indexOf(share.traveller());
        if (likeliest[member] == null) {
          likeliest[member] = share.path();
          crowd.add(share.path());
        }
      }
    }
    return likeliest;
  }

  /**
   * The least cost that is not below a scaled excess over the lone costs. Once an objective has
   * been rounded up, nothing is known of the later ones.
   */
  private Cost roundUp(long[] excess) {
    long[] units = new long[objectives];
    for (int k = 0; k < excess.length; k++) {
      long whole = -Math.floorDiv(-excess[k], scale.value());
      for (Traveller traveller : group) {
        whole = Math.addExact(whole, traveller.loneCost().get(k));
      }
      units[k] = Math.max(0, whole);
      if (whole < 0 || excess[k] % scale.value() != 0) {
        break;
      }
    }
    return Cost.of(units);
  }
}
