package lexmapf.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lexmapf.grid.CellResult;
import lexmapf.grid.DecidedCell;
import lexmapf.grid.Verdict;

/**
 * The cells of one algorithm that failed or were lost alike, with the first of them as an example.
 *
 * @param stderrTail the example's last lines of standard error
 */
record Failure(
    String algorithm,
    String status,
    int cells,
    String cause,
    String instance,
    String cell,
    String stderrTail) {
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final int TAIL = 400;

  /** Commonest first. Causes that differ only in their numbers are one. */
  static List<Failure> among(List<DecidedCell> cells) {
    Map<List<String>, List<DecidedCell>> groups = new LinkedHashMap<>();
    for (DecidedCell cell : cells) {
      Verdict verdict = cell.verdict();
      boolean lost = cell.result().gap() == CellResult.Gap.LOST;
      if (lost || (verdict != null && verdict.status().isFault())) {
        String kind = NUMBER.matcher(cell.detail().cause()).replaceAll("0");
        String status = verdict == null ? "unknown" : verdict.status().label();
        List<String> key = List.of(status, cell.label().algorithm(), kind);
        groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(cell);
      }
    }
    return groups.entrySet().stream()
        .map(group -> of(group.getKey().get(0), group.getValue()))
        .sorted(Comparator.comparingInt(Failure::cells).reversed())
        .toList();
  }

  private static Failure of(String status, List<DecidedCell> alike) {
    DecidedCell first = alike.get(0);
    String stderr = first.detail().stderrTail().strip();
    return new Failure(
        first.label().algorithm(),
        status,
        alike.size(),
        first.detail().cause(),
        first.label().instance(),
        first.label().id(),
        stderr.length() > TAIL ? "…" + stderr.substring(stderr.length() - TAIL) : stderr);
  }
}
