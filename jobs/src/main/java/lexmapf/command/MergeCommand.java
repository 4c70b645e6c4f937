package lexmapf.command;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import lexmapf.cli.HelpOption;
import lexmapf.merge.Merge;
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
    name = "merge",
    description = "Make one results folder from several, and write its grid and report.",
    sortOptions = false,
    footer = {
      "",
      "A cell that is in several folders is decided by the one merged first. Repeat the command as"
          + " the folders grow.",
      "",
      "Example:",
      "  lexmapf merge results/mine results/yours --out results/ours"
    })
final class MergeCommand implements Runnable {
  @Spec CommandSpec command;

  @Parameters(
      paramLabel = "DIR",
      arity = "1..*",
      description = "The results folders, which stay unchanged.")
  List<String> sources;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The merged folder. It keeps what it already holds.")
  String out;

  @Option(
      names = "--time-limit",
      paramLabel = "T",
      description = "The merged folder's limit (default: the lowest of the sweeps').")
  @Nullable String timeLimit;

  @Mixin StorageOptions storage;
  @Mixin HelpOption help;

  @Override
  public void run() {
    Duration limit = timeLimit == null ? null : Durations.parse(timeLimit);
    ResultsFolder target = storage.folder(out);
    Merge.Done merged = Merge.run(sources.stream().map(storage::folder).toList(), target, limit);
    PrintWriter printed = command.commandLine().getOut();
    try (ResultsWriter writer = merged.writer()) {
      merged.lines().forEach(printed::println);
      Conclusion.write(target, writer, printed);
    }
  }
}
