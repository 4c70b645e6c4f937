package lexmapf.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a typo stands for. */
public final class Suggestions {
  private Suggestions() {}

  /** A sentence to append to a message, with its leading space, or "" if no word is close. */
  public static String didYouMean(String word, Collection<String> known) {
    return closest(word, known).map(match -> " Did you mean '" + match + "'?").orElse("");
  }

  /** The refusal of a word. It names the nearest known one, or all of them if none is near. */
  public static String unknown(String kind, String word, List<String> known) {
    String hint = didYouMean(word, known);
    return "unknown "
        + kind
        + " "
        + Messages.quote(word)
        + "."
        + (hint.isEmpty() ? " Choose from " + String.join(", ", known) + "." : hint);
  }

  /** The first of the nearest words, if at most about a third of the letters differ. */
  private static Optional<String> closest(String word, Collection<String> known) {
    String typed = word.toLowerCase(Locale.ROOT);
    String best = null;
    int bound = Math.max(1, (typed.length() + 1) / 3) + 1;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - typed.length()) < bound) {
        int distance = distance(typed, candidate.toLowerCase(Locale.ROOT));
        if (distance < bound) {
          best = candidate;
          bound = distance;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Edit distance, in which swapping two neighbours is one edit. */
  private static int distance(String a, String b) {
    int[][] rows = new int[3][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      int[] row = rows[i % 3];
      int[] above = rows[(i + 2) % 3];
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(above[j - 1] + change, Math.min(above[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], rows[(i + 1) % 3][j - 2] + 1);
        }
      }
    }
    return rows[a.length() % 3][b.length()];
  }
}
