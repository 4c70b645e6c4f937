package lexmapf.terminal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import lexmapf.grid.Grid;
import lexmapf.grid.GridKey;
import lexmapf.grid.GridRow;
import lexmapf.grid.Range;
import lexmapf.grid.Tally;
import lexmapf.text.Durations;

/** A table of rates for each map: agent counts across, algorithms and objectives down. */
public final class GridText {
  private static final int COLUMNS = 12;
  private static final int MOST_RATES = 10_000;
  private static final int FEW_RATES = 500;
  private static final String OBJECTIVES = "objectives";

  private GridText() {}

  /** Shows each map by itself, unless the grid is huge. */
  public static void print(Grid grid, Duration limit, PrintWriter out) {
    print(grid, limit, MOST_RATES, out);
  }

  /** Shows each map by itself only while that takes a few screens. */
  public static void printBriefly(Grid grid, Duration limit, PrintWriter out) {
    print(grid, limit, FEW_RATES, out);
  }

  private static void print(Grid grid, Duration limit, int mostApart, PrintWriter out) {
    long maps = grid.rows().stream().map(row -> row.key().map()).distinct().count();
    boolean pooled = maps > 1 && grid.rows().size() > mostApart;
    Grid shown = pooled ? grid.overAllMaps("All " + maps + " maps") : grid;
    if (shown.rows().size() > MOST_RATES) {
      out.println("\nThe grid has too many rates to show here. See the report.");
    } else {
      printRates(shown, " within " + Durations.format(limit) + ", in percent of scenarios", out);
      if (pooled) {
        out.println(
            "\nEach map's rates are in the report"
                + (grid.rows().size() > MOST_RATES ? "." : ", and in 'lexmapf status --grid'."));
      }
    }
    out.println();
  }

  private static void printRates(Grid grid, String terms, PrintWriter out) {
    List<Tally> tallies = grid.rows().stream().map(GridRow::tally).toList();
    Map<String, List<GridRow>> maps =
        grid.rows().stream()
            .collect(groupingBy(row -> title(row.key()), LinkedHashMap::new, toList()));
    out.println("\nSuccess (a valid plan)" + terms);
    maps.forEach((title, rows) -> printMap(title, rows, GridText::success, out));
    if (tallies.stream().anyMatch(tally -> !tally.completionRange().equals(tally.successRange()))) {
      out.println("\nCompletion (the search ended)" + terms);
      maps.forEach((title, rows) -> printMap(title, rows, GridText::completion, out));
    }
    if (tallies.stream()
        .anyMatch(
            one -> Math.min(one.known(), one.completionKnown()) - one.inferred() < one.cells())) {
      out.println(
          "\n? unknown   40-65 least and most, as some cells are unknown   ~ some cells are inferred");
    }
  }

  private static String title(GridKey key) {
    String order = key.variant().isEmpty() ? "" : ", " + key.variant();
    return key.map() + ", " + key.scenarioSet() + " scenarios" + order;
  }

  private static void printMap(
      String title, List<GridRow> rows, Function<Tally, String> measure, PrintWriter out) {
    int width = rows.stream().mapToInt(row -> row.key().algorithm().length()).max().orElse(0);
    Map<String, Map<Integer, String>> lines = new TreeMap<>();
    for (GridRow row : rows) {
      String head = head(row.key().algorithm(), width, String.valueOf(row.key().objectives()));
      lines
          .computeIfAbsent(head, unused -> new HashMap<>())
          .put(row.key().agents(), measure.apply(row.tally()));
    }
    List<Integer> agents =
        rows.stream().map(row -> row.key().agents()).distinct().sorted().toList();
    Map<Integer, Integer> widths = new HashMap<>();
    lines
        .values()
        .forEach(
            rates ->
                rates.forEach((count, rate) -> widths.merge(count, rate.length() + 1, Math::max)));
    out.println("\n" + title);
    for (int from = 0; from < agents.size(); from += COLUMNS) {
      List<Integer> columns = agents.subList(from, Math.min(agents.size(), from + COLUMNS));
      out.println(
          line(head("", width, OBJECTIVES), columns, widths, count -> count + " ") + "  agents");
      lines.forEach(
          (head, rates) ->
              out.println(line(head, columns, widths, count -> rates.getOrDefault(count, ""))));
    }
  }

  private static String head(String algorithm, int width, String objectives) {
    return "  "
        + algorithm
        + padded(objectives, width - algorithm.length() + OBJECTIVES.length() + 1);
  }

  private static String line(
      String head, List<Integer> columns, Map<Integer, Integer> widths, IntFunction<String> text) {
    StringBuilder line = new StringBuilder(head);
    columns.forEach(
        count ->
            line.append(padded(text.apply(count), Math.max(6, widths.getOrDefault(count, 0)))));
    return line.toString().stripTrailing();
  }

  private static String padded(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }

  private static String success(Tally tally) {
    return marked(tally.successRange(), tally.inferred() > 0);
  }

  /** A cell whose completion is known without its success was skipped. */
  private static String completion(Tally tally) {
    return marked(
        tally.completionRange(), tally.inferred() > 0 || tally.completionKnown() > tally.known());
  }

  private static String marked(Range range, boolean inferred) {
    if (range.least() == 0 && range.most() == 1) {
      return "? ";
    }
    return Quantities.percent(range.least())
        + (range.isExact() ? "" : "-" + Quantities.percent(range.most()))
        + (inferred ? "~" : " ");
  }
}
