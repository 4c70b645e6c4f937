package lexmapf.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * On Ctrl-C or SIGTERM, ends the search and holds the JVM's exit until the answer is printed. The
 * exit code stays that of the signal, so that a script does not take the run for a whole one.
 */
final class InterruptHook extends Thread implements AutoCloseable {
  private static final int LONGEST_WAIT_SECONDS = 10;

  private final Thread searching = Thread.currentThread();
  private final CountDownLatch answered = new CountDownLatch(1);

  private InterruptHook() {
    super("interrupt-hook");
  }

  static InterruptHook install() {
    InterruptHook hook = new InterruptHook();
    Runtime.getRuntime().addShutdownHook(hook);
    return hook;
  }

  @Override
  public void run() {
    searching.interrupt();
    try {
      if (!answered.await(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)) {
        System.err.println("the answer could not be printed in time");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** After a signal it never returns, since the JVM is about to halt. */
  @Override
  public void close() {
    answered.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(this);
    } catch (IllegalStateException shuttingDown) {
      new Semaphore(0).acquireUninterruptibly();
    }
  }
}
