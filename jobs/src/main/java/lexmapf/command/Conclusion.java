package lexmapf.command;

import java.io.PrintWriter;
import lexmapf.analysis.Analysis;
import lexmapf.analysis.InstanceCells;
import lexmapf.analysis.Ranking;
import lexmapf.grid.Grid;
import lexmapf.host.Background;
import lexmapf.outcome.Limits;
import lexmapf.report.NextSteps;
import lexmapf.report.Report;
import lexmapf.spark.Cluster;
import lexmapf.spark.GridJob;
import lexmapf.store.ResultsFolder;
import lexmapf.store.ResultsWriter;
import lexmapf.store.Snapshot;
import lexmapf.terminal.GridText;
import lexmapf.terminal.RankingText;
import lexmapf.terminal.StatusText;
import org.jspecify.annotations.Nullable;

/** Writes and shows all that is derived from a folder's outcomes. */
final class Conclusion {
  private static final int FAILURES_SHOWN = 3;

  private Conclusion() {}

  /** Without a cluster, the driver adds up the grid itself. */
  static void write(
      ResultsFolder folder, ResultsWriter writer, @Nullable Cluster cluster, PrintWriter out) {
    writer.finish();
    Snapshot snapshot = Snapshot.read(folder);
    Background<Analysis> analysing = new Background<>(() -> Analysis.of(folder, snapshot));
    double limit = Limits.seconds(snapshot.timeLimit());
    Grid grid = cluster == null ? snapshot.grid() : GridJob.run(cluster, snapshot.cells(), limit);
    writer.writeGrid(grid);
    Analysis analysis = analysing.result();
    writeTables(folder, analysis, grid, writer, out);
    out.println("\nResults: " + folder.location());
    out.println("Report: " + Report.write(folder, analysis));
  }

  private static void writeTables(
      ResultsFolder folder, Analysis analysis, Grid grid, ResultsWriter writer, PrintWriter out) {
    Snapshot snapshot = analysis.snapshot();
    var ranking =
        new Background<>(() -> Ranking.of(analysis.reach(), InstanceCells.among(analysis.cells())));
    analysis.writeTables(writer);
    RankingText.print(ranking.result(), snapshot.timeLimit(), out);
    GridText.printBriefly(grid, snapshot.timeLimit(), out);
    analysis.warnings().forEach(warning -> out.println("Warning: " + warning));
    StatusText.printCounts(snapshot, out);
    StatusText.printFailures(folder, snapshot, FAILURES_SHOWN, out);
    StatusText.printSteps(new NextSteps(folder.location(), snapshot).repairs(), out);
  }
}
