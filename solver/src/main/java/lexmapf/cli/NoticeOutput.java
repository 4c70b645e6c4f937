package lexmapf.cli;

import java.io.PrintWriter;
import lexmapf.text.Notices;

/** Prints the notices about an instance's files. */
final class NoticeOutput {
  private static final int SHORTEST_HASH = 16;

  private NoticeOutput() {}

  /** A sweep has given its notices already, and names its own copies of files by their hashes. */
  static void print(Notices notices, String scenarioFile, PrintWriter err) {
    if (!isNamedByHash(scenarioFile)) {
      for (String line : notices.lines()) {
        err.println("warning: " + line);
      }
      err.flush();
    }
  }

  private static boolean isNamedByHash(String file) {
    return file.matches("(?s)(.*[/\\\\])?[0-9a-f]{" + SHORTEST_HASH + ",}\\.(scen|agents)");
  }
}
