package lexmapf.cli;

import java.util.function.Consumer;
import lexmapf.algorithm.AlgorithmSpec;
import lexmapf.problem.Instance;
import lexmapf.search.Result;
import org.jspecify.annotations.Nullable;

/** Passes the state of a running search on to the checkpoint and the terminal. */
final class RunObserver implements Consumer<Result>, AutoCloseable {
  private final AlgorithmSpec algorithm;
  private final Instance instance;
  private final @Nullable Checkpoint checkpoint = Checkpoint.requested();
  private final ProgressLine progress = new ProgressLine();

  RunObserver(AlgorithmSpec algorithm, Instance instance) {
    this.algorithm = algorithm;
    this.instance = instance;
  }

  @Override
  public void accept(Result result) {
    if (checkpoint != null) {
      checkpoint.offer(new SolveOutput(algorithm, instance, result, false));
    }
    progress.show(instance, result);
  }

  @Override
  public void close() {
    progress.clear();
  }
}
