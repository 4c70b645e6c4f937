package lexmapf.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import lexmapf.attempt.AttemptRunner;
import lexmapf.cli.HelpOption;
import lexmapf.commandline.ShellText;
import lexmapf.host.ScratchFolder;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.problem.BadInputException;
import lexmapf.spark.ShippedFiles;
import lexmapf.store.ResultsFolder;
import lexmapf.text.Durations;
import lexmapf.text.UserPaths;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code reproduce}. */
@Command(
    name = "reproduce",
    description = "Run one stored cell again on this machine, and store nothing.",
    footer = {
      "",
      "Exit codes: 0 a valid plan in time, 1 none, 2 bad input.",
      "",
      "Example:",
      "  lexmapf reproduce results/quick 3fa9c1 --keep debug"
    })
final class ReproduceCommand implements Callable<Integer> {

  @Spec CommandSpec spec;
  @Mixin StorageOptions storage;
  @Mixin HelpOption help;

  @Parameters(index = "0", paramLabel = "DIR", description = "A sweep's results folder.")
  String location;

  @Parameters(index = "1", paramLabel = "CELL", description = "A cell id, or its start.")
  String cellId;

  @Option(names = "--time-limit", paramLabel = "T", description = "In place of the stored limit.")
  @Nullable String timeLimit;

  @Option(
      names = "--keep",
      paramLabel = "FOLDER",
      description =
          "Run in this new folder, and leave the inputs, the solver and its answer there.")
  @Nullable String keep;

  @Override
  public Integer call() throws InterruptedException {
    ResultsFolder results = storage.folder(location);
    Outcome stored = results.find(cellId);
    Limits limits =
        timeLimit == null
            ? stored.limits()
            : new Limits(Durations.parse(timeLimit), stored.limits().memoryBytes());
    PrintWriter out = spec.commandLine().getOut();
    try (ScratchFolder scratch = ScratchFolder.create();
        ShippedFiles staging = new ShippedFiles()) {
      Path folder = keep == null ? scratch.path() : newFolder(keep);
      Path jar = Files.copy(staging.solverJar(), folder.resolve(AttemptRunner.SOLVER_JAR));
      results.copyInputs(stored.cell().problem().files(), folder);
      out.println("stored:  " + describe(stored));
      out.flush();
      Outcome again = new AttemptRunner(jar, folder).runIn(folder, stored.cell(), limits);
      out.println("now:     " + describe(again));
      out.println("command: " + ShellText.of(again.diagnosis().command()));
      out.print(again.diagnosis().stderrTail().replaceAll("[\\p{Cc}&&[^\n\t]]", ""));
      out.flush();
      return again.status().isSuccess() ? 0 : 1;
    } catch (IOException e) {
      throw new BadInputException(
          "cannot write to "
              + (keep == null ? "the temporary folder" : keep)
              + ": "
              + UserPaths.cause(e),
          e);
    }
  }

  private static Path newFolder(String name) throws IOException {
    Path folder = UserPaths.of(name);
    if (Files.exists(folder)) {
      throw new BadInputException(name + " exists already: give --keep a new folder");
    }
    return Files.createDirectories(folder);
  }

  private static String describe(Outcome outcome) {
    String cause = outcome.diagnosis().cause();
    return String.format(
        Locale.ROOT,
        "%s%s after %.2f s, build %s%s",
        outcome.status().label(),
        outcome.answer().cost() == null ? "" : " " + outcome.answer().cost(),
        outcome.usage().wallSeconds(),
        outcome.environment().solverBuild(),
        cause.isEmpty() ? "" : ": " + cause);
  }
}
