package lexmapf.command;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.util.ShutdownHookManager;

/**
 * Turns Ctrl-C and SIGTERM into a request to stop, and holds the JVM's exit until this is closed.
 * Spark and Hadoop shut down from hooks of the same manager, which then run later.
 */
final class Interruption implements AutoCloseable {
  private static final int BEFORE_SPARK_AND_HADOOP = 1000;
  private static final long PATIENCE_SECONDS = 60;

  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile boolean requested;

  Interruption() {
    ShutdownHookManager.get()
        .addShutdownHook(this::hold, BEFORE_SPARK_AND_HADOOP, PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  boolean requested() {
    return requested;
  }

  private void hold() {
    requested = true;
    try {
      closed.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    closed.countDown();
  }
}
