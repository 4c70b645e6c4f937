package lexmapf.command;

import java.time.Duration;
import lexmapf.cli.HelpOption;
import lexmapf.store.ResultsFolder;
import lexmapf.store.ResultsWriter;
import lexmapf.text.Durations;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "grid",
    description = "Rebuild the tables and the report from the stored outcomes, and run no cell.",
    footer = {"", "Example:", "  lexmapf grid results/quick --time-limit 1s"})
final class GridCommand implements Runnable {
  @Spec CommandSpec command;

  @Parameters(paramLabel = "DIR", description = "The results folder.")
  String location;

  @Option(
      names = "--time-limit",
      paramLabel = "T",
      description = "The folder's limit from now on, until a sweep sets another.")
  @Nullable String timeLimit;

  /** Ignored, since no Spark is started. Scripts pass it as they do to {@code sweep}. */
  @Option(names = "--master", hidden = true)
  @Nullable String master;

  @Mixin StorageOptions storage;
  @Mixin HelpOption help;

  @Override
  public void run() {
    Duration limit = timeLimit == null ? null : Durations.parse(timeLimit);
    ResultsFolder folder = storage.folder(location);
    // Before the writer, which would create the folder.
    folder.requireSweep();
    try (ResultsWriter writer = folder.openWriter()) {
      if (limit != null) {
        writer.writeManifest(folder.requireManifest().withTimeLimit(limit));
      }
      Conclusion.write(folder, writer, command.commandLine().getOut());
    }
  }
}
