package lexmapf.command;

import java.util.concurrent.Callable;
import lexmapf.analysis.Analysis;
import lexmapf.cli.ExitCode;
import lexmapf.cli.HelpOption;
import lexmapf.page.OutputFile;
import lexmapf.report.Report;
import lexmapf.store.ResultsFolder;
import lexmapf.terminal.StatusText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    description = "Write a sweep's figures and tables as one HTML page, even while it runs.",
    sortOptions = false,
    footer = {"", "Example:", "  lexmapf report results/quick --time-limit 1s --out quick-1s.html"})
final class ReportCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Mixin SnapshotOptions results;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the page to this local file (default: DIR/report/index.html).")
  @Nullable String out;

  @Mixin HelpOption help;

  @Override
  public Integer call() {
    ResultsFolder folder = results.folder();
    Analysis analysis = Analysis.of(folder, results.read(folder));
    String page =
        out == null
            ? Report.write(folder, analysis)
            : OutputFile.write(out, Report.render(folder, analysis));
    StatusText.printWarnings(analysis.allWarnings(), spec.commandLine().getErr());
    spec.commandLine().getOut().println(page);
    return ExitCode.OK;
  }
}
