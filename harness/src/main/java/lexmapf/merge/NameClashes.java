package lexmapf.merge;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lexmapf.outcome.Cell;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.SolverSpec;
import lexmapf.problem.BadInputException;
import lexmapf.sweep.CellIds;
import lexmapf.text.Messages;

/**
 * Refuses one name for two different things, whose results would be pooled into one rate. Ids show
 * it where the folders overlap, and the stored inputs and commands where they do not.
 */
final class NameClashes {
  private record Use<T>(Part part, T thing) {}

  private final String cure;
  private final Map<String, Use<String>> maps = new HashMap<>();
  private final Map<List<?>, Use<String>> scenarios = new HashMap<>();
  private final Map<List<?>, Use<String>> instances = new HashMap<>();
  private final Map<List<?>, Use<String>> cells = new HashMap<>();
  private final Map<List<?>, Use<Cell>> settings = new HashMap<>();
  private final Map<List<?>, Use<Cell>> solvers = new HashMap<>();

  /** {@code cure} is a sentence that ends every refusal. */
  NameClashes(String cure) {
    this.cure = cure;
  }

  /** Takes in a folder's cells, under the names that they would have in the merged one. */
  void add(Part part, List<CellLabel> labels) {
    Set<List<?>> agreed = new HashSet<>();
    for (CellLabel cell : labels) {
      claim(maps, cell.map(), part, cell.mapId(), () -> "the map " + cell.map());
      claim(
          scenarios,
          NameKeys.scenario(cell),
          part,
          cell.scenarioId(),
          () -> "the scenario " + cell.scenario());
      if (claim(
          instances, NameKeys.instance(cell), part, cell.instanceId(), () -> instance(cell))) {
        agreed.add(NameKeys.setting(cell));
      }
      List<?> key = List.of(cell.instanceId(), cell.algorithm(), String.valueOf(cell.seed()));
      if (claim(cells, key, part, cell.id(), () -> algorithm(cell))) {
        agreed.add(NameKeys.solver(cell));
      }
    }
    for (CellLabel cell : labels) {
      Cell sample = part.samples().get(cell.id());
      if (sample == null) {
        continue;
      }
      Use<Cell> own = new Use<>(part, sample);
      Use<Cell> setting = settings.computeIfAbsent(NameKeys.setting(cell), key -> own);
      if (agreed.add(NameKeys.setting(cell)) && !sameSetting(setting, own)) {
        throw clash(
            "the map %s with %s"
                    .formatted(cell.map(), Messages.count(cell.objectives(), "objective"))
                + ", by its squares or layers,",
            setting.part,
            part);
      }
      Use<Cell> solver = solvers.computeIfAbsent(NameKeys.solver(cell), key -> own);
      if (agreed.add(NameKeys.solver(cell)) && !portable(solver.thing).equals(portable(sample))) {
        throw clash(algorithm(cell), solver.part, part);
      }
    }
  }

  /** Returns whether another folder has the same thing under that name. An empty id is unknown. */
  private <K> boolean claim(
      Map<K, Use<String>> uses, K name, Part part, String id, Supplier<String> what) {
    Use<String> first = id.isEmpty() ? null : uses.putIfAbsent(name, new Use<>(part, id));
    if (first == null || first.part.location().equals(part.location())) {
      return false;
    }
    if (!first.thing.equals(id)) {
      throw clash(what.get(), first.part, part);
    }
    return true;
  }

  private static String instance(CellLabel cell) {
    return "the scenario "
        + cell.scenario()
        + " on "
        + cell.map()
        + ", by its map, agents or layers,";
  }

  private static String algorithm(CellLabel cell) {
    return "the algorithm " + cell.algorithm() + ", by its arguments, variables or keys,";
  }

  private BadInputException clash(String what, Part one, Part other) {
    return new BadInputException(
        "%s differs between %s and %s, so one rate would mix two things. %s"
            .formatted(what, one.location(), other.location(), cure));
  }

  private static boolean sameSetting(Use<Cell> one, Use<Cell> other) {
    return withoutAgents(one.thing).equals(withoutAgents(other.thing))
        || CellIds.ofSetting(one.part.folder().instance(one.thing))
            .equals(CellIds.ofSetting(other.part.folder().instance(other.thing)));
  }

  /** Files are named by their content, so equal flags are an equal setting. */
  private static List<String> withoutAgents(Cell cell) {
    return cell.problem().arguments().stream().takeWhile(flag -> !flag.equals("--scen")).toList();
  }

  /** How a solver is run, less where its files lie, which differs from machine to machine. */
  private static List<String> portable(Cell cell) {
    if (!(cell.solver() instanceof SolverSpec.External solver)) {
      return List.of();
    }
    Stream<String> keys =
        Stream.of(solver.format().label(), "" + solver.complete(), "" + solver.anytime());
    Stream<String> variables =
        solver.env().entrySet().stream().map(one -> one.getKey() + "=" + one.getValue());
    return Stream.of(keys, solver.command().stream().skip(1), variables)
        .flatMap(words -> words)
        .map(word -> word.replaceFirst("(?s)(^|=)/.*", "$1/"))
        .toList();
  }
}
