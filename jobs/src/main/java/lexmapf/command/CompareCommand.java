package lexmapf.command;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import lexmapf.analysis.Analysis;
import lexmapf.analysis.HeadToHead;
import lexmapf.analysis.InstanceCells;
import lexmapf.cli.ExitCode;
import lexmapf.cli.HelpOption;
import lexmapf.grid.Warning;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.Limits;
import lexmapf.problem.BadInputException;
import lexmapf.store.Manifest;
import lexmapf.store.ResultsFolder;
import lexmapf.store.Snapshot;
import lexmapf.terminal.HeadToHeadText;
import lexmapf.text.Durations;
import lexmapf.text.Messages;
import lexmapf.text.Suggestions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "compare",
    description = "Set two algorithms, or two results folders, side by side on the same instances.",
    sortOptions = false,
    customSynopsis = {
      "lexmapf compare DIR A B [OPTIONS]",
      "       lexmapf compare DIR1 DIR2 [OPTIONS]"
    },
    footer = {"", "Example:", "  lexmapf compare results/quick lcbs-plus lcbs"})
final class CompareCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "DIR", description = "A sweep's results folder.")
  String location;

  @Parameters(
      index = "1",
      paramLabel = "A|DIR2",
      description = "An algorithm of that sweep, or a second results folder.")
  String second;

  @Parameters(index = "2", arity = "0..1", paramLabel = "B", description = "Another algorithm.")
  @Nullable String third;

  @Option(
      names = "--time-limit",
      paramLabel = "T",
      description =
          "Judge the stored attempts by this limit (default: the sweep's, or the lower of two).")
  @Nullable String timeLimit;

  @Option(names = "--json", description = "Print one JSON object, for programs.")
  boolean json;

  @Mixin HelpOption help;

  /** The JSON, and what the text is made from. */
  record Compared(double timeLimitSeconds, List<String> warnings, List<Pairing> comparisons) {}

  /** {@code algorithm} is that of both sides when they are folders, and otherwise null. */
  record Pairing(@Nullable String algorithm, @JsonUnwrapped HeadToHead result) {}

  @Override
  public Integer call() throws JsonProcessingException {
    ResultsFolder folder = ResultsFolder.at(location);
    Compared compared = third == null ? folders(folder) : algorithms(folder, third);
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(
          new ObjectMapper()
              .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
              .writeValueAsString(compared));
    } else {
      print(compared, out);
    }
    out.flush();
    return ExitCode.OK;
  }

  private Compared algorithms(ResultsFolder folder, String other) {
    Snapshot snapshot =
        Snapshot.read(folder, timeLimit == null ? null : Durations.parse(timeLimit));
    String a = algorithm(second, snapshot.manifest());
    String b = algorithm(other, snapshot.manifest());
    if (a.equals(b)) {
      throw new BadInputException("both sides are " + a + ": name two algorithms");
    }
    Analysis analysis = Analysis.of(folder, snapshot);
    List<InstanceCells> instances = InstanceCells.among(analysis.cells());
    return new Compared(
        Limits.seconds(snapshot.timeLimit()),
        analysis.allWarnings().stream()
            .filter(warning -> List.of("", a, b).contains(warning.algorithm()))
            .map(Warning::text)
            .toList(),
        List.of(new Pairing(null, HeadToHead.ofAlgorithms(a, b, instances))));
  }

  private Compared folders(ResultsFolder one) {
    Manifest manifest = one.requireManifest();
    if (algorithms(manifest).contains(second)) {
      throw new BadInputException(
          "name a second algorithm to set beside "
              + second
              + ", or write ./"
              + second
              + " for a folder");
    }
    ResultsFolder other = ResultsFolder.at(second);
    Duration limit =
        timeLimit == null
            ? Collections.min(List.of(manifest.timeLimit(), other.requireManifest().timeLimit()))
            : Durations.parse(timeLimit);
    Snapshot a = Snapshot.read(one, limit);
    Snapshot b = Snapshot.read(other, limit);
    Analysis ofA = Analysis.of(one, a);
    Analysis ofB = Analysis.of(other, b);
    Map<String, HeadToHead> results =
        HeadToHead.ofFolders(one.location(), ofA.cells(), other.location(), ofB.cells());
    if (results.isEmpty()) {
      throw new BadInputException(
          "%s and %s have no cell in common: a cell is one algorithm on one map, with the same agents and layers"
              .formatted(one.location(), other.location()));
    }
    List<String> warnings = new ArrayList<>();
    ofA.allWarnings().forEach(warning -> warnings.add("A: " + warning.text()));
    ofB.allWarnings().forEach(warning -> warnings.add("B: " + warning.text()));
    if (!cpuModels(a).equals(cpuModels(b))) {
      warnings.add("The folders ran on different CPU models, so their times are not comparable.");
    }
    return new Compared(
        Limits.seconds(limit),
        warnings,
        results.entrySet().stream().map(own -> new Pairing(own.getKey(), own.getValue())).toList());
  }

  private static Set<String> cpuModels(Snapshot snapshot) {
    return snapshot.grid().rows().stream()
        .flatMap(row -> row.tally().cpuModels().stream())
        .collect(Collectors.toSet());
  }

  /** A label, or a name that the sweep has with only one setting of its parameters. */
  private static String algorithm(String word, Manifest manifest) {
    List<String> labels = algorithms(manifest);
    List<String> settings = labels.stream().filter(label -> label.startsWith(word + "(")).toList();
    if (labels.contains(word)) {
      return word;
    }
    if (settings.size() == 1) {
      return settings.get(0);
    }
    throw new BadInputException(Suggestions.unknown("algorithm", word, labels));
  }

  private static List<String> algorithms(Manifest manifest) {
    return manifest.cells().stream().map(CellLabel::algorithm).distinct().toList();
  }

  private static void print(Compared compared, PrintWriter out) {
    HeadToHead first = compared.comparisons.get(0).result;
    out.println("A: " + first.a() + "\nB: " + first.b());
    compared.warnings.forEach(warning -> out.println("Warning: " + warning));
    for (Pairing entry : compared.comparisons) {
      out.printf(
          "%n== %s%s under a time limit of %s%n",
          entry.algorithm == null ? "" : entry.algorithm + ": ",
          Messages.count(entry.result.instances(), "instance"),
          Durations.format(Limits.duration(compared.timeLimitSeconds)));
      HeadToHeadText.print(entry.result, out);
    }
    HeadToHeadText.printNotes(out);
  }
}
