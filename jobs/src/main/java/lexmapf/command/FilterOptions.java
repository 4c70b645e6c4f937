package lexmapf.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import lexmapf.agenda.CellFilter;
import lexmapf.format.SizeLimits;
import lexmapf.sweep.Ranges;
import picocli.CommandLine.Option;

/** The flags that narrow a run to a part of the sweep. */
final class FilterOptions {
  /** An algorithm's label may hold commas, in brackets. */
  private static final String COMMA = ",(?![^(]*\\))";

  @Option(names = "--map", paramLabel = "NAMES", description = "Run only these maps.")
  List<String> maps = new ArrayList<>();

  @Option(names = "--algorithm", paramLabel = "NAMES", description = "Run only these algorithms.")
  List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--agents",
      paramLabel = "COUNTS",
      description = "Run only these agent counts, as in 5,20-35.")
  List<String> agents = new ArrayList<>();

  @Option(
      names = "--objectives",
      paramLabel = "COUNTS",
      description = "Run only these objective counts.")
  List<String> objectives = new ArrayList<>();

  CellFilter filter() {
    return new CellFilter(names(maps), names(algorithms), counts(agents), counts(objectives));
  }

  private static Set<String> names(List<String> lists) {
    return lists.stream()
        .flatMap(list -> List.of(list.split(COMMA, -1)).stream())
        .map(String::strip)
        .collect(Collectors.toSet());
  }

  private static Set<Integer> counts(List<String> lists) {
    return lists.stream()
        .flatMap(list -> Ranges.parse(list, SizeLimits.MAX_AGENTS).stream())
        .collect(Collectors.toSet());
  }
}
