package lexmapf.attempt;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import lexmapf.host.ScratchFolder;
import lexmapf.outcome.Answer;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Check;
import lexmapf.outcome.Diagnosis;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Environment;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.SolverSpec;
import lexmapf.outcome.ThisMachine;
import lexmapf.outcome.Usage;
import lexmapf.problem.BadInputException;
import lexmapf.problem.Instance;

/** Runs cells, each as a child process. One runner serves any number of threads. */
public final class AttemptRunner {
  /** What the solver jar is called beside a cell's inputs, and in the commands that are shown. */
  public static final String SOLVER_JAR = "lexmapf-solver.jar";

  private static final int LONGEST_CAUSE = 400;

  private final Path solverJar;
  private final Path inputs;
  private final SolverJvm jvm;
  private final String host = ThisMachine.host();
  private final String cpuModel = ThisMachine.cpuModel();
  private final Map<SolverSpec, String> externalBuilds = new ConcurrentHashMap<>();

  /** {@code inputs} is a local folder that holds the cells' files under their stored names. */
  public AttemptRunner(Path solverJar, Path inputs) {
    this(solverJar, inputs, SolverJvm.defaultCache());
  }

  AttemptRunner(Path solverJar, Path inputs, Path cache) {
    this.solverJar = solverJar;
    this.inputs = inputs.toAbsolutePath();
    try {
      jvm = new SolverJvm(solverJar, cache);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the solver jar " + solverJar, e);
    }
  }

  /**
   * Whatever goes wrong with the cell becomes its outcome.
   *
   * @throws InterruptedException once the solver's processes are gone; there is no outcome then
   */
  public Outcome run(Cell cell, Limits limits) throws InterruptedException {
    try (ScratchFolder scratch = ScratchFolder.create()) {
      return runIn(scratch.path(), cell, limits);
    } catch (IOException e) {
      return lost(cell, limits, "", e);
    }
  }

  /** Like {@link #run}, but the solver works in {@code folder}, and its files stay there. */
  public Outcome runIn(Path folder, Cell cell, Limits limits) throws InterruptedException {
    String build = "";
    try {
      build =
          cell.solver() instanceof SolverSpec.BuiltIn
              ? jvm.build()
              : externalBuilds.computeIfAbsent(
                  cell.solver(), solver -> SolverBuild.of(solver, solverJar));
      Instance instance = cell.problem().instanceIn(inputs);
      Path scratch = folder.toAbsolutePath();
      Judged judged =
          cell.solver() instanceof SolverSpec.External external
              ? runExternal(
                  external, new ExternalLauncher(cell.problem(), instance, limits, inputs, scratch))
              : runBuiltIn(cell, instance, limits, scratch);
      return outcome(cell, judged, new Environment(host, cpuModel, ThisMachine.jvm(), build));
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return lost(cell, limits, build, e);
    }
  }

  private record Judged(Judgement judgement, List<String> command) {}

  private Judged runBuiltIn(Cell cell, Instance instance, Limits limits, Path scratch)
      throws IOException, InterruptedException {
    SolverSpec.BuiltIn solver = (SolverSpec.BuiltIn) cell.solver();
    Launch launch = BuiltInLauncher.launch(jvm, cell.problem(), solver, limits, inputs, scratch);
    ProcessRun run = LimitedProcess.run(launch, limits);
    Judgement judgement = judge(run, launch.answer(), AnswerFormat.JSON, instance, limits, false);
    if (judgement.reply().claims().status() == null
        && judgement.status() != AttemptStatus.CRASHED) {
      // It met a limit and could not answer, as happens in a long garbage collection.
      Judgement checkpoint =
          judge(
              run,
              BuiltInLauncher.checkpointIn(scratch),
              AnswerFormat.JSON,
              instance,
              limits,
              false);
      judgement = checkpoint.reply().check() == Check.PASSED ? checkpoint : judgement;
    }
    return new Judged(judgement, BuiltInLauncher.shown(cell.problem(), solver, limits));
  }

  private static Judged runExternal(SolverSpec.External solver, ExternalLauncher launcher)
      throws IOException, InterruptedException {
    Launch launch = launcher.launch(solver);
    ProcessRun run = LimitedProcess.run(launch, launcher.limits());
    return new Judged(
        judge(
            run,
            launch.answer(),
            solver.format(),
            launcher.instance(),
            launcher.limits(),
            solver.complete()),
        launcher.shown(launch));
  }

  private static Judgement judge(
      ProcessRun run,
      Path answer,
      AnswerFormat format,
      Instance instance,
      Limits limits,
      boolean complete)
      throws IOException {
    Reply reply;
    if (run.stoppedAt() == Ending.OUTPUT_LIMIT
        || !Files.isRegularFile(answer)
        || Files.size(answer) == 0) {
      reply = Reply.NONE;
    } else {
      reply =
          format == AnswerFormat.JSON
              ? JsonReply.read(answer, instance)
              : PathsReply.read(Files.readAllBytes(answer), format, instance);
    }
    boolean endedInTime = run.stoppedAt() == null && run.wallSeconds() <= limits.seconds();
    return new Judgement(
        run,
        reply,
        endedInTime ? run.wallSeconds() : run.secondsAtWriting(answer),
        limits,
        complete);
  }

  private static Outcome outcome(Cell cell, Judged judged, Environment environment) {
    Judgement judgement = judged.judgement();
    ProcessRun run = judgement.run();
    Reply reply = judgement.reply();
    AttemptStatus status = judgement.status();
    Answer found = reply.answer();
    double cpuSeconds = Math.max(run.cpuSeconds(), reply.claims().cpuSeconds());
    long peakBytes = Math.max(run.peakBytes(), reply.claims().peakBytes());
    return new Outcome(
        Outcome.newAttemptId(),
        Instant.ofEpochMilli(run.startMillis()),
        cell,
        judgement.limits(),
        status,
        new Diagnosis(
            judgement.ending(),
            run.exitCode(),
            reply.claims().status(),
            reply.check(),
            oneLine(judgement.cause()),
            run.stderrTail(),
            judged.command()),
        status.isSuccess()
            ? found
            : new Answer(null, null, null, found.lowerBound(), null, found.statistics()),
        new Usage(
            run.wallSeconds(),
            status.isSuccess() ? judgement.firstPlanSeconds() : null,
            cpuSeconds > 0 ? cpuSeconds : null,
            peakBytes > 0 ? peakBytes : null),
        environment);
  }

  private Outcome lost(Cell cell, Limits limits, String build, Throwable fault)
      throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException("interrupted during " + fault);
    }
    String cause =
        fault instanceof BadInputException
            ? fault.getMessage()
            : "the harness failed on " + host + ": " + fault;
    return Outcome.lost(cell, limits, oneLine(String.valueOf(cause)), build);
  }

  /** A cause is printed on terminals, and may quote whatever a solver wrote. */
  private static String oneLine(String cause) {
    String line = cause.replaceAll("\\p{Cc}+", " ").strip();
    return line.length() > LONGEST_CAUSE ? line.substring(0, LONGEST_CAUSE) + "..." : line;
  }
}
