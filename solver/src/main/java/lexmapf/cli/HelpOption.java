package lexmapf.cli;

import picocli.CommandLine.Option;

/** The help flag, as a picocli mixin. */
public final class HelpOption {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;
}
