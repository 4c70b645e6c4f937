package lexmapf.cli;

import java.io.PrintWriter;
import java.time.Duration;
import lexmapf.algorithm.AlgorithmSpec;
import lexmapf.problem.Instance;
import lexmapf.search.Deadline;
import lexmapf.search.Result;
import lexmapf.search.Search;

/** One run of the solver, from its options to its answer. */
final class Solve {
  private Solve() {}

  /** Prints the answer and returns the exit code. The time limit counts from {@code startNanos}. */
  static int run(InstanceOptions problem, SearchOptions search, long startNanos, PrintWriter out) {
    StdinWatch watch = search.exitWithStdin ? new StdinWatch() : null;
    if (watch != null) {
      watch.start();
    }
    // A harness must see at once that a signal ended its solver, and has the checkpoint.
    InterruptHook hook = search.exitWithStdin ? null : InterruptHook.install();
    try {
      SolveOutput answer = answer(problem, search, startNanos);
      out.println(search.json ? JsonAnswer.of(answer) : Summary.of(answer));
      out.flush();
      return ExitCode.of(answer.result().status());
    } finally {
      if (watch != null) {
        watch.close();
      }
      if (hook != null) {
        hook.close();
      }
    }
  }

  private static SolveOutput answer(
      InstanceOptions problem, SearchOptions search, long startNanos) {
    AlgorithmSpec algorithm = search.algorithm();
    long seed = algorithm.seed(search.seed);
    Duration limit = search.timeLimit();
    Deadline deadline = Deadline.since(startNanos, limit);
    Loading loading = new Loading(problem);
    Instance instance =
        loading.await(limit.toMillis() + 1 - (long) (1000 * deadline.elapsedSeconds()));
    if (instance == null) {
      Result none = Result.unstarted(loading.limit(), deadline.elapsedSeconds());
      return new SolveOutput(algorithm, null, none, Thread.interrupted());
    }
    algorithm.checkObjectives(instance.objectives().size());
    try (RunObserver observer = new RunObserver(algorithm, instance)) {
      Result result = Search.run(algorithm.create(seed), instance, deadline, observer);
      boolean interrupted = Thread.interrupted() && result.limit() != null;
      return new SolveOutput(algorithm, instance, result, interrupted);
    }
  }
}
