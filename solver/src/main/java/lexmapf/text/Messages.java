package lexmapf.text;

/** Pieces of messages. */
public final class Messages {
  private static final int LONGEST_QUOTE = 60;

  private Messages() {}

  /** A user's text in quotes, cut short and kept to one line. */
  public static String quote(String text) {
    return "'" + oneLine(text, LONGEST_QUOTE) + "'";
  }

  /** Text without control characters, cut short after {@code longest} others. */
  public static String oneLine(String text, int longest) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), longest); i++) {
      char c = text.charAt(i);
      line.append(Character.isISOControl(c) ? '?' : c);
    }
    return line.append(text.length() > longest ? "..." : "").toString();
  }

  /** "1 row", "2 rows". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
