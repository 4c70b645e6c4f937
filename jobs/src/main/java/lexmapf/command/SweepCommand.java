package lexmapf.command;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import lexmapf.agenda.Agenda;
import lexmapf.agenda.CellFilter;
import lexmapf.agenda.Rerun;
import lexmapf.attempt.SolverBuild;
import lexmapf.cli.HelpOption;
import lexmapf.outcome.SolverSpec;
import lexmapf.spark.Cluster;
import lexmapf.spark.Dispatcher;
import lexmapf.spark.ShippedFiles;
import lexmapf.spark.SparkSettings;
import lexmapf.store.Manifest;
import lexmapf.store.ResultsFolder;
import lexmapf.store.ResultsWriter;
import lexmapf.sweep.FileNames;
import lexmapf.sweep.MemorySizes;
import lexmapf.sweep.Sweep;
import lexmapf.sweep.SweepFile;
import lexmapf.terminal.Quantities;
import lexmapf.text.Durations;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "sweep",
    description = "Run the cells of a sweep file that have no outcome yet, and write the report.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Examples:",
      "  lexmapf sweep conf/quick.yaml --out results/quick",
      "  lexmapf sweep conf/quick.yaml --rerun timeout --time-limit 10s --algorithm lcbs --dry-run"
    })
final class SweepCommand implements Callable<Integer> {
  private static final int INTERRUPTED = 130;

  @Spec CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "The sweep file.")
  String file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The results folder, a path or Hadoop URI. Default: results/NAME for NAME.yaml.")
  @Nullable String out;

  @Option(names = "--data", paramLabel = "DIR", description = "In place of the file's 'data'.")
  @Nullable String data;

  @Option(names = "--time-limit", paramLabel = "T", description = "Per cell, as in 90s or 2m.")
  @Nullable String timeLimit;

  @Option(names = "--memory-limit", paramLabel = "SIZE", description = "Per cell, as in 4g.")
  @Nullable String memoryLimit;

  @Option(
      names = "--rerun",
      paramLabel = "WHAT",
      split = ",",
      completionCandidates = RerunWords.class,
      description = "Also run these cells again: ${COMPLETION-CANDIDATES}.")
  List<String> rerun = new ArrayList<>();

  @Mixin FilterOptions narrowing;

  @Option(names = "--dry-run", description = "Print how much would run, and change nothing.")
  boolean dryRun;

  @Mixin SparkOptions spark;
  @Mixin HelpOption help;

  @Override
  public Integer call() throws InterruptedException {
    Rerun again = Rerun.of(rerun);
    CellFilter filter = narrowing.filter();
    SparkSettings settings = spark.settings();
    Sweep sweep = SweepFile.read(file, overrides(), settings.hadoop());
    filter.check(sweep.labels());
    ResultsFolder folder = ResultsFolder.at(out == null ? defaultOut() : out, settings.hadoop());
    try (ShippedFiles staging = new ShippedFiles()) {
      Function<SolverSpec, String> builds = builds(staging);
      if (dryRun) {
        announce(sweep, new Agenda(sweep, folder.histories(), again, filter, builds));
        return 0;
      }
      try (ResultsWriter writer = folder.openWriter()) {
        Agenda agenda = new Agenda(sweep, folder.histories(), again, filter, builds);
        announce(sweep, agenda);
        writer.addInputs(sweep.inputs());
        writer.writeManifest(
            new Manifest(
                sweep.limits().time(),
                sweep.file(),
                sweep.text(),
                lastingFlags(sweep),
                sweep.labels()));
        agenda.takeInferred().forEach(writer::add);
        if (agenda.left() == 0) {
          Conclusion.write(folder, writer, null, out());
          return 0;
        }
        try (Cluster cluster = new Cluster(settings, staging)) {
          CellRun run =
              new CellRun(agenda, cluster, new Dispatcher(cluster, sweep, builds), writer);
          if (!run.run(command.commandLine().getErr())) {
            return INTERRUPTED;
          }
          Conclusion.write(folder, writer, cluster, out());
          return 0;
        }
      }
    }
  }

  private SweepFile.Overrides overrides() {
    return new SweepFile.Overrides(
        data,
        timeLimit == null ? null : Durations.parse(timeLimit),
        memoryLimit == null ? null : MemorySizes.parse(memoryLimit));
  }

  /** The flags without which a later run would take other inputs, limits or machines. */
  private List<String> lastingFlags(Sweep sweep) {
    List<String> flags = new ArrayList<>();
    if (data != null) {
      flags.addAll(List.of("--data", sweep.data()));
    }
    if (memoryLimit != null) {
      flags.addAll(List.of("--memory-limit", memoryLimit));
    }
    flags.addAll(spark.lastingFlags());
    return flags;
  }

  private String defaultOut() {
    return "results/" + FileNames.stem(file);
  }

  /** Hashes each solver's file once. */
  private static Function<SolverSpec, String> builds(ShippedFiles staging) {
    Map<SolverSpec, String> known = new HashMap<>();
    return solver -> known.computeIfAbsent(solver, one -> SolverBuild.of(one, staging.solverJar()));
  }

  private void announce(Sweep sweep, Agenda agenda) {
    out()
        .println(
            Quantities.number(agenda.left())
                + " of "
                + Quantities.cells(sweep.labels().size())
                + " to run"
                + (agenda.skipped() == 0
                    ? ""
                    : ", " + Quantities.number(agenda.skipped()) + " skipped")
                + ": at most "
                + Quantities.coreHours(agenda.left() * sweep.limits().seconds())
                + " with a time limit of "
                + Durations.format(sweep.limits().time()));
  }

  private PrintWriter out() {
    return command.commandLine().getOut();
  }

  static final class RerunWords implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Rerun.words().iterator();
    }
  }
}
