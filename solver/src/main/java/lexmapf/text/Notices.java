package lexmapf.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a user should know about inputs that were accepted. Each kind is said once, however many
 * files it holds for.
 */
public final class Notices {
  /** What a notice is about. */
  public enum Kind {
    ROUNDED,
    ONE_WAY,
    TEXT_COLUMN,
    INDEX_COLUMN,
    OTHER_MAP,
    MAKESPAN,
    NO_CELLS
  }

  private record Notice(String text, Set<String> subjects) {}

  private final Map<Kind, Notice> notices = new LinkedHashMap<>();

  /** Notes {@code text} of a file or an objective. Of each kind the first text is kept. */
  public void add(Kind kind, String subject, String text) {
    Notice notice = notices.getOrDefault(kind, new Notice(text, new LinkedHashSet<>()));
    notice.subjects.add(subject);
    notices.put(kind, notice);
  }

  public boolean isEmpty() {
    return notices.isEmpty();
  }

  /** A line for each kind. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (Notice notice : notices.values()) {
      List<String> subjects = List.copyOf(notice.subjects);
      String line = subjects.get(0) + ": " + notice.text;
      if (subjects.size() > 1) {
        line += " Likewise " + subjects.get(1);
        line += subjects.size() > 2 ? " and " + (subjects.size() - 2) + " more." : ".";
      }
      lines.add(line);
    }
    return lines;
  }
}
