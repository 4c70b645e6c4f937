package lexmapf.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import lexmapf.algorithm.AlgorithmSpec;
import lexmapf.problem.Instance;
import lexmapf.search.Deadline;
import lexmapf.search.Result;
import lexmapf.search.Search;
import lexmapf.search.SearchStatus;

/** One run of the solver, from its options to its answer. */
final class Solve {
  private Solve() {}

  /** Prints the answer and returns the exit code. The time limit counts from {@code startNanos}. */
  static int run(InstanceOptions problem, SearchOptions search, long startNanos, PrintWriter out) {
    StdinWatch watch = search.exitWithStdin ? new StdinWatch() : null;
    if (watch != null) {
      watch.start();
    }
    try {
      SolveOutput answer = answer(problem, search, startNanos);
      out.println(search.json ? JsonAnswer.of(answer) : Summary.of(answer));
      out.flush();
      return ExitCode.of(answer.result().status());
    } finally {
      if (watch != null) {
        watch.interrupt();
      }
    }
  }

  private static SolveOutput answer(
      InstanceOptions problem, SearchOptions search, long startNanos) {
    AlgorithmSpec algorithm = search.algorithm();
    Duration limit = search.timeLimit();
    Deadline deadline = Deadline.since(startNanos, limit);
    Loading loading = new Loading(problem);
    Instance instance =
        loading.await(limit.toMillis() + 1 - (long) (1000 * deadline.elapsedSeconds()));
    if (instance == null) {
      SearchStatus hit = loading.limit();
      double seconds = deadline.elapsedSeconds();
      return new SolveOutput(
          algorithm, null, new Result(hit, hit, List.of(), null, null, null, seconds, Map.of()));
    }
    algorithm.checkObjectives(instance.objectives().size());
    Checkpoint checkpoint = Checkpoint.requested(algorithm, instance);
    return new SolveOutput(
        algorithm, instance, Search.run(algorithm.create(), instance, deadline, checkpoint));
  }
}
