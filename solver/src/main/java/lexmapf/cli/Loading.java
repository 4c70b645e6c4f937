package lexmapf.cli;

import lexmapf.problem.Instance;
import lexmapf.search.SearchStatus;
import org.jspecify.annotations.Nullable;

/**
 * Reads an instance on a thread of its own, so that the time limit holds even while a read from a
 * slow disk or a pipe is blocked.
 */
final class Loading extends Thread {
  private final InstanceOptions options;
  private volatile @Nullable Instance instance;
  private volatile @Nullable RuntimeException fault;
  private volatile boolean outOfMemory;

  Loading(InstanceOptions options) {
    super("loading");
    this.options = options;
    setDaemon(true);
  }

  @Override
  public void run() {
    try {
      instance = options.load();
    } catch (OutOfMemoryError e) {
      outOfMemory = true;
    } catch (RuntimeException e) {
      fault = e;
    }
  }

  /** The instance, or null if a {@link #limit} was hit first. */
  @Nullable Instance await(long millis) {
    start();
    try {
      join(Math.max(1, millis));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    boolean ended = !isAlive();
    RuntimeException thrown = fault;
    if (thrown != null) {
      throw thrown;
    }
    if (ended && instance == null && !outOfMemory) {
      throw new IllegalStateException("reading the instance failed");
    }
    return instance;
  }

  SearchStatus limit() {
    return outOfMemory ? SearchStatus.OUT_OF_MEMORY : SearchStatus.TIMEOUT;
  }
}
