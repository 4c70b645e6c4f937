package lexmapf.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import lexmapf.cli.Commands;
import lexmapf.cli.ExitCode;
import lexmapf.cli.GenerateCommand;
import lexmapf.cli.HelpOption;
import lexmapf.cli.SolveCommand;
import lexmapf.cli.ValidateCommand;
import lexmapf.spark.ClusterException;
import lexmapf.store.StoreException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The entry point of the jobs jar. */
@Command(
    name = "lexmapf",
    description = "Benchmarks and solves multi-objective multi-agent path finding.",
    versionProvider = Main.Version.class,
    subcommands = {
      SweepCommand.class,
      StatusCommand.class,
      GridCommand.class,
      ReportCommand.class,
      CompareCommand.class,
      MergeCommand.class,
      AnimateCommand.class,
      ReproduceCommand.class,
      SolveCommand.class,
      ValidateCommand.class,
      GenerateCommand.class,
      FetchCommand.class,
      CompletionCommand.class,
      TablesCommand.class,
    },
    footer = {
      "",
      "Each command has its own --help. In a checkout, 'lexmapf test' runs all tests.",
      "",
      "Example:",
      "  lexmapf sweep conf/quick.yaml"
    })
public final class Main {
  @Mixin HelpOption help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  public static void main(String[] args) {
    CommandLine command =
        commandLine()
            .setOut(new PrintWriter(System.out, true, UTF_8))
            .setErr(new PrintWriter(System.err, true, UTF_8));
    int code = command.execute(args.length == 0 ? new String[] {"--help"} : args);
    // Under YARN, an application that calls exit counts as failed, whatever its code.
    if (code != 0 || !System.getProperty("spark.master", "").equals("yarn")) {
      System.exit(code);
    }
  }

  static CommandLine commandLine() {
    CommandLine command = Commands.configure(new CommandLine(new Main()));
    IExecutionExceptionHandler badInput = command.getExecutionExceptionHandler();
    return command.setExecutionExceptionHandler(
        (e, failed, parsed) -> {
          if (e instanceof StoreException || e instanceof ClusterException) {
            failed.getErr().println(e.getMessage());
          } else if (e instanceof UncheckedIOException io) {
            failed.getErr().println(io.getMessage() + ": " + io.getCause());
          } else {
            return badInput.handleExecutionException(e, failed, parsed);
          }
          return ExitCode.INTERNAL_FAULT;
        });
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"lexmapf " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
