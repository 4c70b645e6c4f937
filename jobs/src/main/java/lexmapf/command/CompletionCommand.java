package lexmapf.command;

import lexmapf.cli.HelpOption;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Print a script that gives bash and zsh tab completion for lexmapf.",
    footer = {"", "Example:", "  source <(lexmapf completion)"})
final class CompletionCommand implements Runnable {
  @Spec CommandSpec command;
  @Mixin HelpOption help;

  @Override
  public void run() {
    command
        .commandLine()
        .getOut()
        .println(AutoComplete.bash("lexmapf", command.root().commandLine()));
  }
}
