package lexmapf.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rows in aligned columns: the first flush left, and the others flush right. */
final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();
  private final Map<Integer, String> remarks = new HashMap<>();

  void add(String... row) {
    rows.add(List.of(row));
  }

  /** Puts words after the last row's columns. */
  void remark(String text) {
    remarks.put(rows.size() - 1, text);
  }

  void print(PrintWriter out) {
    for (int index = 0; index < rows.size(); index++) {
      List<String> row = rows.get(index);
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String text = row.get(column);
        String gap = " ".repeat(width(column) - text.length());
        line.append("  ").append(column == 0 ? text + gap : gap + text);
      }
      line.append("  ").append(remarks.getOrDefault(index, ""));
      out.println(line.toString().stripTrailing());
    }
  }

  private int width(int column) {
    return rows.stream()
        .filter(row -> column < row.size())
        .mapToInt(row -> row.get(column).length())
        .max()
        .orElse(0);
  }
}
