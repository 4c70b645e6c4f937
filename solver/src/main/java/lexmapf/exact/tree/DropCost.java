package lexmapf.exact.tree;

import java.util.Arrays;
import lexmapf.exact.simplex.Row;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * What the master problem pays for leaving one agent out, which keeps it feasible. No dual of the
 * agent can be higher, so a low cost stabilises the duals and keeps pricing narrow (the box-step
 * method; Marsten, Hogan and Blankenship, 1975). It starts at a few steps' worth of the time-like
 * objective, and rises only when the agent has no cheaper path. From there it goes through the free
 * objectives in strides that double, so that their number matters little.
 */
final class DropCost {
  private static final int FIRST_STEPS = 4;
  private static final int GROWTH = 3;

  /** Beyond about so many steps' worth it moves to the objective before, if there is one. */
  private static final int MOST_STEPS = 64;

  private static final int RAISES_OF_A_BOX = 2;

  /** A box as it stood, to go back to. */
  static final class Box {
    private final double[] vector;
    private final int boxed;
    private final int raisesLeft;

    private Box(DropCost cost) {
      vector = cost.vector.clone();
      boxed = cost.boxed;
      raisesLeft = cost.raisesLeft;
    }
  }

  private final SearchContext context;
  private final double[] vector;

  /** By objective, how wide a box starts: as wide as the last one had to become, within limits. */
  private final double[] widths;

  private final int timeLike;
  private int objective;
  private double amount;

  /** The later objective whose dual is boxed in, and how often that box may still grow. */
  private int boxed;

  private int raisesLeft = -1;

  DropCost(SearchContext context, int timeLike) {
    this.context = context;
    vector = new double[context.objectives() + 1];
    widths = new double[context.objectives()];
    for (int k = 0; k < widths.length; k++) {
      widths[k] = firstAmount(k);
    }
    this.timeLike = timeLike;
    objective = timeLike;
    amount = firstAmount(objective);
    unbox();
  }

  private double firstAmount(int of) {
    return (double) (FIRST_STEPS * context.usualStep(of));
  }

  /** About the most that it becomes, in any objective. */
  static double largest(SearchContext context) {
    return 4 * GROWTH * mostSteps(context) * context.costs().dearestStep();
  }

  private static double mostSteps(SearchContext context) {
    return MOST_STEPS + 2 * Math.sqrt(context.vertexCount());
  }

  /** The cost, which the other methods change in place. */
  double[] vector() {
    return vector;
  }

  /** Holds the agent's duals where they are, and that of the {@code next} objective low. */
  void box(Row choice, int next) {
    Arrays.fill(vector, 0);
    for (int k = 0; k < next; k++) {
      vector[k] = choice.dual(k);
    }
    vector[next] = widths[next];
    boxed = next;
    raisesLeft = RAISES_OF_A_BOX;
  }

  /** Null if the duals are not boxed in. */
  @Nullable Box save() {
    return raisesLeft < 0 ? null : new Box(this);
  }

  void restore(@Nullable Box box) {
    unbox();
    if (box != null) {
      System.arraycopy(box.vector, 0, vector, 0, vector.length);
      boxed = box.boxed;
      raisesLeft = box.raisesLeft;
    }
  }

  void unbox() {
    Arrays.fill(vector, 0);
    vector[objective] = amount;
    raisesLeft = -1;
  }

  /** False if it is already above nearly any detour or delay. */
  boolean raise() {
    double most = mostSteps(context) * context.usualStep(objective);
    if (raisesLeft > 0) {
      raisesLeft--;
      vector[boxed] *= GROWTH;
      widths[boxed] = Math.min(vector[boxed], GROWTH * GROWTH * firstAmount(boxed));
      return true;
    } else if (raisesLeft < 0 && objective > 0 && (objective < timeLike || amount > most)) {
      objective = Math.max(0, objective - Math.max(1, timeLike - objective));
      amount = (double) context.usualStep(objective);
    } else if (raisesLeft < 0) {
      if (objective == 0 && GROWTH * amount > largest(context)) {
        return false;
      }
      amount *= GROWTH;
    }
    unbox();
    return true;
  }
}
