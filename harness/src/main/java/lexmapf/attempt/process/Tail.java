package lexmapf.attempt.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;

/** Drains a pipe, so that its writer never blocks, and keeps only the end. */
final class Tail {
  private static final int KEPT_BYTES = 4096;
  private static final long LONGEST_WAIT_MILLIS = 2000;

  private final byte[] kept = new byte[KEPT_BYTES];
  private final Thread reader;
  private int size;

  Tail(InputStream pipe) {
    reader = new Thread(() -> drain(pipe), "solver-output");
    reader.setDaemon(true);
  }

  void start() {
    reader.start();
  }

  /** The end of the output, once its writers are gone. */
  String text() throws InterruptedException {
    reader.join(LONGEST_WAIT_MILLIS);
    synchronized (kept) {
      return new String(kept, 0, size, UTF_8);
    }
  }

  private void drain(InputStream pipe) {
    byte[] buffer = new byte[1 << 16];
    try (pipe) {
      for (int count = pipe.read(buffer); count >= 0; count = pipe.read(buffer)) {
        keep(buffer, count);
      }
    } catch (IOException e) {
      // The pipe was closed with its process, which is an end like any other.
    }
  }

  private void keep(byte[] buffer, int count) {
    synchronized (kept) {
      int fresh = Math.min(count, KEPT_BYTES);
      int old = Math.min(size, KEPT_BYTES - fresh);
      System.arraycopy(kept, size - old, kept, 0, old);
      System.arraycopy(buffer, count - fresh, kept, old, fresh);
      size = old + fresh;
    }
  }
}
