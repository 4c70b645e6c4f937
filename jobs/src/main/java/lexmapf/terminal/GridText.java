package lexmapf.terminal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import lexmapf.grid.Grid;
import lexmapf.grid.GridKey;
import lexmapf.grid.GridRow;
import lexmapf.grid.Rate;
import lexmapf.grid.Tally;
import lexmapf.text.Durations;
import org.jspecify.annotations.Nullable;

/** A table of success rates for each map: agent counts across, algorithms and objectives down. */
public final class GridText {
  private static final int COLUMNS = 12;
  private static final int MOST_RATES = 10_000;
  private static final String OBJECTIVES = "objectives";

  private GridText() {}

  public static void print(Grid grid, Duration limit, PrintWriter out) {
    if (grid.rows().size() > MOST_RATES) {
      out.println("\nThe grid has too many rates to show here. See the report.");
    } else {
      out.println("\nSuccess within " + Durations.format(limit) + ", in percent of scenarios");
      grid.rows().stream()
          .collect(groupingBy(row -> title(row.key()), LinkedHashMap::new, toList()))
          .forEach((title, rows) -> printMap(title, rows, out));
      if (grid.rows().stream()
          .anyMatch(row -> row.tally().unknown() + row.tally().inferred() > 0)) {
        out.println("\n? unknown   * some scenarios are unknown   ~ some time-outs are inferred");
      }
    }
    out.println();
    grid.warnings().forEach(warning -> out.println("Warning: " + warning));
  }

  private static String title(GridKey key) {
    String order = key.variant().isEmpty() ? "" : ", " + key.variant();
    return key.map() + ", " + key.scenarioSet() + " scenarios" + order;
  }

  private static void printMap(String title, List<GridRow> rows, PrintWriter out) {
    Map<String, Map<Integer, Map<Integer, Tally>>> tallies =
        rows.stream()
            .collect(
                groupingBy(
                    row -> row.key().algorithm(),
                    TreeMap::new,
                    groupingBy(
                        row -> row.key().objectives(),
                        TreeMap::new,
                        toMap(row -> row.key().agents(), GridRow::tally))));
    List<Integer> agents =
        rows.stream().map(row -> row.key().agents()).distinct().sorted().toList();
    int width = tallies.keySet().stream().mapToInt(String::length).max().orElse(0);
    out.println("\n" + title);
    for (int from = 0; from < agents.size(); from += COLUMNS) {
      List<Integer> columns = agents.subList(from, Math.min(agents.size(), from + COLUMNS));
      out.println(line("", width, OBJECTIVES, columns, count -> count + " ") + "  agents");
      tallies.forEach(
          (algorithm, byObjectives) ->
              byObjectives.forEach(
                  (objectives, byAgents) ->
                      out.println(
                          line(
                              algorithm,
                              width,
                              "" + objectives,
                              columns,
                              count -> rate(byAgents.get(count))))));
    }
  }

  private static String line(
      String name, int width, String objectives, List<Integer> columns, IntFunction<String> text) {
    StringBuilder line = new StringBuilder("  " + name + " ".repeat(width - name.length()));
    line.append(padded(objectives, OBJECTIVES.length() + 1));
    columns.forEach(count -> line.append(padded(text.apply(count), 6)));
    return line.toString().stripTrailing();
  }

  private static String padded(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }

  private static String rate(@Nullable Tally tally) {
    Rate rate = tally == null ? null : tally.success();
    if (tally == null || rate == null) {
      return "? ";
    }
    String mark = tally.unknown() > 0 ? "*" : tally.inferred() > 0 ? "~" : " ";
    return Quantities.percent(rate.value()) + mark;
  }
}
