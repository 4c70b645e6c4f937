package lexmapf.exact.tree;

import java.util.Arrays;
import lexmapf.exact.simplex.Row;
import lexmapf.singleagent.SearchContext;

/**
 * What the master problem pays for leaving one agent out, which keeps it feasible. No dual of the
 * agent can be higher, so a low cost stabilises the duals and keeps pricing narrow (the box-step
 * method; Marsten, Hogan and Blankenship, 1975). It starts at a few steps' worth of the last
 * leading objective, and rises only when the agent has no cheaper path.
 */
final class DropCost {
  private static final int FIRST_STEPS = 4;
  private static final int GROWTH = 3;

  /** Beyond about so many steps' worth it moves to the objective before, if there is one. */
  private static final int MOST_STEPS = 64;

  private static final int RAISES_OF_A_BOX = 2;

  private final SearchContext context;
  private final double[] vector;
  private int objective;
  private double amount;

  /** The later objective whose dual is boxed in, and how often that box may still grow. */
  private int boxed;

  private int raisesLeft = -1;

  DropCost(SearchContext context) {
    this.context = context;
    vector = new double[context.objectives() + 1];
    objective = context.leading().count() - 1;
    amount = (double) (FIRST_STEPS * context.usualStep(objective));
    unbox();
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
    vector[next] = (double) (FIRST_STEPS * context.usualStep(next));
    boxed = next;
    raisesLeft = RAISES_OF_A_BOX;
  }

  void unbox() {
    Arrays.fill(vector, 0);
    vector[objective] = amount;
    raisesLeft = -1;
  }

  /** False if it is already above nearly any detour or delay. */
  boolean raise() {
    double steps = mostSteps(context);
    if (raisesLeft > 0) {
      raisesLeft--;
      vector[boxed] *= GROWTH;
      return true;
    } else if (raisesLeft < 0 && objective > 0 && amount > steps * context.usualStep(objective)) {
      objective--;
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
