package lexmapf.outcome;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How near the optimum a solver says that its plan is, and how it got there. The harness can check
 * only the last plan.
 *
 * @param provenObjectives how many leading objectives are proven optimal
 * @param gap (cost - bound) / cost in the next objective
 * @param trace in time order and ending on the returned plan, or empty
 */
public record Convergence(
    @Nullable Integer provenObjectives, @Nullable Double gap, List<Moment> trace)
    implements Serializable {
  public static final Convergence NONE = new Convergence(null, null, List.of());

  /**
   * The best plan and bound at one time.
   *
   * @param lowerBound empty if the solver gave none
   */
  public record Moment(double seconds, List<BigDecimal> cost, List<BigDecimal> lowerBound)
      implements Serializable {}

  public Convergence {
    trace = List.copyOf(trace);
  }

  /** The same on another clock. */
  public Convergence retimed(DoubleUnaryOperator clock) {
    return new Convergence(
        provenObjectives,
        gap,
        trace.stream()
            .map(at -> new Moment(clock.applyAsDouble(at.seconds), at.cost, at.lowerBound))
            .toList());
  }
}
