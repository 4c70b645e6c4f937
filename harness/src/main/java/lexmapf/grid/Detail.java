package lexmapf.grid;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.Convergence.Moment;
import lexmapf.outcome.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * The little that is kept of a deciding attempt's outcome under one time limit, beyond its verdict.
 *
 * @param finalCost of its valid plan, even one that came after that limit
 * @param costAtLimit of the plan that a run under that limit returns, if that is known
 * @param steps how its first cost fell until that limit; empty if the solver gave no trace
 * @param stderrTail kept for a fault only
 */
public record Detail(
    @Nullable List<BigDecimal> finalCost,
    @Nullable List<BigDecimal> costAtLimit,
    List<CostStep> steps,
    List<String> objectiveNames,
    String cause,
    String stderrTail) {
  public static final Detail NONE = new Detail(null, null, List.of(), List.of(), "", "");

  /** Lets equal details be one object, as are those of the algorithms that find an optimum. */
  public static final class Pool {
    /** A tail has 4 kB, and a few of them say all that a million would. */
    private static final int MOST_TAILS = 10_000;

    private int tails;
    private final Map<Detail, Detail> details = new HashMap<>();
    private final Map<List<String>, List<String>> names = new HashMap<>();

    public Detail shared(Detail one) {
      List<String> known = names.computeIfAbsent(one.objectiveNames, first -> first);
      Detail named =
          new Detail(
              one.finalCost,
              one.costAtLimit,
              one.steps,
              known,
              one.cause,
              tails < MOST_TAILS ? one.stderrTail : "");
      Detail before = details.putIfAbsent(named, named);
      tails += before == null && !named.stderrTail.isEmpty() ? 1 : 0;
      return before == null ? named : before;
    }
  }

  /** The first cost from some time on. */
  public record CostStep(double seconds, double cost) {}

  /**
   * An attempt that ran past a limit shorter than its own gets only what its trace shows by then.
   * Without a trace its cost at that limit is unknown, as is that of one that a shorter limit cut
   * off.
   */
  public static Detail of(Outcome outcome, double limitSeconds, int mostSteps) {
    List<BigDecimal> cost = outcome.answer().cost();
    List<Moment> trace = outcome.answer().convergence().trace();
    List<BigDecimal> costAtLimit = cost;
    Attempt attempt = outcome.attempt();
    if (Verdict.cutShort(attempt, limitSeconds)) {
      costAtLimit = null;
      trace = List.of();
    } else if (Verdict.ranPast(attempt, limitSeconds)) {
      double end = Verdict.searchSeconds(attempt, limitSeconds);
      List<Moment> inTime = trace.stream().filter(at -> at.seconds() <= end).toList();
      if (inTime.isEmpty()) {
        costAtLimit = null;
      } else if (inTime.size() < trace.size()) {
        costAtLimit = List.copyOf(inTime.get(inTime.size() - 1).cost());
      }
      trace = inTime;
    }
    boolean fault = outcome.status().isFault();
    return new Detail(
        cost,
        costAtLimit,
        steps(trace, mostSteps),
        outcome.status().isSuccess() ? outcome.cell().problem().objectiveNames() : List.of(),
        fault ? outcome.diagnosis().cause() : "",
        fault ? outcome.diagnosis().stderrTail() : "");
  }

  private static List<CostStep> steps(List<Moment> trace, int most) {
    if (trace.isEmpty()) {
      return List.of();
    }
    List<CostStep> steps = new ArrayList<>();
    for (Moment at : trace) {
      double cost = at.cost().get(0).doubleValue();
      if (steps.isEmpty() || cost < steps.get(steps.size() - 1).cost) {
        steps.add(new CostStep(at.seconds(), cost));
      }
    }
    return steps.size() <= most
        ? List.copyOf(steps)
        : IntStream.range(0, most)
            .mapToObj(k -> steps.get(k * (steps.size() - 1) / (most - 1)))
            .toList();
  }
}
