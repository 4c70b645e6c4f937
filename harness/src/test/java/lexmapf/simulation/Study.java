package lexmapf.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.InstanceArguments;
import lexmapf.outcome.Limits;
import lexmapf.outcome.SolverSpec;
import lexmapf.store.Manifest;
import lexmapf.store.SolverNotes;
import lexmapf.sweep.Series;
import lexmapf.sweep.Sweep;

/**
 * A simulated sweep file.
 *
 * @param name makes its cells differ from those of any other study
 * @param names how many different names its scenarios have
 */
record Study(
    String name,
    List<Program> programs,
    int scenarios,
    int names,
    int mostAgents,
    Set<AttemptStatus> skipAfter) {
  private static final InstanceArguments PROBLEM =
      new InstanceArguments(List.of(), List.of(), List.of("time"));

  Sweep sweep(Limits limits) {
    List<Series> series = new ArrayList<>();
    for (int scenario = 0; scenario < scenarios; scenario++) {
      for (Program program : programs) {
        List<Cell> cells = new ArrayList<>();
        SolverSpec solver = program.spec();
        for (int agents = 1; agents <= mostAgents; agents++) {
          String instance = name + "/" + scenario + "/" + agents;
          CellLabel label =
              new CellLabel(
                  instance + "/" + program.name(),
                  instance,
                  "map",
                  "scenario-" + scenario % names,
                  "set",
                  "",
                  program.name(),
                  false,
                  agents,
                  1,
                  "map",
                  name + "/" + scenario,
                  null);
          cells.add(new Cell(label, PROBLEM, solver));
        }
        series.add(new Series(scenario, cells));
      }
    }
    return new Sweep(
        "sweep.yaml", "", "", limits, skipAfter, series, List.of(), List.of(), List.of());
  }

  Map<String, Program> byName() {
    return programs.stream().collect(Collectors.toMap(Program::name, program -> program));
  }

  Manifest manifest(Limits limits, double speedFactor) {
    return new Manifest(
        limits.time(), "sweep.yaml", "", List.of(), sweep(limits).labels(), skipAfter, speedFactor);
  }

  SolverNotes notes(int version) {
    return new SolverNotes(
        programs.stream()
            .collect(Collectors.toMap(Program::name, program -> program.build(version))),
        List.of());
  }

  /** The present build of a solver. */
  Function<SolverSpec, String> builds(int version) {
    return programs.stream()
            .collect(Collectors.toMap(Program::spec, program -> program.build(version)))
        ::get;
  }

  static String nameOf(String cellId) {
    return cellId.substring(0, cellId.indexOf('/'));
  }
}
