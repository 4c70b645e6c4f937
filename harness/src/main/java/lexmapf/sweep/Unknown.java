package lexmapf.sweep;

import java.util.List;
import lexmapf.text.Messages;
import lexmapf.text.Suggestions;

/** The refusal of a word that is not among the known ones. */
public final class Unknown {
  private Unknown() {}

  /** Names the nearest known word, or all of them if none is near. */
  public static String message(String kind, String word, List<String> known) {
    String hint = Suggestions.didYouMean(word, known);
    return "unknown "
        + kind
        + " "
        + Messages.quote(word)
        + "."
        + (hint.isEmpty() ? " Choose from " + String.join(", ", known) + "." : hint);
  }
}
