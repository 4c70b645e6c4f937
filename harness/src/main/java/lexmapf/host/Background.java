package lexmapf.host;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Work that goes on while its caller does something else. It gets a new thread, because a pool's
 * would lack the class loader that {@code spark-submit} gives the caller.
 */
public final class Background<T> {
  private final CompletableFuture<T> result;

  public Background(Supplier<T> work) {
    result =
        CompletableFuture.supplyAsync(
            work,
            task -> {
              Thread thread = new Thread(task, "background");
              thread.setDaemon(true);
              thread.start();
            });
  }

  /** Waits for the work, and throws what it threw. */
  public T result() {
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      } else if (e.getCause() instanceof Error thrown) {
        throw thrown;
      }
      throw e;
    }
  }
}
