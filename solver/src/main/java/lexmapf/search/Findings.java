package lexmapf.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  private final @Nullable Origin origin;
  private List<Plan> plans = List.of();
  private @Nullable Double firstPlanSeconds;
  private @Nullable Cost lowerBound;
  private @Nullable Cost floors;
  private @Nullable BigDecimal epsilon;
  private final Trace trace = new Trace();
  private boolean endsEarly;
  private @Nullable BigDecimal allowedGap;
  private List<Integer> blocked = List.of();
  @Nullable Consumer<Result> onFirstPlan;

  /**
   * The findings that these feed, of the same instance with other costs.
   *
   * @param cost absent if the two order plans differently, so that bounds do not carry over
   */
  private record Origin(
      Findings findings, UnaryOperator<Plan> plan, @Nullable UnaryOperator<Cost> cost) {}

  public Findings(Deadline deadline) {
    this(deadline, new LinkedHashMap<>(), null);
  }

  private Findings(Deadline deadline, Map<String, Counter> counters, @Nullable Origin origin) {
    this.deadline = deadline;
    this.counters = counters;
    this.origin = origin;
  }

  /**
   * Findings for a search on the same instance with other costs. Its plans arrive here through
   * {@code restore} and its statistics directly. Its bounds and its trace do not carry over.
   */
  public Findings restated(UnaryOperator<Plan> restore) {
    return new Findings(deadline, counters, new Origin(this, restore, null));
  }

  /** Findings for the same instance with each objective divided by a factor. All carries over. */
  public Findings dividedBy(long[] divisors) {
    long[] factors = divisors.clone();
    UnaryOperator<Cost> cost = divided -> divided.times(factors);
    UnaryOperator<Plan> plan = divided -> new Plan(divided.paths(), cost.apply(divided.cost()));
    return new Findings(deadline, counters, new Origin(this, plan, cost));
  }

  /** Replaces the valid plans in hand: the best so far, or a front. */
  public void plans(List<Plan> current) {
    plans = List.copyOf(current);
    if (origin != null) {
      origin.findings.plans(plans.stream().map(origin.plan).toList());
    }
    if (firstPlanSeconds == null && !plans.isEmpty()) {
      firstPlanSeconds = deadline.elapsedSeconds();
      if (onFirstPlan != null) {
        onFirstPlan.accept(result(SearchStatus.TIMEOUT, null));
      }
    }
  }

  /** Replaces the one valid plan in hand, if this one is cheaper. */
  public void improve(Plan plan) {
    if (plans.isEmpty() || plan.cost().compareTo(plans.get(0).cost()) < 0) {
      addToTrace(plan.cost());
      plans(List.of(plan));
      endIfCloseEnough();
    }
  }

  private void addToTrace(Cost cost) {
    trace.add(new Trace.Point(deadline.elapsedSeconds(), cost, lowerBound));
    if (origin != null && origin.cost != null) {
      origin.findings.addToTrace(origin.cost.apply(cost));
    }
  }

  /** The one plan in hand of a search that calls {@link #improve}. */
  public @Nullable Plan best() {
    return plans.isEmpty() ? null : plans.get(0);
  }

  public @Nullable Cost lowerBound() {
    return lowerBound;
  }

  /** Records that no plan is lexicographically cheaper than {@code bound}. */
  public void lowerBound(Cost lexicographic) {
    Cost bound = floors == null ? lexicographic : raised(lexicographic, floors);
    if (lowerBound == null || bound.compareTo(lowerBound) > 0) {
      lowerBound = bound;
      if (origin != null && origin.cost != null) {
        origin.findings.lowerBound(origin.cost.apply(bound));
      }
      endIfCloseEnough();
    }
  }

  /** Records that no plan is below {@code least} in any objective. Every bound is raised to it. */
  public void floors(Cost least) {
    floors = least;
    lowerBound(lowerBound == null ? least : lowerBound);
  }

  /**
   * An entry of a lexicographic bound holds only for plans that equal all entries before it. So
   * from the first entry that is raised, only the floors hold.
   */
  private static Cost raised(Cost bound, Cost floors) {
    long[] entries = bound.toArray();
    boolean raised = false;
    for (int k = 0; k < entries.length; k++) {
      raised |= entries[k] < floors.get(k);
      entries[k] = raised ? floors.get(k) : entries[k];
    }
    return raised ? Cost.of(entries) : bound;
  }

  /**
   * Has a new plan or bound end the search, by {@link Concluded}, once the two meet. With a {@code
   * gap} it is enough that they come so close in the first objective.
   */
  public void concludeWithin(@Nullable BigDecimal gap) {
    endsEarly = true;
    allowedGap = gap;
  }

  private void endIfCloseEnough() {
    if (endsEarly && !plans.isEmpty()) {
      Cost cost = plans.get(0).cost();
      long firstBound = lowerBound == null ? 0 : lowerBound.get(0);
      if (allowedGap == null
          ? Objects.equals(cost, lowerBound)
          : Gap.isWithin(allowedGap, firstBound, cost.get(0))) {
        throw new Concluded();
      }
    }
  }

  /** The end of a search that has proven that these agents have no plan among themselves. */
  public Concluded unsolvable(List<Integer> agents) {
    if (origin != null) {
      return origin.findings.unsolvable(agents);
    }
    blocked = List.copyOf(agents);
    return new Concluded();
  }

  List<Integer> blockedAgents() {
    return blocked;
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
  Result result(@Nullable SearchStatus limit, @Nullable String reason) {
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
        statistics,
        trace.points(),
        reason);
  }

  /** Unwinds a search that has its answer. */
  public static final class Concluded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Concluded() {
      super("the search has ended", null, false, false);
    }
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
