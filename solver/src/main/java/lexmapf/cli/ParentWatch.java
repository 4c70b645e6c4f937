package lexmapf.cli;

import java.util.Optional;

/**
 * Ends the second JVM of a {@link Relaunch} if the first is killed, as one JVM would have ended.
 */
final class ParentWatch extends Thread {
  /** The id of the first JVM's process. */
  static final String PROPERTY = "lexmapf.parent";

  private static final long PAUSE_MILLIS = 200;

  private final long parent;

  private ParentWatch(long parent) {
    super("parent-watch");
    setDaemon(true);
    this.parent = parent;
  }

  static void startIfRelaunched() {
    Long parent = Long.getLong(PROPERTY);
    if (parent != null) {
      new ParentWatch(parent).start();
    }
  }

  @Override
  public void run() {
    try {
      do {
        Thread.sleep(PAUSE_MILLIS);
      } while (hasParent());
      Runtime.getRuntime().halt(ExitCode.INTERNAL_FAULT);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** An orphan gets another parent at once, whereas the killed one may linger as a zombie. */
  private boolean hasParent() {
    try {
      Optional<ProcessHandle> now = ProcessHandle.current().parent();
      return now.isPresent() && now.get().pid() == parent;
    } catch (OutOfMemoryError searchHasFilledTheHeap) {
      return true;
    }
  }
}
