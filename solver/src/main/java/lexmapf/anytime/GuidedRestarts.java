package lexmapf.anytime;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import lexmapf.problem.Graph;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.singleagent.SearchContext;
import lexmapf.singleagent.SurrogateCosts;
import org.jspecify.annotations.Nullable;

/**
 * Runs LaCAM again and again under {@link Lanes} and {@link LocalGuidance}, for crowds so dense
 * that no agent can be planned around the others. Runs differ much by chance, so each keeps the
 * best plan up to some time and makes the rest anew, and that time moves on from run to run.
 *
 * <p>A run that takes too long is given up. Completeness rests on the first, unguided search.
 */
final class GuidedRestarts {
  /** A round has so many runs from the start, and then so many from later times. */
  private static final int FRESH_RUNS = 2;

  private static final int LATER_RUNS = 6;

  /** The latest time from which a run starts, as a part of the makespan. */
  private static final double LATEST = 0.3;

  /** A run may take this many steps for each that the best plan has left, and a few more. */
  private static final int PATIENCE = 2;

  private static final int SPARE_STEPS = 100;

  /** Local guidance takes about 600 bytes a vertex. */
  private static final int MOST_VERTICES = 1 << 17;

  private final SearchContext context;
  private final SplittableRandom random;
  private final GuidanceGraph lanes;
  private final @Nullable LocalGuidance local;
  private @Nullable Run run;
  private int runs;

  private static final class Run {
    final Lacam search;
    final List<Path> kept;
    final int from;
    long stepsLeft;

    Run(Lacam search, List<Path> kept, int from) {
      this.search = search;
      this.kept = kept;
      this.from = from;
      stepsLeft = (long) PATIENCE * (Path.lastEnd(kept) - from) + SPARE_STEPS;
    }
  }

  GuidedRestarts(SearchContext context, SurrogateCosts costs, SplittableRandom random) {
    this.context = context;
    this.random = random;
    lanes = Lanes.find(context, costs, random);
    local =
        context.vertexCount() > MOST_VERTICES ? null : new LocalGuidance(context, lanes, random);
  }

  /** How many runs have ended. */
  int runs() {
    return runs;
  }

  boolean hasEndedRound() {
    return runs >= FRESH_RUNS + LATER_RUNS;
  }

  /** Takes one step of a run, and returns the paths if that ends it with a plan. */
  @Nullable List<Path> step(Plan best) {
    Run current = run == null ? start(best.paths()) : run;
    run = current;
    if (!current.search.isDone() && current.stepsLeft-- > 0) {
      current.search.step();
      return null;
    }
    run = null;
    runs++;
    List<Path> rest = current.search.paths();
    return rest == null ? null : join(current, rest);
  }

  private Run start(List<Path> paths) {
    double part =
        hasEndedRound()
            ? random.nextDouble()
            : LATEST * Math.max(0, runs + 1 - FRESH_RUNS) / LATER_RUNS;
    int from = (int) (part * Path.lastEnd(paths));
    Graph graph = context.vertices().arcs();
    int[] positions = new int[paths.size()];
    for (int agent = 0; agent < positions.length; agent++) {
      int vertex = paths.get(agent).at(from);
      boolean parked = from > paths.get(agent).end() && graph.edge(vertex, vertex) < 0;
      positions[agent] = parked ? ~vertex : vertex;
    }
    context.deadline().tick(graph.edgeCount() / 32);
    return new Run(new Lacam(context, positions, lanes, local, random), paths, from);
  }

  private List<Path> join(Run ended, List<Path> rest) {
    List<Path> paths = new ArrayList<>();
    for (int agent = 0; agent < rest.size(); agent++) {
      int[] vertices = new int[ended.from + rest.get(agent).end() + 1];
      context.deadline().tick(vertices.length / 8);
      for (int time = 0; time < vertices.length; time++) {
        vertices[time] =
            time < ended.from
                ? ended.kept.get(agent).at(time)
                : rest.get(agent).at(time - ended.from);
      }
      paths.add(Path.of(vertices).untilLastArrival());
    }
    return paths;
  }
}
