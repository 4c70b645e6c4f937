package lexmapf.agenda;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import lexmapf.outcome.CellLabel;
import lexmapf.problem.BadInputException;
import lexmapf.text.Suggestions;

/**
 * A part of a sweep. An empty set allows everything. An algorithm is given by its label, such as
 * {@code bb-mo-cbs-k(k=5)}, or by its name for all its settings.
 */
public record CellFilter(
    Set<String> maps, Set<String> algorithms, Set<Integer> agents, Set<Integer> objectives) {
  public static final CellFilter ALL = new CellFilter(Set.of(), Set.of(), Set.of(), Set.of());

  public boolean allows(CellLabel cell) {
    return allows(maps, cell.map())
        && (allows(algorithms, cell.algorithm()) || algorithms.contains(algorithmName(cell)))
        && allows(agents, cell.agents())
        && allows(objectives, cell.objectives());
  }

  /** Refuses a value that no cell has, since it is a typo that would pass for finished work. */
  public void check(List<CellLabel> cells) {
    checkNames("map", maps, cells, cell -> Stream.of(cell.map()));
    checkNames(
        "algorithm", algorithms, cells, cell -> Stream.of(cell.algorithm(), algorithmName(cell)));
    checkCounts("agents", agents, cells, CellLabel::agents);
    checkCounts("objectives", objectives, cells, CellLabel::objectives);
  }

  private static void checkNames(
      String flag,
      Set<String> wanted,
      List<CellLabel> cells,
      Function<CellLabel, Stream<String>> names) {
    if (wanted.isEmpty()) {
      return;
    }
    List<String> known = cells.stream().flatMap(names).distinct().toList();
    for (String name : wanted) {
      if (!known.contains(name)) {
        throw new BadInputException("--" + flag + ": " + Suggestions.unknown(flag, name, known));
      }
    }
  }

  private static void checkCounts(
      String flag, Set<Integer> wanted, List<CellLabel> cells, Function<CellLabel, Integer> count) {
    if (!wanted.isEmpty() && cells.stream().map(count).noneMatch(wanted::contains)) {
      Set<Integer> known = new TreeSet<>(cells.stream().map(count).toList());
      throw new BadInputException("--" + flag + " matches no cell: the sweep has " + known);
    }
  }

  private static <T> boolean allows(Set<T> allowed, T value) {
    return allowed.isEmpty() || allowed.contains(value);
  }

  private static String algorithmName(CellLabel cell) {
    int bracket = cell.algorithm().indexOf('(');
    return bracket < 0 ? cell.algorithm() : cell.algorithm().substring(0, bracket);
  }
}
