package lexmapf.cli;

import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import lexmapf.algorithm.AlgorithmSpec;
import lexmapf.text.Durations;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to solve and answer. See {@link PlainArguments} for their rules. */
final class SearchOptions {
  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      completionCandidates = AlgorithmNames.class,
      description = "One of ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  String algorithm = AlgorithmSpec.DEFAULT_NAME;

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      description = "How far the front of bb-mo-cbs-eps or -pex may be off.")
  @Nullable String epsilon;

  @Option(names = "--k", paramLabel = "K", description = "The most plans that bb-mo-cbs-k returns.")
  @Nullable String k;

  @Option(
      names = "--weights",
      paramLabel = "W1,W2,...",
      description = "The weights of weighted-cbs, in priority order.")
  @Nullable String weights;

  @Option(
      names = "--gap",
      paramLabel = "G",
      description =
          "End lcbs-plus or lex-lns once (cost - bound) / cost is at most G in the first objective.")
  @Nullable String gap;

  @Option(
      names = "--without",
      paramLabel = "A,B,...",
      description = "Techniques to switch off, for an ablation.")
  @Nullable String without;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Seeds the random choices of lex-lns or lcbs-plus (default: 1).")
  @Nullable String seed;

  @Option(
      names = "--time-limit",
      paramLabel = "T",
      description =
          "Seconds, or with a unit as in 90s or 2m. Reading counts too (default: ${DEFAULT-VALUE}).")
  String timeLimit = "60s";

  @Option(names = "--json", description = "Print one JSON object, with the paths.")
  boolean json;

  @Option(names = "--exit-with-stdin", description = "Stop at once when standard input closes.")
  boolean exitWithStdin;

  AlgorithmSpec algorithm() {
    Map<String, String> given = new LinkedHashMap<>();
    putIfGiven(given, "epsilon", epsilon);
    putIfGiven(given, "k", k);
    putIfGiven(given, "weights", weights);
    putIfGiven(given, "gap", gap);
    putIfGiven(given, "without", without);
    return AlgorithmSpec.of(algorithm, given);
  }

  Duration timeLimit() {
    return Durations.parse(timeLimit);
  }

  private static void putIfGiven(Map<String, String> given, String name, @Nullable String value) {
    if (value != null) {
      given.put(name, value);
    }
  }

  static final class AlgorithmNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return AlgorithmSpec.names().iterator();
    }
  }
}
