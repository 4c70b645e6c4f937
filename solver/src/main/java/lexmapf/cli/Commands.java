package lexmapf.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import lexmapf.problem.BadInputException;
import lexmapf.text.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** How every command treats its arguments and its faults. */
public final class Commands {
  private Commands() {}

  /** Makes bad input one line on standard error and exit code 2. Add subcommands first. */
  public static CommandLine configure(CommandLine command) {
    return command
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(26)
        .setParameterExceptionHandler((e, args) -> refuse(e))
        .setExecutionExceptionHandler(
            (e, failed, parsed) -> {
              if (!(e instanceof BadInputException)) {
                throw e;
              }
              failed.getErr().println(e.getMessage());
              return ExitCode.BAD_INPUT;
            });
  }

  /** The jar solves, unless its first argument names another command. */
  static int runJar(List<String> args, long startNanos, PrintWriter out, PrintWriter err) {
    String first = args.isEmpty() ? "" : args.get(0);
    Callable<Integer> command =
        switch (first) {
          case "validate" -> new ValidateCommand();
          case "generate" -> new GenerateCommand();
          default -> new SolveCommand(startNanos);
        };
    CommandLine line = configure(new CommandLine(command)).setOut(out).setErr(err);
    List<String> rest = args.subList(first.equals(line.getCommandName()) ? 1 : 0, args.size());
    if (args.isEmpty()) {
      line.usage(err);
      return ExitCode.BAD_INPUT;
    }
    return line.execute(rest.toArray(String[]::new));
  }

  private static int refuse(ParameterException e) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    String hint = "";
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0).split("=", -1)[0];
      hint =
          Suggestions.didYouMean(
              word,
              word.startsWith("-")
                  ? command.optionsMap().keySet()
                  : command.subcommands().keySet());
    }
    e.getCommandLine()
        .getErr()
        .println(e.getMessage() + "." + (hint.isEmpty() ? " See --help." : hint));
    return ExitCode.BAD_INPUT;
  }
}
