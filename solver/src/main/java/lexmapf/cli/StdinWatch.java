package lexmapf.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/**
 * Ends the process when its standard input closes, so that it never outlives the harness. It reads
 * through a channel, which can be interrupted: the JVM's exit waits 300 ms for a thread that is
 * blocked in a read.
 */
final class StdinWatch extends Thread {
  private static final long LONGEST_END_MILLIS = 10;

  StdinWatch() {
    super("stdin-watch");
    setDaemon(true);
  }

  /** Waits for its end, since a JVM that finds a thread still reading naps before it exits. */
  void close() {
    interrupt();
    try {
      join(LONGEST_END_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void run() {
    ByteBuffer buffer = ByteBuffer.allocateDirect(256);
    try (FileChannel stdin = new FileInputStream(FileDescriptor.in).getChannel()) {
      while (stdin.read(buffer) >= 0) {
        buffer.clear();
      }
    } catch (IOException e) {
      if (isInterrupted()) {
        return;
      }
    }
    Runtime.getRuntime().halt(ExitCode.STDIN_CLOSED);
  }
}
