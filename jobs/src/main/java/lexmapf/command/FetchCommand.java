package lexmapf.command;

import java.util.List;
import java.util.concurrent.Callable;
import lexmapf.cli.ExitCode;
import lexmapf.cli.HelpOption;
import lexmapf.fetch.Fetch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "fetch",
    description = "Download and unpack the MovingAI maps and scenarios.",
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  lexmapf fetch --out data",
      "  lexmapf fetch --out data --from mapf-map.zip --from mapf-scen-random.zip"
    })
final class FetchCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The data folder (default: ${DEFAULT-VALUE}).")
  String out = "data";

  @Option(
      names = "--from",
      paramLabel = "SOURCE",
      defaultValue = "https://movingai.com/benchmarks/mapf/",
      description =
          "A zip, by path or URL, or a folder or mirror URL with mapf-map.zip, mapf-scen-random.zip"
              + " and mapf-scen-even.zip. It can repeat (default: ${DEFAULT-VALUE}).")
  List<String> from;

  @Mixin HelpOption help;

  @Override
  public Integer call() {
    String summary = Fetch.into(out, from, spec.commandLine().getErr());
    spec.commandLine().getOut().println(summary);
    spec.commandLine().getOut().flush();
    return ExitCode.OK;
  }
}
