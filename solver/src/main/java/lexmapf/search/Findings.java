package lexmapf.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import lexmapf.problem.Cost;
import lexmapf.problem.Plan;
import org.jspecify.annotations.Nullable;

/**
 * What a search knows so far. It outlives a search that runs out of time or memory, and refers to
 * none of the search's own structures, so that their memory is free by then.
 */
public final class Findings {
  private final Deadline deadline;
  private final Map<String, Counter> counters;
  private final @Nullable Consumer<List<Plan>> forward;
  private List<Plan> plans = List.of();
  private @Nullable Double firstPlanSeconds;
  private @Nullable Cost lowerBound;
  private @Nullable BigDecimal epsilon;
  @Nullable Consumer<Result> onFirstPlan;

  public Findings(Deadline deadline) {
    this(deadline, new LinkedHashMap<>(), null);
  }

  private Findings(
      Deadline deadline, Map<String, Counter> counters, @Nullable Consumer<List<Plan>> forward) {
    this.deadline = deadline;
    this.counters = counters;
    this.forward = forward;
  }

  /**
   * Findings for a search on the same instance with other costs. Its plans arrive here through
   * {@code restore} and its statistics directly. Its bounds do not carry over.
   */
  public Findings restated(UnaryOperator<Plan> restore) {
    return new Findings(deadline, counters, found -> plans(found.stream().map(restore).toList()));
  }

  /** Replaces the valid plans in hand: the best so far, or a front. */
  public void plans(List<Plan> current) {
    plans = List.copyOf(current);
    if (forward != null) {
      forward.accept(plans);
    }
    if (firstPlanSeconds == null && !plans.isEmpty()) {
      firstPlanSeconds = deadline.elapsedSeconds();
      if (onFirstPlan != null) {
        onFirstPlan.accept(result(SearchStatus.TIMEOUT));
      }
    }
  }

  /** Replaces the one valid plan in hand, if this one is cheaper. */
  public void improve(Plan plan) {
    if (plans.isEmpty() || plan.cost().compareTo(plans.get(0).cost()) < 0) {
      plans(List.of(plan));
    }
  }

  /** Records that no plan is lexicographically cheaper than {@code bound}. */
  public void lowerBound(Cost bound) {
    if (lowerBound == null || bound.compareTo(lowerBound) > 0) {
      lowerBound = bound;
    }
  }

  /** Records the factor, less one, within which the plans of a finished search cover the front. */
  public void epsilon(BigDecimal current) {
    epsilon = current;
  }

  /** The search statistic of that snake_case name. */
  public Counter counter(String name) {
    Counter counter = counters.get(name);
    if (counter == null) {
      counter = new Counter();
      counters.put(name, counter);
    }
    return counter;
  }

  /** The result of a search that ended by itself, or at {@code limit}. */
  Result result(@Nullable SearchStatus limit) {
    Map<String, Long> statistics = new LinkedHashMap<>();
    for (Map.Entry<String, Counter> entry : counters.entrySet()) {
      statistics.put(entry.getKey(), entry.getValue().count);
    }
    List<Plan> sorted = new ArrayList<>(plans);
    if (sorted.size() > 1) {
      sorted.sort(Comparator.comparing(Plan::cost));
    }
    SearchStatus status;
    if (plans.isEmpty()) {
      status = limit == null ? SearchStatus.UNSOLVABLE : limit;
    } else {
      status = limit == null ? SearchStatus.SOLVED : SearchStatus.PARTIAL;
    }
    Cost bound = status == SearchStatus.UNSOLVABLE ? null : lowerBound;
    return new Result(
        status,
        limit,
        sorted,
        bound,
        epsilon,
        firstPlanSeconds,
        deadline.elapsedSeconds(),
        statistics);
  }

  /** One search statistic. */
  public static final class Counter {
    private long count;

    private Counter() {}

    public void increment() {
      count++;
    }

    public void add(long amount) {
      count += amount;
    }

    public long count() {
      return count;
    }
  }
}
