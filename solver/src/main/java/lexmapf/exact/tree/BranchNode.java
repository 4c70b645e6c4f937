package lexmapf.exact.tree;

import java.util.List;
import lexmapf.problem.Cost;
import lexmapf.search.Gap;
import org.jspecify.annotations.Nullable;

/** The plans that a chain of branches allows. The least bound comes first, then the newest. */
final class BranchNode implements Comparable<BranchNode> {
  private final @Nullable Branch branch;
  private final long number;
  private Cost bound;

  Stage stage;

  /** The boxes on its duals, if it was put back before its linear program was solved. */
  List<DropCost.@Nullable Box> boxes = List.of();

  @Nullable ReducedCostFixing fixing;

  /** The basis from which its linear program starts. */
  private Master.@Nullable Snapshot snapshot;

  BranchNode(@Nullable Branch branch, Cost bound, Stage stage, long number) {
    this.stage = stage;
    this.branch = branch;
    this.bound = bound;
    this.number = number;
  }

  @Nullable Branch branch() {
    return branch;
  }

  void keep(Master.Snapshot start) {
    snapshot = start;
  }

  Master.@Nullable Snapshot takeSnapshot() {
    Master.Snapshot start = snapshot;
    snapshot = null;
    return start;
  }

  Cost bound() {
    return bound;
  }

  /** Takes a new bound if it is higher, and says whether it was. */
  boolean raise(Cost proven) {
    boolean higher = proven.compareTo(bound) > 0;
    bound = higher ? proven : bound;
    return higher;
  }

  /**
   * Whether it keeps its turn at this bound, if {@code rival} is the least of the others. After the
   * first stage it is enough that they tie in the earlier objectives, since changing nodes there
   * would forget the cuts that each needs.
   */
  boolean mayGoOn(Cost own, @Nullable Cost rival, TreeSettings settings) {
    return rival == null
        || own.compareTo(rival) <= 0
        || (stage.isAfter(Stage.LEADING)
            && Gap.sharedObjectives(own, rival) >= stage.objectives(settings) - 1);
  }

  @Override
  public int compareTo(BranchNode other) {
    int order = bound.compareTo(other.bound);
    return order != 0 ? order : Long.compare(other.number, number);
  }
}
