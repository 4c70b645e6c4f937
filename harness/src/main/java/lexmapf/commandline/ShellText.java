package lexmapf.commandline;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Shows an argument list so that a person can paste it into a POSIX shell. */
public final class ShellText {
  private ShellText() {}

  public static String of(List<String> arguments) {
    return arguments.stream().map(ShellText::quote).collect(joining(" "));
  }

  private static String quote(String argument) {
    return argument.matches("[\\w@%+=:,./-]+")
        ? argument
        : "'" + argument.replace("'", "'\\''") + "'";
  }
}
