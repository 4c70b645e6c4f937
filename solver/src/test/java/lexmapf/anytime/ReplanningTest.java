package lexmapf.anytime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import lexmapf.problem.Agent;
import lexmapf.problem.Cost;
import lexmapf.problem.Graph;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import lexmapf.problem.Objective;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.problem.VertexNames;
import lexmapf.search.Route;
import lexmapf.singleagent.BestResponseSearch;
import lexmapf.singleagent.ReservationTable;
import lexmapf.singleagent.SafeIntervalSearch;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import lexmapf.singleagent.SurrogateCosts;
import lexmapf.testing.SmallInstances;
import lexmapf.validate.PlanValidator;
import lexmapf.validate.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The searches for one agent's path among the others', against a plain exhaustive one. */
class ReplanningTest {
  private static final long ANY = Long.MAX_VALUE;

  @ParameterizedTest
  @EnumSource
  void bestResponsesAreBestAndSafeIntervalsAreValidAndMostlyBest(Crowd crowd) {
    int searches = 0;
    int best = 0;
    for (int seed = 0; seed < 8; seed++) {
      Instance instance = crowd.instance(seed);
      SearchContext context = Crowd.context(instance);
      SurrogateCosts costs = SurrogateCosts.of(context);
      assertThat(costs.least()).isPositive();
      SafeIntervalSearch quick = new SafeIntervalSearch(context, costs, new SplittableRandom(seed));
      BestResponseSearch exact = new BestResponseSearch(context, SurrogateCosts.exact(context));
      List<Path> paths = new ArrayList<>(Crowd.firstPlan(context).paths());
      for (SearchAgent agent : context.agents()) {
        ReservationTable table = others(context, paths, agent.index());
        Route response = context.route(exact.find(agent, table, Path.lastEnd(paths), ANY, ANY));
        assertThat(response.cost())
            .isEqualTo(BestDeviation.of(instance, context.states(), paths, agent.index()));
        Path path = quick.find(agent, table, ANY, ANY);
        paths.set(agent.index(), path);
        Plan plan = Crowd.plan(context, paths);
        assertThat(PlanValidator.check(instance, plan))
            .isEqualTo(new Validation.Valid(plan.cost()));
        assertThat(quick.cost()).isEqualTo(costs.of(context.route(path)));
        searches++;
        best += quick.cost() <= costs.of(response) ? 1 : 0;
      }
    }
    assertThat(best).isGreaterThanOrEqualTo(crowd == Crowd.TIME ? searches : searches * 9 / 10);
  }

  @Test
  void anAgentWaitsWhereThatIsCheapest() {
    GridMap map = SmallInstances.map(".....", "@@@.@");
    Layer cost = new Layer(new long[] {1, 9, 9, 9, 9, 9}, 0);
    List<Agent> agents = List.of(new Agent(0, 4), new Agent(3, 5));
    SearchContext context = Crowd.context(SmallInstances.onGrid(map, List.of(cost), agents));
    List<Path> paths = List.of(Path.of(0), Path.of(3, 3, 3, 3, 3, 3, 3, 3, 5));
    Path path =
        new SafeIntervalSearch(context, SurrogateCosts.of(context), new SplittableRandom(1))
            .find(context.agents().get(0), others(context, paths, 0), ANY, ANY);
    assertThat(path).isEqualTo(Path.of(0, 0, 0, 0, 0, 0, 1, 2, 3, 4));
    assertThat(context.route(path).cost()).isEqualTo(Cost.of(5 + 4 * 9));
  }

  @Test
  void aBlockedSearchEndsThoughWalkingIsCheaperThanWaiting() {
    Graph.Builder line = new Graph.Builder(4, 1);
    for (int vertex = 0; vertex < 4; vertex++) {
      line.addEdge(vertex, vertex, line.addCostRow(9));
      for (int next : new int[] {vertex - 1, vertex + 1}) {
        if (next >= 0 && next < 4) {
          line.addEdge(vertex, next, line.addCostRow(1));
        }
      }
    }
    Instance instance =
        new Instance(
            new VertexNames(List.of("a", "b", "c", "d")),
            line.build(),
            List.of(new Objective("cost", 0)),
            List.of(new Agent(0, 3), new Agent(2, 2)),
            null);
    SearchContext context = Crowd.context(instance);
    List<Path> paths = List.of(Path.of(0), Path.of(2));
    Path path =
        new SafeIntervalSearch(context, SurrogateCosts.of(context), new SplittableRandom(1))
            .find(context.agents().get(0), others(context, paths, 0), ANY, ANY);
    assertThat(path).isNull();
    assertThat(context.deadline().work()).isLessThan(100);
  }

  private static ReservationTable others(SearchContext context, List<Path> paths, int agent) {
    ReservationTable table = new ReservationTable(context.vertexCount());
    for (int other = 0; other < paths.size(); other++) {
      if (other != agent) {
        table.add(other, paths.get(other));
      }
    }
    return table;
  }
}
