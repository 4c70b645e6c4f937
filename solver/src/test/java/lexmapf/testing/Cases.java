package lexmapf.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import lexmapf.problem.Agent;
import lexmapf.problem.Cost;
import lexmapf.problem.Instance;
import lexmapf.problem.Plan;
import lexmapf.search.Algorithm;
import lexmapf.search.Deadline;
import lexmapf.search.Result;
import lexmapf.search.Search;
import lexmapf.validate.PlanValidator;
import lexmapf.validate.Validation;

/** Seeded solvable instances with their exact fronts, and checked runs on them. */
public final class Cases {
  /** Scales with -Dpareto.cases=N, for a longer hunt than the suite has time for. */
  private static final int PER_KIND = Integer.getInteger("pareto.cases", 30);

  private static final long HUGE = 10_000_000_000_000L;

  public static final List<Case> SEEDED = seeded();

  public record Case(String name, Instance instance, List<Cost> front) {}

  private Cases() {}

  private static List<Case> seeded() {
    List<Case> cases = new ArrayList<>();
    add(cases, "two agents", 5, random -> grid(random, 4, 2, 1 + random.nextInt(4), 1, 5));
    add(cases, "three agents", 5, random -> grid(random, 3, 3, 1 + random.nextInt(3), 1, 5));
    add(cases, "many objectives", 5, random -> grid(random, 3, 2, 5 + random.nextInt(6), 2, 5));
    add(cases, "near ties", 24, random -> grid(random, 4, 2, 2 + random.nextInt(2), 20, 24));
    add(cases, "huge", HUGE, random -> grid(random, 4, 2, 3, HUGE / 3, HUGE));
    add(
        cases,
        "turns",
        5,
        random -> SmallInstances.withTurnCost(grid(random, 3, 2, 2, 1, 5), random.nextInt(2), 3));
    add(
        cases,
        "roadmap",
        9,
        random -> SmallInstances.roadmap(random, 9, 2, 2 + random.nextInt(2), 2, 9));
    return List.copyOf(cases);
  }

  private static Instance grid(
      Random random, int width, int agents, int objectives, long low, long high) {
    return SmallInstances.onGrid(
        random, SmallInstances.randomMap(random, width, 3), agents, objectives, low, high);
  }

  /**
   * Keeps instances in which the agents hinder each other, but by no more than two of the dearest
   * steps: tight puzzles take any constraint tree exponential time.
   */
  private static void add(List<Case> cases, String kind, long step, Function<Random, Instance> of) {
    int wanted = cases.size() + PER_KIND;
    for (int seed = 0; cases.size() < wanted; seed++) {
      Instance instance = of.apply(new Random(seed * 7919L + kind.hashCode()));
      Cost best = ExhaustiveSearch.optimum(instance).orElse(null);
      if (best == null) {
        continue;
      }
      Cost delay = best;
      for (Agent agent : instance.agents()) {
        delay =
            delay.minus(
                ExhaustiveSearch.optimum(instance.withAgents(List.of(agent))).orElseThrow());
      }
      long worst = Arrays.stream(delay.toArray()).map(Math::abs).max().orElseThrow();
      if (worst > 0 && worst <= 2 * step) {
        cases.add(new Case(kind + " " + seed, instance, ExhaustiveSearch.front(instance)));
      }
    }
  }

  /** Runs to the end, with a limit that only stops a broken search from hanging the suite. */
  public static Result run(Algorithm algorithm, Instance instance) {
    return run(algorithm, instance, Duration.ofMinutes(2));
  }

  /** Runs, and checks that the plans are valid, cost what they say and dominate no other. */
  public static Result run(Algorithm algorithm, Instance instance, Duration limit) {
    Result result = Search.run(algorithm, instance, Deadline.after(limit));
    List<Cost> costs = costs(result);
    for (Plan plan : result.plans()) {
      assertThat(PlanValidator.check(instance, plan)).isEqualTo(new Validation.Valid(plan.cost()));
      assertThat(costs.stream().filter(other -> noWorse(other, plan.cost()))).hasSize(1);
    }
    return result;
  }

  public static List<Cost> costs(Result result) {
    return result.plans().stream().map(Plan::cost).toList();
  }

  public static boolean noWorse(Cost a, Cost b) {
    return IntStream.range(0, a.size()).allMatch(k -> a.get(k) <= b.get(k));
  }
}
