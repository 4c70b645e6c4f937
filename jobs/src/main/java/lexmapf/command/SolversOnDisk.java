package lexmapf.command;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lexmapf.attempt.SolverBuild;
import lexmapf.outcome.Cell;
import lexmapf.outcome.SolverSpec;
import lexmapf.store.SolverNotes;
import lexmapf.sweep.Series;
import lexmapf.sweep.Sweep;

/** A sweep's solvers as the driver finds them now. Each is hashed once. */
final class SolversOnDisk {
  private final Sweep sweep;
  private final Path solverJar;
  private final Map<String, SolverSpec> byAlgorithm = new LinkedHashMap<>();
  private final Map<SolverSpec, String> builds = new HashMap<>();

  SolversOnDisk(Sweep sweep, Path solverJar) {
    this.sweep = sweep;
    this.solverJar = solverJar;
    for (Series series : sweep.series()) {
      Cell cell = series.cells().get(0);
      byAlgorithm.putIfAbsent(cell.label().algorithm(), cell.solver());
    }
  }

  String build(SolverSpec solver) {
    return builds.computeIfAbsent(solver, one -> SolverBuild.of(one, solverJar));
  }

  SolverNotes notes() {
    Map<String, String> onDisk = new LinkedHashMap<>();
    byAlgorithm.forEach((algorithm, solver) -> onDisk.put(algorithm, build(solver)));
    return new SolverNotes(onDisk, sweep.warnings());
  }

  /** Lines that say in which files {@code --rerun stale} looks for changes. */
  List<String> watched() {
    List<String> lines = new ArrayList<>(List.of("--rerun stale watches:"));
    if (byAlgorithm.values().stream().anyMatch(SolverSpec.BuiltIn.class::isInstance)) {
      lines.add("  built-in algorithms: lexmapf's solver jar");
    }
    int builtIn = lines.size();
    byAlgorithm.forEach(
        (algorithm, solver) -> {
          if (solver instanceof SolverSpec.External) {
            lines.add(
                SolverBuild.watched(solver).stream()
                    .map(Path::toString)
                    .collect(joining(", ", "  " + algorithm + ": ", "")));
          }
        });
    if (lines.size() > builtIn) {
      lines.add(
          "A change to any other file goes unseen. List a solver's modules, libraries or models in"
              + " its entry, as in 'sources: [planner.py, lib]'.");
    }
    return lines;
  }
}
