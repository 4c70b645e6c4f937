package lexmapf.command;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import lexmapf.agenda.Agenda;
import lexmapf.agenda.CellFilter;
import lexmapf.agenda.Rerun;
import lexmapf.agenda.Scheduler;
import lexmapf.cli.HelpOption;
import lexmapf.problem.BadInputException;
import lexmapf.spark.Cluster;
import lexmapf.spark.Dispatcher;
import lexmapf.spark.ShippedFiles;
import lexmapf.spark.ShippedRunner;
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
      "Exit codes: 0 done, 1 a fault, 2 bad input, 75 some cells could not be measured.",
      "",
      "Examples:",
      "  lexmapf sweep conf/quick.yaml --out results/quick",
      "  lexmapf sweep conf/quick.yaml --rerun timeout --time-limit 10s --algorithm lcbs --dry-run"
    })
final class SweepCommand implements Callable<Integer> {
  private static final int INTERRUPTED = 130;

  /** The code that sysexits.h has for a temporary failure. */
  private static final int CELLS_LOST = 75;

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

  /** In MB, for {@code scripts/slurm}, which sizes the workers by it. */
  @Option(names = "--print-memory-limit", hidden = true)
  boolean printMemoryLimit;

  @Mixin HostOptions hosts;
  @Mixin SparkOptions spark;
  @Mixin HelpOption help;

  @Override
  public Integer call() throws InterruptedException {
    SparkSettings settings = spark.settings();
    try (ShippedFiles staging = new ShippedFiles()) {
      Ran ran = run(settings, staging);
      if (ran == null) {
        return 0;
      }
      try (ResultsWriter writer = ran.writer) {
        if (ran.interrupted) {
          return INTERRUPTED;
        }
        Conclusion.write(ran.folder, writer, out());
        return reportLost(ran.lostCauses);
      }
    }
  }

  /** What is kept of a run. Its cells are not, since the conclusion needs their memory. */
  private record Ran(
      ResultsFolder folder, ResultsWriter writer, boolean interrupted, List<String> lostCauses) {}

  /** Null if it was only asked to print something. */
  private @Nullable Ran run(SparkSettings settings, ShippedFiles staging)
      throws InterruptedException {
    Rerun again = Rerun.of(rerun);
    CellFilter filter = narrowing.filter();
    double speedFactor = hosts.speedFactor();
    String location = resultsLocation(settings);
    Sweep sweep = SweepFile.read(file, overrides(), settings.hadoop());
    filter.check(sweep.labels());
    List<String> flags = lastingFlags(sweep);
    if (printMemoryLimit) {
      out().println(sweep.limits().memoryBytes() >> 20);
      return null;
    }
    sweep.notices().forEach(line -> err().println("warning: " + line));
    sweep.warnings().forEach(warning -> err().println("warning: " + warning.text()));
    ResultsFolder folder = ResultsFolder.at(location, settings.hadoop());
    SolversOnDisk solvers = new SolversOnDisk(sweep, staging.solverJar());
    Supplier<Agenda> plan =
        () -> new Agenda(sweep, folder.histories(), again, filter, solvers::build, speedFactor);
    List<String> watched = again.stale() ? solvers.watched() : List.of();
    if (dryRun) {
      announce(sweep, plan.get(), watched);
      return null;
    }
    ResultsWriter writer = folder.openWriter();
    try {
      Agenda agenda = plan.get();
      announce(sweep, agenda, watched);
      writer.addInputs(sweep.inputs());
      writer.writeSolverNotes(solvers.notes());
      writer.writeManifest(
          new Manifest(
              sweep.limits().time(),
              sweep.file(),
              sweep.text(),
              flags,
              sweep.labels(),
              sweep.skipAfter(),
              speedFactor));
      agenda.takeInferred().forEach(writer::add);
      if (agenda.left() == 0) {
        return new Ran(folder, writer, false, List.of());
      }
      ShippedRunner runner = hosts.runner(sweep, staging.solverJar());
      try (Cluster cluster = new Cluster(settings, staging)) {
        Scheduler scheduler = new Scheduler(agenda, settings.faultPolicy(), SweepCommand::millis);
        CellRun run = new CellRun(scheduler, new Dispatcher(cluster, scheduler, runner), writer);
        boolean ended = run.run(err());
        if (ended) {
          // A solver may have been rebuilt meanwhile.
          writer.writeSolverNotes(new SolversOnDisk(sweep, staging.solverJar()).notes());
        }
        return new Ran(folder, writer, !ended, run.lostCauses());
      }
    } catch (RuntimeException | InterruptedException e) {
      try (writer) {
        throw e;
      }
    }
  }

  private int reportLost(List<String> causes) {
    if (causes.isEmpty()) {
      return 0;
    }
    err()
        .println(
            "\nFaults of the hosts or the harness kept "
                + Quantities.cells(causes.size())
                + " from being measured. No rate counts these runs. Mend the cause, and run the same"
                + " command again. The first: "
                + causes.get(0));
    return CELLS_LOST;
  }

  /** YARN and Kubernetes discard the folder in which they start a driver. */
  private String resultsLocation(SparkSettings settings) {
    String location = out == null ? "results/" + FileNames.stem(file) : out;
    if (settings.isClusterMode() && !location.matches("(?s)(?!file:)[A-Za-z][\\w+.-]*:/.*")) {
      if (!location.matches("(?s)(file:)?/.*")) {
        throw new BadInputException(
            "with --deploy-mode cluster, "
                + location
                + " would be discarded with the driver's working folder: give --out a URI, such as"
                + " hdfs:///results/NAME, or an absolute path on a shared disk");
      }
      err()
          .println("Warning: " + location + " is lost with the driver, unless its disk is shared.");
    }
    return location;
  }

  private static long millis() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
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
    flags.addAll(hosts.lastingFlags());
    flags.addAll(spark.lastingFlags());
    return flags;
  }

  private void announce(Sweep sweep, Agenda agenda, List<String> watched) {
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
    watched.forEach(out()::println);
  }

  private PrintWriter out() {
    return command.commandLine().getOut();
  }

  private PrintWriter err() {
    return command.commandLine().getErr();
  }

  static final class RerunWords implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Rerun.words().iterator();
    }
  }
}
