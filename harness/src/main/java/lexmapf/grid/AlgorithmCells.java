package lexmapf.grid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexmapf.outcome.Attempt;

/** The cells of one algorithm, as warnings count and name them. */
record AlgorithmCells(String algorithm, List<CellResult> cells) {
  /** In the order of the cells. */
  static List<AlgorithmCells> among(List<CellResult> cells) {
    return cells.stream()
        .collect(
            Collectors.groupingBy(
                cell -> cell.label().algorithm(), LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(own -> new AlgorithmCells(own.getKey(), own.getValue()))
        .toList();
  }

  Stream<Attempt> attempts() {
    return cells.stream().flatMap(cell -> cell.history().attempts().stream());
  }

  /** The runs behind its verdicts. */
  Stream<Attempt> deciding() {
    return verdicts().map(Verdict::attempt).filter(Attempt::measured);
  }

  int count(Predicate<CellResult> test) {
    return (int) cells.stream().filter(test).count();
  }

  int countVerdicts(Predicate<Verdict> test) {
    return (int) verdicts().filter(test).count();
  }

  String inWords(int count) {
    return String.format(Locale.ROOT, "%,d of %,d cells of %s", count, cells.size(), algorithm);
  }

  /** So many cells as a share of all, rounded up. */
  String points(int count) {
    return String.format(Locale.ROOT, "%.1f points", Math.ceil(1000.0 * count / cells.size()) / 10);
  }

  Warning warning(String kind, String text) {
    return new Warning(kind, algorithm, text);
  }

  private Stream<Verdict> verdicts() {
    return cells.stream().map(CellResult::verdict).filter(Objects::nonNull);
  }
}
