package lexmapf.fetch;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import lexmapf.problem.BadInputException;
import lexmapf.text.Messages;
import lexmapf.text.UserPaths;

/** Fills a data folder from the benchmark's zips, wholly or not at all. */
public final class Fetch {
  private static final List<String> ARCHIVES =
      List.of("mapf-map.zip", "mapf-scen-random.zip", "mapf-scen-even.zip");
  private static final String CREDIT =
      """
      These are the MovingAI MAPF benchmarks, under the Open Data Commons Attribution License.
      Please cite Stern et al., "Multi-Agent Pathfinding: Definitions, Variants, and Benchmarks"
      (SoCS 2019), and Sturtevant, "Benchmarks for Grid-Based Pathfinding" (2012).
      """;

  private Fetch() {}

  /**
   * Returns what was unpacked, with the credit that is due.
   *
   * @param sources each a zip, or a folder with the three zips, by path or URL
   */
  public static String into(String folder, List<String> sources, PrintWriter progress) {
    List<String> archives = sources.stream().flatMap(source -> archives(source).stream()).toList();
    try (StagingFolder staging = StagingFolder.of(UserPaths.of(folder))) {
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
      return benchmark.summary() + " in " + folder + "\n\n" + CREDIT.strip();
    } catch (IOException e) {
      throw new BadInputException("cannot write to " + folder + ": " + UserPaths.cause(e), e);
    }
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
