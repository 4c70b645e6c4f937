package lexmapf.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import lexmapf.attempt.AttemptRunner;
import lexmapf.attempt.HostSetup;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Environment;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.SolverSpec;
import lexmapf.outcome.ThisMachine;
import lexmapf.sweep.Sweep;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;

/**
 * Runs cells as child processes, from files that it carries. It unpacks them itself, so that a full
 * or emptied disk is a fault of the host like any other.
 */
public final class ShippedRunner implements CellRunner {
  private static final long serialVersionUID = 1L;

  private final FileBundle files;
  private final HostSetup setup;
  private final Limits limits;
  private transient @Nullable Path folder;
  private transient @Nullable AttemptRunner runner;

  /** {@code shipped} are the absolute paths of external solvers' files and folders. */
  public ShippedRunner(Sweep sweep, Path solverJar, List<Path> shipped, boolean pinCores) {
    files = FileBundle.of(solverJar, sweep.inputs(), shipped);
    Set<SolverSpec> solvers = new HashSet<>();
    sweep.series().forEach(series -> series.cells().forEach(cell -> solvers.add(cell.solver())));
    setup = HostSetup.of(pinCores, solvers, shipped);
    limits = sweep.limits();
  }

  @Override
  public Outcome run(Cell cell) throws InterruptedException {
    try {
      return unpacked().run(cell, limits);
    } catch (IOException | UncheckedIOException e) {
      return Outcome.lost(
          cell,
          limits,
          "the solver and the inputs could not be unpacked: " + e,
          new Environment(ThisMachine.host(), "", "", ""));
    }
  }

  private synchronized AttemptRunner unpacked() throws IOException {
    if (folder == null) {
      folder = Path.of(SparkFiles.getRootDirectory(), "lexmapf-" + UUID.randomUUID());
    }
    if (runner == null || !files.isIn(folder)) {
      files.unpackInto(folder);
    }
    if (runner == null) {
      runner = new AttemptRunner(folder.resolve(AttemptRunner.SOLVER_JAR), folder, setup);
    }
    return runner;
  }
}
