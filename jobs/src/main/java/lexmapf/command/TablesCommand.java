package lexmapf.command;

import lexmapf.analysis.Analysis;
import lexmapf.cli.HelpOption;
import lexmapf.problem.BadInputException;
import lexmapf.store.ResultsFolder;
import lexmapf.store.ResultsWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How the Python package gets verdicts that are not stored, without deciding any itself. */
@Command(
    name = "tables",
    hidden = true,
    description = "Write the tables that grid would into another folder, even while a sweep runs.",
    footer = {"", "Example:", "  lexmapf tables results/quick --time-limit 1s --out quick-1s"})
final class TablesCommand implements Runnable {
  @Mixin SnapshotOptions results;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "Where to write them: a folder that holds no sweep.")
  String out;

  @Mixin HelpOption help;

  @Override
  public void run() {
    ResultsFolder folder = results.folder();
    ResultsFolder target = results.storage.folder(out);
    if (target.manifest().isPresent()) {
      throw new BadInputException(out + " holds a sweep: give --out another folder");
    }
    Analysis analysis = Analysis.of(folder, results.read(folder));
    try (ResultsWriter writer = target.openWriter()) {
      writer.writeGrid(analysis.snapshot().grid());
      analysis.writeTables(writer);
    }
  }
}
