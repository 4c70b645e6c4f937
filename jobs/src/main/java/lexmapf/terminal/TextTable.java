package lexmapf.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Rows in aligned columns: the first flush left, and the others flush right. */
final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  void add(String... row) {
    rows.add(List.of(row));
  }

  void print(PrintWriter out) {
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String text = row.get(column);
        String gap = " ".repeat(width(column) - text.length());
        line.append("  ").append(column == 0 ? text + gap : gap + text);
      }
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
