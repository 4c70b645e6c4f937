package lexmapf.attempt;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import lexmapf.host.CorePool;
import lexmapf.host.ScratchFolder;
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
import org.jspecify.annotations.Nullable;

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
  private final HostSetup setup;
  private final InstanceLoader instances;
  private final Supervisor supervisor = new Supervisor();
  private final @Nullable CorePool cores;

  /** {@code inputs} is a local folder that holds the cells' files under their stored names. */
  public AttemptRunner(Path solverJar, Path inputs) {
    this(solverJar, inputs, HostSetup.PLAIN);
  }

  public AttemptRunner(Path solverJar, Path inputs, HostSetup setup) {
    this(solverJar, inputs, setup, SolverJvm.defaultCache());
  }

  AttemptRunner(Path solverJar, Path inputs, Path cache) {
    this(solverJar, inputs, HostSetup.PLAIN, cache);
  }

  private AttemptRunner(Path solverJar, Path inputs, HostSetup setup, Path cache) {
    this.solverJar = solverJar;
    this.setup = setup;
    instances = new InstanceLoader(inputs);
    cores = setup.pinCores() ? CorePool.ofThisHost() : null;
    this.inputs = inputs.toAbsolutePath();
    try {
      jvm = new SolverJvm(solverJar, cache);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the solver jar " + solverJar, e);
    }
  }

  /**
   * Whatever goes wrong with the cell becomes its outcome, which is a lost one if the host or the
   * harness was at fault.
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
    try (CorePool.Core core = cores == null ? null : cores.take()) {
      Path scratch = folder.toAbsolutePath();
      Judged judged;
      if (cell.solver() instanceof SolverSpec.External stated) {
        SolverSpec.External solver = setup.onThisHost(stated, inputs);
        build = externalBuilds.computeIfAbsent(solver, one -> SolverBuild.of(one, solverJar));
        judged = runExternal(cell, solver, limits, scratch, core);
      } else {
        build = jvm.build();
        judged = runBuiltIn(cell, limits, scratch, core);
      }
      HostChecks.require(judged.judgement(), scratch);
      return outcome(cell, judged, environment(build));
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return lost(cell, limits, build, e);
    }
  }

  private record Judged(Judgement judgement, List<String> command) {}

  private record Prepared(Launch launch, List<String> shown) {}

  private Judged runBuiltIn(Cell cell, Limits limits, Path scratch, CorePool.@Nullable Core core)
      throws IOException, InterruptedException {
    SolverSpec.BuiltIn solver = (SolverSpec.BuiltIn) cell.solver();
    Launch launch = BuiltInLauncher.launch(jvm, cell.problem(), solver, limits, inputs, scratch);
    ProcessRun run = supervise(launch, limits, core);
    return new Judged(
        instances
            .of(cell.problem())
            .use(instance -> judgeBuiltIn(run, launch, solver, instance, limits)),
        BuiltInLauncher.shown(cell.problem(), solver, limits));
  }

  private static Judgement judgeBuiltIn(
      ProcessRun run, Launch launch, SolverSpec solver, Instance instance, Limits limits)
      throws IOException {
    Judgement judgement = judge(run, launch.answer(), solver, instance, limits);
    if (judgement.reply().claims().status() != null
        || judgement.status() == AttemptStatus.CRASHED) {
      return judgement;
    }
    // It met a limit and could not answer, as happens in a long garbage collection.
    Path file = BuiltInLauncher.checkpointIn(launch.folder());
    Judgement checkpoint = judge(run, file, solver, instance, limits);
    return checkpoint.reply().check() == Check.PASSED ? checkpoint : judgement;
  }

  private Judged runExternal(
      Cell cell,
      SolverSpec.External solver,
      Limits limits,
      Path scratch,
      CorePool.@Nullable Core core)
      throws IOException, InterruptedException {
    InstanceLoader.Loan loan = instances.of(cell.problem());
    Prepared prepared =
        loan.use(
            instance -> {
              ExternalLauncher launcher =
                  new ExternalLauncher(cell.problem(), instance, limits, inputs, scratch);
              Launch launch = launcher.launch(solver);
              return new Prepared(launch, launcher.shown(launch));
            });
    ProcessRun run = supervise(prepared.launch(), limits, core);
    Path answer = prepared.launch().answer();
    return new Judged(
        loan.use(instance -> judge(run, answer, solver, instance, limits)), prepared.shown());
  }

  private ProcessRun supervise(Launch launch, Limits limits, CorePool.@Nullable Core core)
      throws IOException, InterruptedException {
    return supervisor.run(
        core == null ? launch : launch.withCommand(core.confine(launch.command())), limits);
  }

  private Environment environment(String build) {
    return new Environment(host, cpuModel, ThisMachine.jvm(), build);
  }

  private static Judgement judge(
      ProcessRun run, Path answer, SolverSpec solver, Instance instance, Limits limits)
      throws IOException {
    Reply reply;
    if (run.stoppedAt() == Ending.OUTPUT_LIMIT
        || !Files.isRegularFile(answer)
        || Files.size(answer) == 0) {
      reply = Reply.NONE;
    } else {
      AnswerFormat format =
          solver instanceof SolverSpec.External external ? external.format() : AnswerFormat.JSON;
      reply =
          switch (format) {
            case JSON -> JsonReply.read(answer, instance);
            case MAPF_LNS2 -> Lns2Reply.read(answer, instance);
            default -> PathsReply.read(Files.readAllBytes(answer), format, instance);
          };
    }
    boolean endedInTime = run.stoppedAt() == null && run.wallSeconds() <= limits.seconds();
    return new Judgement(
        run, reply, endedInTime ? run.wallSeconds() : run.secondsAtWriting(answer), limits, solver);
  }

  private static Outcome outcome(Cell cell, Judged judged, Environment environment) {
    Judgement judgement = judged.judgement();
    ProcessRun run = judgement.run();
    Reply reply = judgement.reply();
    boolean signalled = HostChecks.endedBySignal(judgement);
    AttemptStatus status = signalled ? AttemptStatus.CRASHED : judgement.status();
    double cpuSeconds = Math.max(run.cpuSeconds(), reply.claims().cpuSeconds());
    long peakBytes = Math.max(run.peakBytes(), reply.claims().peakBytes());
    return new Outcome(
        Outcome.newAttemptId(),
        Instant.ofEpochMilli(run.startMillis()),
        cell,
        judgement.limits(),
        status,
        new Diagnosis(
            signalled ? Ending.SIGNAL : judgement.ending(),
            run.exitCode(),
            reply.claims().status(),
            reply.check(),
            oneLine(signalled ? judgement.crash() : judgement.cause()),
            run.stderrTail(),
            judged.command()),
        judgement.answer(status),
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
        fault instanceof BadInputException || fault instanceof HostFault
            ? fault.getMessage()
            : "the harness failed: " + fault;
    return Outcome.lost(cell, limits, oneLine(String.valueOf(cause)), environment(build));
  }

  /** A cause is printed on terminals, and may quote whatever a solver wrote. */
  private static String oneLine(String cause) {
    String line = cause.replaceAll("\\p{Cc}+", " ").strip();
    return line.length() > LONGEST_CAUSE ? line.substring(0, LONGEST_CAUSE) + "..." : line;
  }
}
