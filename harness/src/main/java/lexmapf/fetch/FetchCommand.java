package lexmapf.fetch;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import lexmapf.cli.ExitCode;
import lexmapf.cli.HelpOption;
import lexmapf.problem.BadInputException;
import lexmapf.text.Messages;
import lexmapf.text.UserPaths;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code fetch}. */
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
public final class FetchCommand implements Callable<Integer> {
  private static final List<String> ARCHIVES =
      List.of("mapf-map.zip", "mapf-scen-random.zip", "mapf-scen-even.zip");
  private static final String CREDIT =
      """
      These are the MovingAI MAPF benchmarks, under the Open Data Commons Attribution License.
      Please cite Stern et al., "Multi-Agent Pathfinding: Definitions, Variants, and Benchmarks"
      (SoCS 2019), and Sturtevant, "Benchmarks for Grid-Based Pathfinding" (2012).
      """;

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
    PrintWriter progress = spec.commandLine().getErr();
    List<String> archives = from.stream().flatMap(source -> archives(source).stream()).toList();
    try (StagingFolder staging = StagingFolder.of(UserPaths.of(out))) {
      Benchmark benchmark = new Benchmark(staging.content());
      for (String archive : archives) {
        benchmark.unpack(
            archive,
            isUrl(archive)
                ? Download.to(staging.scratchFile(), url(archive), progress)
                : UserPaths.of(archive));
      }
      benchmark.addCredit(CREDIT);
      staging.publish();
      spec.commandLine()
          .getOut()
          .println(benchmark.summary() + " in " + out + "\n\n" + CREDIT.strip());
      spec.commandLine().getOut().flush();
    } catch (IOException e) {
      throw new BadInputException("cannot write to " + out + ": " + UserPaths.cause(e), e);
    }
    return ExitCode.OK;
  }

  private static List<String> archives(String source) {
    boolean isFolder =
        isUrl(source)
            ? !String.valueOf(url(source).getPath()).toLowerCase(Locale.ROOT).endsWith(".zip")
            : Files.isDirectory(UserPaths.of(source));
    String folder = source.endsWith("/") ? source : source + "/";
    return isFolder ? ARCHIVES.stream().map(name -> folder + name).toList() : List.of(source);
  }

  private static boolean isUrl(String source) {
    return source.contains("://");
  }

  private static URI url(String source) {
    try {
      return new URI(source.replace(" ", "%20"));
    } catch (URISyntaxException e) {
      throw new BadInputException(Messages.quote(source) + " is no URL: " + e.getReason(), e);
    }
  }
}
