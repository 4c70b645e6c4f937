package lexmapf.cli;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import lexmapf.problem.Instance;
import lexmapf.search.Result;

/** One line on a terminal's standard error, which shows the cost and the bound as they move. */
final class ProgressLine {
  private static final String CLEAR_LINE = "\r\u001b[K";
  private static final int WIDTH = 79;
  private static final double QUIET_SECONDS = 0.5;

  private boolean looked;
  private boolean onTerminal;

  void show(Instance instance, Result result) {
    if (!looked && result.seconds() > QUIET_SECONDS) {
      looked = true;
      onTerminal = isTerminal();
    }
    if (onTerminal) {
      String line = line(instance, result);
      System.err.print(CLEAR_LINE + line.substring(0, Math.min(line.length(), WIDTH)));
      System.err.flush();
    }
  }

  void clear() {
    if (onTerminal) {
      System.err.print(CLEAR_LINE);
      System.err.flush();
    }
  }

  private static String line(Instance instance, Result result) {
    String time = BigDecimal.valueOf(Math.round(result.seconds() * 10), 1) + " s  ";
    if (result.plans().isEmpty()) {
      return time + "no plan yet";
    }
    String gap = Summary.openObjective(instance, result);
    return time + (gap == null ? Summary.cost(instance, result.plans().get(0).cost()) : gap);
  }

  /** Linux says where standard error goes. Elsewhere the launcher does. */
  private static boolean isTerminal() {
    try {
      String device = new File("/proc/self/fd/2").getCanonicalPath();
      return Boolean.getBoolean("lexmapf.terminal")
          || ((device.startsWith("/dev/pts/") || device.startsWith("/dev/tty"))
              && !"dumb".equals(System.getenv("TERM")));
    } catch (IOException e) {
      return false;
    }
  }
}
