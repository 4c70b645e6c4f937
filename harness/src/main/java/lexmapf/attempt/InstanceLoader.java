package lexmapf.attempt;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import lexmapf.outcome.InstanceArguments;
import lexmapf.problem.Instance;

/**
 * Lends a cell its instance for a moment: to write a solver's files, or to check its answer. Only
 * as many are in use at once as fit in half of the heap, and none is while its solver runs.
 */
final class InstanceLoader {
  /** Rough sizes in memory: for each byte of the files, and for each vertex and objective. */
  private static final int BYTES_PER_FILE_BYTE = 4;

  private static final int BYTES_PER_VERTEX_COST = 24;

  private final Path inputs;
  private final int budgetKb;
  private final Semaphore freeKb;

  interface Use<T> {
    T apply(Instance instance) throws IOException;
  }

  InstanceLoader(Path inputs) {
    this.inputs = inputs;
    budgetKb = (int) Math.min(Integer.MAX_VALUE, (Runtime.getRuntime().maxMemory() / 2) >> 10);
    freeKb = new Semaphore(budgetKb, true);
  }

  Loan of(InstanceArguments problem) {
    return new Loan(problem);
  }

  /** One cell's instance, which is kept between uses only while memory is plentiful. */
  final class Loan {
    private final InstanceArguments problem;
    private SoftReference<Instance> kept = new SoftReference<>(null);

    private Loan(InstanceArguments problem) {
      this.problem = problem;
    }

    /** The result must not refer to the instance. */
    <T> T use(Use<T> use) throws IOException, InterruptedException {
      try {
        return useWithin(estimateKb(), use);
      } catch (OutOfMemoryError underestimated) {
        return useWithin(budgetKb, use);
      }
    }

    private <T> T useWithin(int kb, Use<T> use) throws IOException, InterruptedException {
      freeKb.acquire(kb);
      try {
        Instance instance = kept.get();
        if (instance == null) {
          instance = problem.instanceIn(inputs);
          kept = new SoftReference<>(instance);
        }
        return use.apply(instance);
      } finally {
        freeKb.release(kb);
      }
    }

    /** The first file is the map, which has a byte for each square. */
    private int estimateKb() {
      long[] sizes =
          problem.files().stream().mapToLong(f -> inputs.resolve(f).toFile().length()).toArray();
      long costs = sizes.length == 0 ? 0 : sizes[0] * (problem.objectiveNames().size() + 1);
      long bytes = costs * BYTES_PER_VERTEX_COST;
      for (long size : sizes) {
        bytes += size * BYTES_PER_FILE_BYTE;
      }
      return (int) Math.min(budgetKb, 1 + (bytes >> 10));
    }
  }
}
