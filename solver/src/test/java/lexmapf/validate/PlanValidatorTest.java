package lexmapf.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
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
import lexmapf.testing.SmallInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * On a 3x2 grid with vertices 012 over 345. A step to v costs 1 and 10^v, so digits count visits.
 */
class PlanValidatorTest {
  private static final GridMap MAP = SmallInstances.map("...", "...");

  @ParameterizedTest
  @CsvSource({
    "the start is free, 012, 2, 110",
    "an agent that never moves pays nothing, 4, 0, 0",
    "a wait costs its vertex, 0011, 2, 11",
    "waits after the last arrival are free, 01222, 2, 110",
    "earlier waits on the goal are paid, 01121, 4, 130",
    "following is allowed, 01 12, 2, 110",
    "a full circle may rotate, 01 14 43 30, 4, 11011",
    "a goal may be crossed before its agent arrives, 012 4441, 5, 20120"
  })
  void costs(String rule, String walks, long steps, long visits) {
    assertThat(PlanValidator.check(instance(walks), paths(walks)))
        .as(rule)
        .isEqualTo(new Validation.Valid(Cost.of(steps, visits)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      012 214   ~ 012 214   ~ agents 0 and 1 are both at (1, 0) at time 1
      01 10     ~ 01 10     ~ agents 0 and 1 swap between (0, 0) and (1, 0) at time 1
      1 33012   ~ 1 33012   ~ agents 0 and 1 are both at (1, 0) at time 3
      012       ~ 02        ~ agent 0 cannot move from (0, 0) to (2, 0), as it does at time 1
      014       ~ 04        ~ agent 0 cannot move from (0, 0) to (1, 1), as it does at time 1
      012       ~ 12        ~ agent 0 starts at (1, 0), not at (0, 0)
      012       ~ 0121      ~ agent 0 ends at (1, 0), not at its goal (2, 0)
      012       ~ 0/2       ~ agent 0 is on an obstacle or off the map at time 1
      012       ~ 092       ~ agent 0 is on an obstacle or off the map at time 1
      012 345   ~ 012       ~ the number of paths is 1, but the number of agents is 2
      """)
  void faults(String meant, String walks, String reason) {
    assertThat(PlanValidator.check(instance(meant), paths(walks)))
        .isEqualTo(new Validation.Invalid(reason));
  }

  @ParameterizedTest
  @CsvSource({"012, 2", "014, 102", "0112, 3", "0114, 103", "010, 102", "0014, 103", "03412, 304"})
  void turnsAreChangesOfDirectionAcrossWaits(String walk, long cost) {
    Validation verdict =
        PlanValidator.check(SmallInstances.withTurnCost(instance(walk), 0, 100), paths(walk));
    assertThat(((Validation.Valid) verdict).cost().get(0)).isEqualTo(cost);
  }

  @Test
  void aClaimedCostMustBeExact() {
    Instance instance = instance("012");
    assertThat(
            PlanValidator.check(
                instance, paths("012"), List.of(new BigDecimal("2.0"), new BigDecimal("1.1e2"))))
        .isInstanceOf(Validation.Valid.class);
    assertThat(PlanValidator.check(instance, new Plan(paths("012"), Cost.of(2, 111))))
        .isEqualTo(
            new Validation.Invalid("the cost is given as [2, 111], but the paths cost [2, 110]"));
    assertThat(PlanValidator.check(instance, new Plan(paths("012"), Cost.of(2))))
        .isInstanceOf(Validation.Invalid.class);
    assertThat(PlanValidator.check(instance, paths("012"), List.of(new BigDecimal(2))))
        .isInstanceOf(Validation.Invalid.class);
  }

  @Test
  void onAGraphOnlyListedMovesAndWaitsExistAndSumsNeverWrap() {
    Graph.Builder graph = new Graph.Builder(2, 1);
    graph.addEdge(0, 1, graph.addCostRow(Long.MAX_VALUE));
    graph.addEdge(1, 0, graph.addCostRow(1));
    Instance instance =
        new Instance(
            new VertexNames(List.of("a", "b")),
            graph.build(),
            List.of(new Objective("c", 0)),
            List.of(new Agent(0, 1)),
            null);
    assertThat(PlanValidator.check(instance, paths("0111")))
        .isEqualTo(new Validation.Valid(Cost.of(Long.MAX_VALUE)));
    assertThat(PlanValidator.check(instance, paths("001")))
        .isEqualTo(new Validation.Invalid("agent 0 cannot wait at a, as it does at time 1"));
    assertThat(PlanValidator.check(instance, paths("0101")))
        .isEqualTo(new Validation.Invalid("the cost is too large to add exactly"));
  }

  private static List<Path> paths(String walks) {
    return Arrays.stream(walks.split(" ", -1))
        .map(walk -> Path.of(walk.chars().map(c -> c - '0').toArray()))
        .toList();
  }

  private static Instance instance(String walks) {
    Layer visits = new Layer(LongStream.iterate(1, power -> 10 * power).limit(6).toArray(), 0);
    List<Agent> agents =
        paths(walks).stream().map(path -> new Agent(path.at(0), path.at(path.end()))).toList();
    return SmallInstances.onGrid(MAP, List.of(Layer.unit(MAP), visits), agents);
  }
}
