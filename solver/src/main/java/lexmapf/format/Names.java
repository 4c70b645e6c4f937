package lexmapf.format;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import lexmapf.problem.BadInputException;
import lexmapf.text.Messages;
import lexmapf.text.Suggestions;

/** The names of objectives and vertices. */
public final class Names {
  private Names() {}

  /** Whether text can name an objective in every flag: numbers stand for positions there. */
  public static boolean isObjectiveName(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isReserved(text.charAt(i))) {
        return false;
      }
    }
    return !text.isBlank() && text.equals(text.strip()) && !isDigits(text);
  }

  /** The index of the objective that a name, or a position from 1, refers to. */
  static int objective(String reference, List<String> names, String what) {
    if (names.contains(reference)) {
      return names.indexOf(reference);
    }
    String name = normal(reference.strip());
    int index =
        isDigits(name) && name.length() < 9 ? Integer.parseInt(name) - 1 : names.indexOf(name);
    if (index < 0 || index >= names.size()) {
      throw new BadInputException(
          what
              + " names "
              + Messages.quote(name)
              + ", but the objectives are "
              + String.join(", ", names)
              + "."
              + Suggestions.didYouMean(name, names));
    }
    return index;
  }

  /** All objectives' indexes, with those that {@code order} lists first. */
  static List<Integer> priorities(List<String> order, List<String> names) {
    List<Integer> indexes = new ArrayList<>();
    for (String reference : order) {
      int index = objective(reference, names, "the order");
      if (indexes.contains(index)) {
        throw new BadInputException(
            "the order lists " + Messages.quote(names.get(index)) + " twice");
      }
      indexes.add(index);
    }
    for (int index = 0; index < names.size(); index++) {
      if (!indexes.contains(index)) {
        indexes.add(index);
      }
    }
    return indexes;
  }

  /** An objective's name made from any text. */
  static String toObjectiveName(String text) {
    StringBuilder name = new StringBuilder(normal(text.strip()));
    for (int i = 0; i < name.length(); i++) {
      if (isReserved(name.charAt(i))) {
        name.setCharAt(i, '_');
      }
    }
    return isObjectiveName(name.toString()) ? name.toString() : "cost" + name;
  }

  /** One spelling for each accent, which macOS stores apart from its letter. */
  public static String normal(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) > '~') {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
      }
    }
    return name;
  }

  /** A name as a field of a table, in quotes if it needs them. */
  static String field(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (" \t\u00A0,;\"#=".indexOf(name.charAt(i)) >= 0) {
        return '"' + name.replace("\"", "\"\"") + '"';
      }
    }
    return name;
  }

  private static boolean isReserved(char c) {
    return ",=/\\".indexOf(c) >= 0 || Character.isISOControl(c);
  }

  private static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }
}
