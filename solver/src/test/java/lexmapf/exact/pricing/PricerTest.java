package lexmapf.exact.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lexmapf.problem.Graph;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import lexmapf.problem.Path;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import lexmapf.testing.SmallInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pricer, with and without intervals, under random penalties of every kind. */
class PricerTest {
  private static final int SEEDS = Integer.getInteger("lexmapf.seeds", 200);
  private static final int DEPTH = 2;
  private static final long SCALE = 6;
  private static final int LONGEST = 8;

  /** A penalty, with its meaning spelled out apart from the pricer. */
  private record Rule(Penalty penalty, Predicate<Path> applies) {}

  private final List<Rule> rules = new ArrayList<>();
  private final PenaltyTable shared = new PenaltyTable();
  private final PenaltyTable own = new PenaltyTable();
  private SearchContext context;
  private SearchAgent agent;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noListedPathIsCheaper(boolean intervals) {
    int penalised = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      if (setUp(new Random(seed), 3, 3, LONGEST - 2)) {
        long[] least = least();
        long[] found = checkedPrice(intervals, seed);
        assertThat(Arrays.compare(found, least)).as("seed %d", seed).isLessThanOrEqualTo(0);
        penalised += found[0] > SCALE * agent.loneCost().get(0) ? 1 : 0;
      }
    }
    assertThat(penalised).isGreaterThan(SEEDS / 5);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 8})
  void intervalsChangeNoPriceOnLongerWays(int height) {
    for (int seed = 0; seed < SEEDS; seed++) {
      if (setUp(new Random(seed), 12, height, 30)) {
        assertThat(checkedPrice(true, seed))
            .as("seed %d", seed)
            .isEqualTo(checkedPrice(false, seed));
      }
    }
  }

  @Test
  void aDiagramHoldsEveryListedPathUpToItsCeiling() {
    int inside = 0;
    int outside = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      if (setUp(random, 3, 3, LONGEST - 2)) {
        long[] floor = checkedPrice(false, seed);
        long[] ceiling = {floor[0] + SCALE * random.nextInt(2), floor[1] + random.nextInt(30)};
        Tube tube = new Pricer(context, false).diagram(agent, shared, own, SCALE, ceiling);
        for (Path path : tube == null ? List.<Path>of() : listed()) {
          boolean held = holds(tube, path);
          if (Arrays.compare(price(path), ceiling) <= 0) {
            assertThat(held).as("seed %d, path %s", seed, path).isTrue();
            inside++;
          }
          outside += held ? 0 : 1;
        }
      }
    }
    assertThat(inside).isGreaterThan(SEEDS);
    assertThat(outside).isGreaterThan(inside);
  }

  @Test
  void pricingKeepsToARequiredTube() {
    int diverted = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      if (setUp(random, 3, 3, LONGEST - 2)) {
        long[] free = checkedPrice(true, seed);
        int[][] layers = new int[LONGEST - 1][];
        Arrays.setAll(
            layers,
            time ->
                IntStream.range(0, context.vertexCount())
                    .filter(vertex -> time == 0 || random.nextInt(4) > 0)
                    .toArray());
        Tube tube = new Tube(0, layers);
        Penalty ban = new Penalty();
        ban.forbid();
        own.requireWithin(tube, ban);
        rules.add(new Rule(ban, path -> !holds(tube, path)));
        long[] found = checkedPrice(true, seed);
        assertThat(Arrays.compare(found, least())).as("seed %d", seed).isLessThanOrEqualTo(0);
        diverted += Arrays.equals(found, free) ? 0 : 1;
      }
    }
    assertThat(diverted).isGreaterThan(SEEDS / 10);
  }

  private static boolean holds(Tube tube, Path path) {
    return path.end() <= tube.lastTime()
        && IntStream.rangeClosed(0, path.end())
            .allMatch(time -> Arrays.binarySearch(tube.layer(time), path.at(time)) >= 0);
  }

  /**
   * The floor, having checked that a path found costs just that, and that nothing lies below it.
   */
  private long[] checkedPrice(boolean intervals, int seed) {
    Pricer pricer = new Pricer(context, intervals);
    ConflictAvoidanceTable nobody = new ConflictAvoidanceTable(context.vertexCount());
    long[] ceiling = {SCALE * (agent.loneCost().get(0) + 40), 0};
    PricingResult result = pricer.price(agent, shared, own, SCALE, ceiling, nobody);
    long[] floor = result.floor();
    if (result.path() != null) {
      assertThat(price(result.path())).as("seed %d", seed).isEqualTo(floor);
      long[] justAbove = {floor[0], floor[1] + 1};
      assertThat(pricer.price(agent, shared, own, SCALE, justAbove, nobody).floor())
          .as("seed %d", seed)
          .isEqualTo(floor);
      assertThat(pricer.price(agent, shared, own, SCALE, floor, nobody).path()).isNull();
    }
    return floor;
  }

  private boolean setUp(Random random, int width, int height, int times) {
    int kind = random.nextInt(6);
    Instance instance =
        kind == 5
            ? withWideHazards(random, width, height)
            : kind == 0
                ? SmallInstances.roadmap(random, width * height, 1, DEPTH, 0, 3)
                : SmallInstances.onGrid(
                    random,
                    SmallInstances.randomMap(random, width, height),
                    1,
                    DEPTH,
                    kind == 1 ? 0 : 1,
                    kind);
    instance =
        kind == 4 ? SmallInstances.withTurnCost(instance, random.nextInt(DEPTH), 2) : instance;
    context = new SearchContext(instance, Deadline.never(), new Findings(Deadline.never()));
    agent = context.agents().get(0);
    rules.clear();
    shared.clear();
    own.clear();
    for (int i = agent.reachesGoal() ? random.nextInt(14) : 0; i > 0; i--) {
      addRule(random, random.nextInt(1, times));
    }
    return agent.reachesGoal();
  }

  /** The first objective is free in most places, and leaves no room in its word for time. */
  private static Instance withWideHazards(Random random, int width, int height) {
    GridMap map = SmallInstances.randomMap(random, width, height);
    long[] hazards = random.longs(map.vertexCount(), -4, 3).map(c -> Math.max(0, c)).toArray();
    hazards[0] = 1L << 30;
    return SmallInstances.onGrid(
        map,
        List.of(new Layer(hazards, 0), Layer.unit(map)),
        SmallInstances.agents(random, map.vertexCount(), 1));
  }

  /** Penalties lie on or near the best path so far, where they matter. */
  private void addRule(Random random, int time) {
    Path best =
        new Pricer(context, false)
            .price(
                agent,
                shared,
                own,
                SCALE,
                new long[] {SCALE * (agent.loneCost().get(0) + 40), 0},
                new ConflictAvoidanceTable(context.vertexCount()))
            .path();
    if (best == null) {
      return;
    }
    Penalty penalty = new Penalty();
    long first = random.nextLong(3) * random.nextInt(40);
    penalty.set(new long[] {first, first == 0 ? random.nextInt(1, 40) : random.nextInt(-40, 40)});
    int kind = random.nextInt(24);
    if (kind >= 19) {
      rules.add(new Rule(penalty, layEvents(penalty, best, time, random)));
      return;
    } else if (kind >= 7 && kind < 10) {
      penalty.set(new long[] {first + 1, 0});
    } else if ((kind >= 14 && kind < 17) || (kind < 13 && random.nextInt(5) == 0)) {
      penalty.forbid();
    }
    rules.add(new Rule(penalty, lay(kind, kind == 0 ? own : shared, penalty, best, time, random)));
  }

  private Predicate<Path> layEvents(Penalty penalty, Path best, int time, Random random) {
    int needed = random.nextInt(1, 3);
    Penalty event = own.onEvents(needed, penalty);
    List<Predicate<Path>> events = new ArrayList<>();
    for (int i = random.nextInt(2, 5); i > 0; i--) {
      int kind = random.nextInt(14);
      int when = Math.max(1, time + random.nextInt(-3, 3));
      events.add(lay(kind == 13 ? 17 : kind, own, event, best, when, random));
    }
    return path -> events.stream().filter(met -> met.test(path)).count() >= needed;
  }

  /** Returns which paths incur the penalty. */
  private Predicate<Path> lay(
      int kind, PenaltyTable forSteps, Penalty penalty, Path best, int time, Random random) {
    int vertex = best.at(time);
    int before = best.at(time - 1);
    switch (kind) {
      case 0, 1, 2 -> {
        forSteps.onVertex(vertex, time, penalty);
        return path -> path.at(time) == vertex;
      }
      case 3 -> {
        forSteps.onStep(before, vertex, time, penalty);
        return path -> path.at(time) == vertex && path.at(time - 1) == before;
      }
      case 4, 5 -> {
        own.onArrivalBy(time, penalty);
        return path -> path.end() <= time;
      }
      case 6 -> {
        own.onVisitFrom(vertex, time, penalty);
        return path -> path.lastVisit(vertex) >= time;
      }
      case 7, 8, 9 -> {
        int exit = best.at(time + 1 + random.nextInt(3));
        if (before == vertex || before == exit || vertex == exit) {
          return path -> false;
        }
        int[] doors =
            random
                .ints(random.nextInt(4), 0, context.vertexCount())
                .filter(door -> door != before && door != vertex && door != exit)
                .sorted()
                .toArray();
        Traversal traversal =
            new Traversal(
                new Traversal.Way(before, vertex, exit, doors),
                time + random.nextInt(8),
                time + random.nextInt(4));
        own.onTraversal(traversal, penalty);
        return traversal::isMadeBy;
      }
      case 10, 11, 12 -> {
        Tube tube = tubeAlong(best, time - 1, random);
        own.onTube(tube, penalty);
        return tube::isFollowedBy;
      }
      case 13 -> {
        long level = freeCost(best) + random.nextInt(2);
        own.onFreeCostUpTo(level, penalty);
        return path -> freeCost(path) <= level;
      }
      case 17, 18 -> {
        Graph graph = context.vertices().arcs();
        Landmark landmark = new Landmark(graph, random.ints(3, 0, graph.edgeCount()).toArray());
        own.onMissing(landmark, penalty);
        return landmark::isMissedBy;
      }
      case 16 -> {
        Tube tube = tubeAlong(best, time - 1, random);
        own.requireTube(tube, penalty);
        return path -> !tube.isFollowedBy(path);
      }
      case 14 -> {
        own.requireVisit(before, time, penalty);
        return path -> path.at(time) != before;
      }
      default -> {
        int by = best.end() + random.nextInt(6);
        own.requireArrivalBy(by, penalty);
        return path -> path.end() > by;
      }
    }
  }

  private static Tube tubeAlong(Path path, int from, Random random) {
    int[][] layers = new int[random.nextInt(1, 5)][];
    for (int i = 0; i < layers.length; i++) {
      int time = from + i;
      layers[i] =
          IntStream.rangeClosed(Math.max(0, time - random.nextInt(3)), time)
              .map(path::at)
              .distinct()
              .toArray();
    }
    return new Tube(from, layers);
  }

  private long freeCost(Path path) {
    return context.leading().free(context.leading().of(context.route(path).cost()));
  }

  private long[] price(Path path) {
    long[] price =
        Arrays.stream(context.route(path).cost().toArray()).map(c -> SCALE * c).toArray();
    for (Rule rule : rules) {
      if (rule.applies.test(path)) {
        if (rule.penalty.isBan()) {
          return new long[] {Long.MAX_VALUE, 0};
        }
        Arrays.setAll(price, k -> price[k] + rule.penalty.amount(k));
      }
    }
    return price;
  }

  private long[] least() {
    return listed().stream()
        .map(this::price)
        .min(Arrays::compare)
        .orElse(new long[] {Long.MAX_VALUE, 0});
  }

  /** All short paths. */
  private List<Path> listed() {
    List<Path> paths = new ArrayList<>();
    list(new int[] {agent.start()}, paths);
    return paths;
  }

  private void list(int[] begun, List<Path> paths) {
    int last = begun[begun.length - 1];
    if (last == agent.goal() && (begun.length == 1 || begun[begun.length - 2] != last)) {
      paths.add(Path.of(begun));
    }
    Graph graph = context.vertices().arcs();
    for (int edge = graph.firstEdge(last); edge < graph.endEdge(last); edge++) {
      if (begun.length + agent.stepsToGoal(graph.target(edge)) <= LONGEST) {
        int[] longer = Arrays.copyOf(begun, begun.length + 1);
        longer[begun.length] = graph.target(edge);
        list(longer, paths);
      }
    }
  }
}
