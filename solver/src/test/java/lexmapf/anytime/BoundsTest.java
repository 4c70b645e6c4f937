package lexmapf.anytime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import lexmapf.problem.Agent;
import lexmapf.problem.Cost;
import lexmapf.problem.Instance;
import lexmapf.problem.Plan;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.singleagent.SearchContext;
import lexmapf.testing.ExhaustiveSearch;
import lexmapf.testing.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoundsTest {
  @ParameterizedTest
  @EnumSource
  void theyAreWhatExhaustiveSearchGivesForEachAgentAlone(Family family) {
    for (int seed = 0; seed < 6; seed++) {
      Instance instance = family.instance(seed);
      SearchContext context = Crowd.context(instance);
      Plan plan = Crowd.firstPlan(context);
      if (plan == null) {
        continue;
      }
      Cost lone = Cost.zero(context.objectives());
      long[] floors = new long[lone.size()];
      for (Agent agent : instance.agents()) {
        List<Cost> front = ExhaustiveSearch.front(instance.withAgents(List.of(agent)));
        lone = lone.plus(front.get(0));
        for (int k = 0; k < floors.length; k++) {
          int objective = k;
          floors[k] += front.stream().mapToLong(cost -> cost.get(objective)).min().orElseThrow();
        }
      }
      Bounds bounds = new Bounds(context);
      bounds.reportLeading();
      assertThat(finish(context, bounds, plan)).as("seed %d", seed).isEqualTo(lone);
      if (plan.cost().get(0) > lone.get(0)) {
        long[] raised = new long[floors.length];
        raised[0] = lone.get(0) + 1;
        floors[0] = raised[0];
        context.findings().lowerBound(Cost.of(raised));
        assertThat(finish(context, bounds, plan)).as("seed %d", seed).isEqualTo(Cost.of(floors));
      }
    }
  }

  private static Cost finish(SearchContext context, Bounds bounds, Plan plan) {
    do {
      context.deadline().tick(1_000_000);
    } while (bounds.step(plan));
    return context.findings().lowerBound();
  }

  @Test
  void floorsNeverRaiseABoundAboveACostThatMeetsBoth() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20_000; trial++) {
      long[] floors = random.longs(4, 0, 3).toArray();
      Cost cost = Cost.of(floors).plus(Cost.of(random.longs(4, 0, 2).toArray()));
      Cost bound = Cost.of(random.longs(4, 0, 4).toArray());
      if (bound.compareTo(cost) <= 0) {
        Findings findings = new Findings(Deadline.never());
        findings.lowerBound(trial % 2 == 0 ? bound : Cost.zero(4));
        findings.floors(Cost.of(floors));
        findings.lowerBound(bound);
        assertThat(findings.lowerBound()).isBetween(bound, cost);
        for (int k = 0; k < floors.length; k++) {
          assertThat(findings.lowerBound().get(k)).isGreaterThanOrEqualTo(floors[k]);
        }
      }
    }
  }
}
