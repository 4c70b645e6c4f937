package lexmapf.command;

import java.io.PrintWriter;
import java.util.List;
import lexmapf.analysis.Ranking;
import lexmapf.cli.HelpOption;
import lexmapf.grid.Reach;
import lexmapf.report.NextSteps;
import lexmapf.store.ResultsFolder;
import lexmapf.store.Snapshot;
import lexmapf.terminal.GridText;
import lexmapf.terminal.HostText;
import lexmapf.terminal.RankingText;
import lexmapf.terminal.StatusText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "status",
    description = "Show what is done, missing and failed in a sweep, also while it runs.",
    footer = {"", "Example:", "  lexmapf status results/quick --grid"})
final class StatusCommand implements Runnable {
  private static final int FAILURES_SHOWN = 50;
  private static final int HOSTS_SHOWN = 20;

  @Spec CommandSpec command;

  @Mixin SnapshotOptions results;

  @Option(names = "--grid", description = "Also show the reach and the success rates so far.")
  boolean grid;

  @Option(names = "--all", description = "List every failure and every host, not only the first.")
  boolean all;

  @Mixin HelpOption help;

  @Override
  public void run() {
    PrintWriter out = command.commandLine().getOut();
    ResultsFolder folder = results.folder();
    Snapshot snapshot = results.read(folder);
    NextSteps next = new NextSteps(folder.location(), snapshot);
    out.println(next.origin().name() + ": " + next.origin().value());
    if (grid) {
      RankingText.print(
          Ranking.of(Reach.among(snapshot.cells()), List.of()), snapshot.timeLimit(), out);
      GridText.print(snapshot.grid(), snapshot.timeLimit(), out);
    }
    StatusText.printWarnings(snapshot.warnings(), out);
    StatusText.printCounts(snapshot, out);
    HostText.print(snapshot.hosts(), all ? Integer.MAX_VALUE : HOSTS_SHOWN, out);
    StatusText.printFailures(folder, snapshot, all ? Integer.MAX_VALUE : FAILURES_SHOWN, out);
    StatusText.printSteps(next.all(), out);
  }
}
