package lexmapf.exact.pricing;

import java.util.Arrays;
import java.util.List;
import lexmapf.problem.Path;
import org.jspecify.annotations.Nullable;

/**
 * The answer of one search: a floor under the price of all the agent's paths, and a path at that
 * price if one lay below the ceiling.
 *
 * <p>The floor outlives the penalties it was found under. The search would have run alike without
 * those that it never touched, so new and raised penalties cannot lower the floor, and lowering
 * touched ones lowers it by no more than their total fall.
 */
public final class PricingResult {
  private final long[] floor;
  private final @Nullable Path path;
  private final Penalty[] touched;
  private final long[] @Nullable [] amounts;

  PricingResult(long[] floor, @Nullable Path path, List<Penalty> penalties) {
    this.floor = floor;
    this.path = path;
    touched = penalties.toArray(new Penalty[0]);
    amounts = new long[touched.length][];
    for (int i = 0; i < touched.length; i++) {
      amounts[i] = touched[i].amount();
    }
  }

  /** The floor under the penalties of the search. It is not to be modified. */
  public long[] floor() {
    return floor;
  }

  public @Nullable Path path() {
    return path;
  }

  /** Whether no path is cheaper than {@code ceiling} under the penalties as they are now. */
  public boolean rulesOutBelow(long[] ceiling) {
    int depth = ceiling.length;
    if (floor.length != depth || Arrays.compare(floor, ceiling) < 0) {
      return false;
    }
    long[] now = floor.clone();
    for (int i = 0; i < touched.length; i++) {
      long[] before = amounts[i];
      long[] after = touched[i].amount();
      if (before == null || touched[i].isBan()) {
        continue;
      }
      if (before.length == 0) {
        return false;
      }
      if (after == null || Arrays.compare(after, before) < 0) {
        for (int k = 0; k < depth; k++) {
          now[k] = Math.subtractExact(now[k], before[k] - touched[i].amount(k));
        }
      }
    }
    return Arrays.compare(now, ceiling) >= 0;
  }
}
