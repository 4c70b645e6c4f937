package lexmapf.command;

import java.io.PrintWriter;
import java.util.List;
import lexmapf.analysis.Analysis;
import lexmapf.analysis.InstanceCells;
import lexmapf.analysis.Ranking;
import lexmapf.grid.HostRow;
import lexmapf.host.Background;
import lexmapf.report.NextSteps;
import lexmapf.report.Report;
import lexmapf.store.ResultsFolder;
import lexmapf.store.ResultsWriter;
import lexmapf.store.Snapshot;
import lexmapf.terminal.GridText;
import lexmapf.terminal.HostText;
import lexmapf.terminal.RankingText;
import lexmapf.terminal.StatusText;

/** Writes and shows all that is derived from a folder's outcomes. */
final class Conclusion {
  private static final int FAILURES_SHOWN = 3;
  private static final int HOSTS_SHOWN = 5;

  private Conclusion() {}

  static void write(ResultsFolder folder, ResultsWriter writer, PrintWriter out) {
    writer.finish();
    Snapshot snapshot = Snapshot.read(folder);
    Background<Analysis> analysing = new Background<>(() -> Analysis.of(folder, snapshot));
    writer.writeGrid(snapshot.grid());
    Analysis analysis = analysing.result();
    writeTables(folder, analysis, writer, out);
    out.println("\nResults: " + folder.location());
    out.println("Report: " + Report.write(folder, analysis));
  }

  private static void writeTables(
      ResultsFolder folder, Analysis analysis, ResultsWriter writer, PrintWriter out) {
    Snapshot snapshot = analysis.snapshot();
    var ranking =
        new Background<>(() -> Ranking.of(analysis.reach(), InstanceCells.among(analysis.cells())));
    analysis.writeTables(writer);
    RankingText.print(ranking.result(), snapshot.timeLimit(), out);
    GridText.printBriefly(snapshot.grid(), snapshot.timeLimit(), out);
    StatusText.printWarnings(analysis.allWarnings(), out);
    StatusText.printCounts(snapshot, out);
    List<HostRow> hosts = snapshot.hosts();
    if (hosts.size() > 1) {
      HostText.print(hosts, HOSTS_SHOWN, out);
    }
    StatusText.printFailures(folder, snapshot, FAILURES_SHOWN, out);
    StatusText.printSteps(new NextSteps(folder.location(), snapshot).repairs(), out);
  }
}
