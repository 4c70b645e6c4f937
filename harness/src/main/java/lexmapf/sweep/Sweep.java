package lexmapf.sweep;

import java.util.List;
import java.util.Set;
import lexmapf.grid.Warning;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.InputFile;
import lexmapf.outcome.Limits;

/**
 * A sweep file, checked and expanded into cells.
 *
 * @param data the folder that the inputs came from
 * @param skipAfter the statuses after which larger agent counts of a series are not run
 * @param inputs every file that a cell refers to
 * @param notices what the user should know about the inputs, a line each
 * @param warnings what whoever reads the results should know about the solvers
 */
public record Sweep(
    String file,
    String text,
    String data,
    Limits limits,
    Set<AttemptStatus> skipAfter,
    List<Series> series,
    List<InputFile> inputs,
    List<String> notices,
    List<Warning> warnings) {

  public List<CellLabel> labels() {
    return series.stream().flatMap(one -> one.cells().stream()).map(Cell::label).toList();
  }
}
