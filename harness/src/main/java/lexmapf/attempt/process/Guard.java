package lexmapf.attempt.process;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Collection;
import lexmapf.host.Sessions;

/**
 * A tiny process that kills a solver's processes when its pipe from this JVM closes. The kernel
 * closes that pipe however the JVM ends, so not even {@code kill -9} leaves an orphan.
 */
final class Guard implements AutoCloseable {
  private static final String SCRIPT =
      "while read -r line; do targets=$line; done; kill -s KILL -- $targets";

  private final Process shell;
  private String told = "";

  Guard() throws IOException {
    shell = Sessions.startOutliving(SCRIPT, "lexmapf-guard");
  }

  long pid() {
    return shell.pid();
  }

  /** Replaces the targets, so that the id of a process that has ended is never killed. */
  void watch(long group, Collection<Long> processes) {
    tell("-" + group + processes.stream().map(pid -> " " + pid).collect(joining()) + "\n");
  }

  /** Leaves it without targets. */
  void forget() {
    tell("\n");
  }

  boolean isAlive() {
    return shell.isAlive();
  }

  private void tell(String line) {
    if (!line.equals(told)) {
      told = line;
      try {
        shell.getOutputStream().write(line.getBytes(US_ASCII));
        shell.getOutputStream().flush();
      } catch (IOException e) {
        // Someone killed the guard. The harness still ends the solver itself.
        shell.destroyForcibly();
      }
    }
  }

  @Override
  public void close() {
    try {
      shell.getOutputStream().close();
    } catch (IOException e) {
      shell.destroyForcibly();
    }
  }
}
