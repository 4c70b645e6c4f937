package lexmapf.pareto.lowlevel;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lexmapf.pareto.apex.ApexPathPair;
import lexmapf.pareto.apex.ApproximationFactor;
import lexmapf.pareto.dominance.Vectors;
import lexmapf.problem.Agent;
import lexmapf.problem.Graph;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.search.Constraint;
import lexmapf.search.Constraints;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.testing.SmallInstances;
import org.junit.jupiter.api.Test;

/** The low levels under constraints and among other agents, against a search of every walk. */
class ConstrainedSearchTest {
  private static final int LAST_EVENT = 5;

  private final Deadline deadline = Deadline.never();
  private final Findings findings = new Findings(deadline);

  @Test
  void eachFindsOrCoversTheFrontAndTiesGoToFewerConflicts() {
    ApproximationFactor factor = ApproximationFactor.onePlus(new BigDecimal("0.2"));
    int avoided = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      int objectives = 1 + random.nextInt(3);
      int least = seed % 5 == 0 ? 0 : 1;
      Instance instance =
          seed % 3 == 0
              ? SmallInstances.roadmap(random, 8, 1, objectives, least, 3)
              : SmallInstances.onGrid(
                  random, SmallInstances.randomMap(random, 4, 3), 1, objectives, least, 3);
      Graph graph = instance.graph();
      Constraints constraints = constraints(random, graph, instance.agents().get(0).goal());
      List<Path> others = List.of(walk(random, graph), walk(random, graph));
      List<long[]> front = front(instance, constraints, others);
      TimeExpandedGraph space = new TimeExpandedGraph(instance, deadline);

      List<ApexPathPair<Path>> plain =
          new NamoaDr(space, false, deadline, findings)
              .plan(0, constraints, others, ApproximationFactor.ONE);
      List<ApexPathPair<Path>> counted =
          new NamoaDr(space, true, deadline, findings)
              .plan(0, constraints, others, ApproximationFactor.ONE);
      assertThat(plain).as("seed %d", seed).hasSameSizeAs(front);
      assertThat(counted).as("seed %d", seed).hasSameSizeAs(front);
      for (int i = 0; i < front.size(); i++) {
        long[] best = front.get(i);
        assertThat(plain.get(i).cost).isEqualTo(Arrays.copyOf(best, objectives));
        assertThat(counted.get(i).cost).isEqualTo(plain.get(i).cost);
        // A walk that passes the goal for free could only tie, and is not followed.
        if (least > 0) {
          assertThat(counted.get(i).conflicts).as("seed %d", seed).isEqualTo(best[objectives]);
        }
        avoided += plain.get(i).representative.equals(counted.get(i).representative) ? 0 : 1;
      }

      List<ApexPathPair<Path>> merged =
          new ApexSearch(space, true, deadline, findings).plan(0, constraints, others, factor);
      assertThat(merged).allMatch(pair -> factor.covers(pair.cost, pair.apex));
      for (long[] best : front) {
        assertThat(merged).as("seed %d", seed).anyMatch(pair -> Vectors.noWorse(pair.apex, best));
      }
    }
    assertThat(avoided).isGreaterThan(20);
  }

  private static Constraints constraints(Random random, Graph graph, int goal) {
    Constraints constraints = Constraints.NONE;
    for (int count = random.nextInt(6); count > 0; count--) {
      int time = 1 + random.nextInt(LAST_EVENT);
      int vertex = random.nextInt(4) == 0 ? goal : random.nextInt(graph.vertexCount());
      constraints =
          constraints.with(
              random.nextBoolean()
                  ? new Constraint.Vertex(vertex, time)
                  : new Constraint.Edge(vertex, neighbour(random, graph, vertex), time));
    }
    return constraints;
  }

  private static Path walk(Random random, Graph graph) {
    int[] vertices = new int[1 + random.nextInt(LAST_EVENT)];
    vertices[0] = random.nextInt(graph.vertexCount());
    for (int time = 1; time < vertices.length; time++) {
      vertices[time] = neighbour(random, graph, vertices[time - 1]);
    }
    return Path.of(vertices);
  }

  private static int neighbour(Random random, Graph graph, int vertex) {
    return graph.target(random.nextInt(graph.firstEdge(vertex), graph.endEdge(vertex)));
  }

  /** Each Pareto-optimal cost, followed by the fewest conflicts at that cost. */
  private static List<long[]> front(Instance instance, Constraints constraints, List<Path> others) {
    Graph graph = instance.graph();
    Agent agent = instance.agents().get(0);
    int objectives = graph.objectives();
    int earliest = constraints.earliestArrival(agent.goal());
    ConflictCounter counter = new ConflictCounter(graph.vertexCount());
    counter.replace(others);
    List<long[]> arrivals = new ArrayList<>();
    List<List<long[]>> now = emptyLayer(graph);
    now.get(agent.start()).add(new long[objectives + 1]);
    for (int time = 0; time <= LAST_EVENT + graph.vertexCount(); time++) {
      if (time >= earliest) {
        arrivals.addAll(now.get(agent.goal()));
      }
      List<long[]> arrived = undominated(arrivals, objectives);
      List<List<long[]>> next = emptyLayer(graph);
      for (int from = 0; from < graph.vertexCount(); from++) {
        List<long[]> walks = undominated(now.get(from), objectives);
        walks.removeIf(walk -> arrived.stream().anyMatch(best -> isCheaper(best, walk)));
        for (int edge = graph.firstEdge(from); edge < graph.endEdge(from); edge++) {
          int to = graph.target(edge);
          if (!constraints.forbids(from, to, time + 1)) {
            long[] step = new long[objectives + 1];
            for (int k = 0; k < objectives; k++) {
              step[k] = graph.cost(edge, k);
            }
            boolean parks = to == agent.goal() && time + 1 >= earliest;
            step[objectives] = counter.collisions(from, to, time + 1, parks);
            walks.forEach(walk -> next.get(to).add(Vectors.sum(walk, step)));
          }
        }
      }
      now = next;
    }
    return undominated(arrivals, objectives);
  }

  private static boolean isCheaper(long[] first, long[] second) {
    int objectives = first.length - 1;
    return Arrays.compare(first, 0, objectives, second, 0, objectives) < 0
        && Vectors.noWorse(Arrays.copyOf(first, objectives), second);
  }

  private static List<List<long[]>> emptyLayer(Graph graph) {
    return IntStream.range(0, graph.vertexCount())
        .<List<long[]>>mapToObj(vertex -> new ArrayList<>())
        .toList();
  }

  private static List<long[]> undominated(List<long[]> all, int objectives) {
    all.sort(Arrays::compare);
    List<long[]> front = new ArrayList<>();
    for (long[] each : all) {
      if (front.stream()
          .noneMatch(kept -> Vectors.noWorse(Arrays.copyOf(kept, objectives), each))) {
        front.add(each);
      }
    }
    return front;
  }
}
