package lexmapf.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import lexmapf.algorithm.AlgorithmSpec;
import lexmapf.outcome.SolverSpec;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a sweep's algorithms.
 *
 * @param identity its part in a cell's id
 * @param solver as it runs without a seed
 * @param seeded the solver for a seed; null unless it is randomised
 * @param checkObjectives refuses an objective count that it cannot serve
 */
record AlgorithmEntry(
    String label,
    String identity,
    boolean exact,
    SolverSpec solver,
    @Nullable IntFunction<SolverSpec> seeded,
    @Nullable Preset preset,
    IntConsumer checkObjectives) {

  static final AlgorithmEntry DEFAULT =
      of(AlgorithmSpec.of(AlgorithmSpec.DEFAULT_NAME), unused -> {});

  /** An algorithm with one of the sweep's seeds, or with none. */
  record Run(AlgorithmEntry algorithm, @Nullable Long seed, String identity, SolverSpec solver) {}

  int repeats(List<Integer> seeds) {
    return seeded == null ? 1 : Math.max(1, seeds.size());
  }

  List<Run> runs(List<Integer> seeds) {
    IntFunction<SolverSpec> withSeed = seeded;
    if (withSeed == null || seeds.isEmpty()) {
      return List.of(new Run(this, null, identity, solver));
    }
    return seeds.stream()
        .map(seed -> new Run(this, (long) seed, identity + "\nseed " + seed, withSeed.apply(seed)))
        .toList();
  }

  /** Relative executables are found from {@code folder}. */
  static List<AlgorithmEntry> readAll(Value list, Location folder) {
    Distinct<String> labels = new Distinct<>();
    return Mistakes.each(
        list.items(),
        item -> {
          AlgorithmEntry algorithm =
              ExternalEntry.isOne(item) ? ExternalEntry.read(item, folder) : builtIn(item);
          labels.add(algorithm.label, item, "the algorithm " + algorithm.label);
          return algorithm;
        });
  }

  private static AlgorithmEntry builtIn(Value item) {
    AlgorithmSpec spec = item.isMapping() ? withParameters(item) : item.as(AlgorithmSpec::of);
    return of(
        spec,
        objectives ->
            item.blame(
                () -> {
                  spec.checkObjectives(objectives);
                  return spec;
                }));
  }

  private static AlgorithmSpec withParameters(Value item) {
    List<String> keys = new ArrayList<>(List.of("name", "command", "preset"));
    keys.addAll(AlgorithmSpec.PARAMETERS);
    Mapping fields = new Mapping(item, keys);
    Value name = fields.require("name", "bb-mo-cbs-k");
    AlgorithmSpec spec = name.as(AlgorithmSpec::of);
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String key : AlgorithmSpec.PARAMETERS) {
      Value value = fields.find(key).orElse(null);
      if (value != null) {
        parameters.put(key, value.commaSeparated());
        spec = value.blame(() -> AlgorithmSpec.of(name.text(), parameters));
      }
    }
    return spec;
  }

  private static AlgorithmEntry of(AlgorithmSpec spec, IntConsumer checkObjectives) {
    SolverSpec solver = new SolverSpec.BuiltIn(spec.flags());
    IntFunction<SolverSpec> seeded =
        seed ->
            new SolverSpec.BuiltIn(
                Stream.concat(spec.flags().stream(), Stream.of("--seed", "" + seed)).toList());
    return new AlgorithmEntry(
        spec.label(),
        spec.label(),
        spec.isExact(),
        solver,
        spec.isRandomised() ? seeded : null,
        null,
        checkObjectives);
  }
}
