package lexmapf.pareto;

import java.math.BigDecimal;
import lexmapf.pareto.apex.ApproximationFactor;
import lexmapf.pareto.variant.EpsVariant;
import lexmapf.pareto.variant.KVariant;
import lexmapf.pareto.variant.MoCbsVariant;
import lexmapf.pareto.variant.PexVariant;
import lexmapf.pareto.variant.Variant;
import lexmapf.problem.Instance;
import lexmapf.search.Algorithm;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;

/**
 * The conflict-based searches for a Pareto front: MO-CBS (Ren, Rathinam and Choset, ICRA 2021),
 * BB-MO-CBS (Ren et al., ICAPS 2023), and its approximations (Wang, Zhang, Koenig and Li, ICAPS
 * 2024).
 *
 * <p>No plan that they return costs no more than another in every objective. They end on solvable
 * instances whose steps cost something in every objective, and on others may run for ever.
 */
public final class ParetoCbs implements Algorithm {
  private final Variant variant;
  private final boolean eager;

  private ParetoCbs(Variant variant, boolean eager) {
    this.variant = variant;
    this.eager = eager;
  }

  /** MO-CBS, one tree after another: the exact front. */
  public static ParetoCbs moCbs() {
    return new ParetoCbs(new MoCbsVariant(), /* eager= */ false);
  }

  /** BB-MO-CBS: the exact front. */
  public static ParetoCbs exact(boolean eager) {
    return eps(BigDecimal.ZERO, eager);
  }

  /** BB-MO-CBS-eps: for each cost on the front, a plan within a factor of 1 + epsilon of it. */
  public static ParetoCbs eps(BigDecimal epsilon, boolean eager) {
    return new ParetoCbs(new EpsVariant(ApproximationFactor.onePlus(epsilon)), eager);
  }

  /** BB-MO-CBS-pex: the same guarantee as {@link #eps}, from approximate searches throughout. */
  public static ParetoCbs pex(BigDecimal epsilon, boolean eager, boolean conflictMerging) {
    return new ParetoCbs(
        new PexVariant(ApproximationFactor.onePlus(epsilon), conflictMerging), eager);
  }

  /** BB-MO-CBS-k: at most k plans, and an epsilon within which they cover the front. */
  public static ParetoCbs atMost(int k, boolean eager, boolean conflictMerging) {
    return new ParetoCbs(new KVariant(k, conflictMerging), eager);
  }

  @Override
  public void search(Instance instance, Deadline deadline, Findings findings) {
    solve(instance, deadline, findings);
  }

  /** The search, with its solutions' apexes. */
  Solutions solve(Instance instance, Deadline deadline, Findings findings) {
    return new ConstraintTree(variant, eager, instance, deadline, findings).search();
  }
}
