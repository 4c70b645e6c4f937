package lexmapf.command;

import java.io.PrintWriter;
import lexmapf.cli.HelpOption;
import lexmapf.store.ResultsFolder;
import lexmapf.store.Snapshot;
import lexmapf.terminal.GridText;
import lexmapf.terminal.StatusText;
import lexmapf.text.Durations;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "status",
    description = "Shows what is done, missing and failed in a sweep, also while it runs.",
    footer = {"", "Example:", "  lexmapf status results/quick --grid"})
final class StatusCommand implements Runnable {
  private static final int FAILURES_SHOWN = 50;

  @Spec CommandSpec command;

  @Parameters(paramLabel = "DIR", description = "The results folder.")
  String location;

  @Option(
      names = "--time-limit",
      paramLabel = "T",
      description = "Judges by this limit, and not the sweep's.")
  @Nullable String timeLimit;

  @Option(names = "--grid", description = "Also shows the success rates so far.")
  boolean grid;

  @Option(
      names = "--all",
      description = "Lists every failure, not the first " + FAILURES_SHOWN + ".")
  boolean all;

  @Mixin HelpOption help;

  @Override
  public void run() {
    PrintWriter out = command.commandLine().getOut();
    ResultsFolder folder = ResultsFolder.at(location);
    Snapshot snapshot =
        timeLimit == null
            ? Snapshot.read(folder)
            : Snapshot.read(folder, Durations.parse(timeLimit));
    out.println("Sweep file: " + snapshot.manifest().sweepFile());
    if (grid) {
      GridText.print(snapshot.grid(), snapshot.timeLimit(), out);
    } else {
      GridText.printWarnings(snapshot.grid(), out);
    }
    StatusText.printCounts(snapshot, out);
    StatusText.printFailures(folder, snapshot, all ? Integer.MAX_VALUE : FAILURES_SHOWN, out);
  }
}
