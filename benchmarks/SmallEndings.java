package benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import lexmapf.api.GraphBuilder;
import lexmapf.api.GridBuilder;
import lexmapf.api.Problem;
import lexmapf.api.Solution;
import lexmapf.api.Solver;
import lexmapf.api.Square;

/**
 * Counts the seeded small instances, of 3 to 8 agents on up to 12x12, on which {@code lcbs-plus}
 * ends within 5 s. They run one after another in one JVM.
 *
 * <p>{@code benchmarks/run SmallEndings [FIRST_SEED COUNT [SECONDS]]}
 */
public final class SmallEndings {
  private enum Kind {
    TIME_FIRST,
    WEIGHTED,
    SPARSE_HAZARDS_FIRST,
    TWO_FREE_OBJECTIVES,
    DECIMALS,
    DECIMAL_HAZARDS_FIRST,
    NEAR_A_BILLION,
    TURNS,
    ONE_WAY_ROADMAP,
    ROADMAP_WITH_HAZARDS
  }

  private static final Logger WARNINGS = Logger.getLogger("");

  private SmallEndings() {}

  public static void main(String[] args) {
    WARNINGS.setLevel(Level.SEVERE);
    int first = args.length > 1 ? Integer.parseInt(args[0]) : 0;
    int count = args.length > 1 ? Integer.parseInt(args[1]) : 1000;
    Duration limit =
        Duration.ofMillis(args.length > 2 ? (long) (1000 * Double.parseDouble(args[2])) : 5000);
    int ended = 0;
    int unsolvable = 0;
    double slowest = 0;
    for (int seed = first; seed < first + count; seed++) {
      Kind kind = Kind.values()[seed % Kind.values().length];
      Problem<?> problem = problem(kind, new Random(seed * 0x9E3779B97F4A7C15L));
      long start = System.nanoTime();
      Solution<?> solution = Solver.of("lcbs-plus").solve(problem, limit);
      double seconds = (System.nanoTime() - start) / 1e9;
      unsolvable += solution.status() == Solution.Status.UNSOLVABLE ? 1 : 0;
      if (List.of(Solution.Status.SOLVED, Solution.Status.UNSOLVABLE).contains(solution.status())) {
        ended++;
        slowest = Math.max(slowest, seconds);
      } else {
        System.out.printf(
            "seed %d, %s: %s, cost %s, bound %s%n",
            seed,
            kind,
            solution.status(),
            solution
                .best()
                .map(plan -> plan.cost().values() + " of " + plan.paths().size() + " agents")
                .orElse("none"),
            solution.lowerBound().orElseThrow().values());
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%d of %d ended (%d unsolvable); the slowest took %.2f s%n",
        ended,
        count,
        unsolvable,
        slowest);
  }

  private static Problem<?> problem(Kind kind, Random random) {
    DoubleSupplier unit = () -> 1;
    DoubleSupplier whole = () -> random.nextInt(1, 6);
    DoubleSupplier decimal = () -> random.nextInt(1_000_000, 5_000_000) / 1e6;
    DoubleSupplier billion = () -> random.nextInt(900_000_000, 1_000_000_000);
    DoubleSupplier hazard = () -> random.nextDouble() < 0.15 ? whole.getAsDouble() : 0;
    DoubleSupplier decimalHazard = () -> random.nextDouble() < 0.15 ? decimal.getAsDouble() : 0;
    return switch (kind) {
      case TIME_FIRST -> grid(random, unit, whole, whole).build();
      case WEIGHTED -> grid(random, whole, whole, whole).build();
      case SPARSE_HAZARDS_FIRST -> grid(random, hazard, unit, whole).build();
      case TWO_FREE_OBJECTIVES -> grid(random, hazard, hazard, unit).build();
      case DECIMALS -> grid(random, decimal, decimal, whole).build();
      case DECIMAL_HAZARDS_FIRST -> grid(random, decimalHazard, unit, decimal).build();
      case NEAR_A_BILLION -> grid(random, billion, billion, whole).build();
      case TURNS -> grid(random, unit, whole, whole).turnCost("c" + random.nextInt(2), 2).build();
      case ONE_WAY_ROADMAP -> roadmap(random, whole, whole, whole);
      case ROADMAP_WITH_HAZARDS -> roadmap(random, hazard, whole, whole);
    };
  }

  /** Sides of 6 to 12, with 15% blocked. Starts and goals lie in the largest connected part. */
  private static GridBuilder grid(Random random, DoubleSupplier... layers) {
    int width = random.nextInt(6, 13);
    char[][] squares = new char[random.nextInt(6, 13)][width];
    for (char[] row : squares) {
      for (int x = 0; x < width; x++) {
        row[x] = random.nextDouble() < 0.15 ? '@' : '?';
      }
    }
    List<Square> largest = List.of();
    for (int square = 0; square < width * squares.length; square++) {
      List<Square> part = new ArrayList<>();
      flood(squares, square % width, square / width, part);
      largest = part.size() > largest.size() ? part : largest;
    }
    GridBuilder grid =
        Problem.onGrid(List.of(squares).stream().map(String::new).toArray(String[]::new));
    for (int k = 0; k < layers.length; k++) {
      double[][] costs = new double[squares.length][];
      for (int y = 0; y < costs.length; y++) {
        costs[y] = draw(Collections.nCopies(width, layers[k]));
      }
      grid.objective("c" + k, costs);
    }
    List<Square> starts = shuffled(largest, random);
    List<Square> goals = shuffled(largest, random);
    IntStream.range(0, random.nextInt(3, 9)).forEach(i -> grid.agent(starts.get(i), goals.get(i)));
    return grid;
  }

  private static void flood(char[][] squares, int x, int y, List<Square> part) {
    if (y >= 0 && y < squares.length && x >= 0 && x < squares[y].length && squares[y][x] == '?') {
      squares[y][x] = '.';
      part.add(new Square(x, y));
      flood(squares, x + 1, y, part);
      flood(squares, x - 1, y, part);
      flood(squares, x, y + 1, part);
      flood(squares, x, y - 1, part);
    }
  }

  /** A one-way ring of 20 to 60 vertices with chords. One vertex in seven allows no waiting. */
  private static Problem<String> roadmap(Random random, DoubleSupplier... objectives) {
    List<String> names = IntStream.range(0, random.nextInt(20, 61)).mapToObj(v -> "v" + v).toList();
    GraphBuilder graph = Problem.onGraph("c0", "c1", "c2");
    for (int from = 0; from < names.size(); from++) {
      for (int to = 0; to < names.size(); to++) {
        double chance =
            to == (from + 1) % names.size() ? 1 : to == from ? 6.0 / 7 : 1.5 / names.size();
        if (random.nextDouble() < chance) {
          graph.edge(names.get(from), names.get(to), draw(List.of(objectives)));
        }
      }
    }
    List<String> starts = shuffled(names, random);
    List<String> goals = shuffled(names, random);
    IntStream.range(0, random.nextInt(3, 9)).forEach(i -> graph.agent(starts.get(i), goals.get(i)));
    return graph.build();
  }

  private static double[] draw(List<DoubleSupplier> sources) {
    return sources.stream().mapToDouble(DoubleSupplier::getAsDouble).toArray();
  }

  private static <T> List<T> shuffled(List<T> items, Random random) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return copy;
  }
}
