package lexmapf.api;

import java.util.HashSet;
import java.util.Set;
import lexmapf.text.Notices;

/** Logs a builder's notices, each once. Java's default logger writes them to standard error. */
final class Warnings {
  private final Set<String> given = new HashSet<>();

  void give(Notices notices) {
    for (String line : notices.lines()) {
      if (given.add(line)) {
        System.getLogger("lexmapf")
            .log(
                System.Logger.Level.WARNING,
                line.replace("--decimals", "decimals(places)").replace("--two-way", "twoWay()"));
      }
    }
  }
}
