package lexmapf.attempt;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import lexmapf.attempt.answer.Judge;
import lexmapf.attempt.answer.Judgement;
import lexmapf.attempt.jvm.BuiltInLauncher;
import lexmapf.attempt.jvm.ProbeLauncher;
import lexmapf.attempt.jvm.SolverJvm;
import lexmapf.attempt.process.HostFault;
import lexmapf.attempt.process.Launch;
import lexmapf.attempt.process.ProcessRun;
import lexmapf.attempt.process.Supervisor;
import lexmapf.host.CorePool;
import lexmapf.host.FileHashes;
import lexmapf.host.ScratchFolder;
import lexmapf.outcome.Cell;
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
  public static final String SOLVER_JAR = BuiltInLauncher.JAR;

  private final Path solverJar;
  private final Path inputs;
  private final SolverJvm jvm;
  private final String host = ThisMachine.host();
  private final String cpuModel = ThisMachine.cpuModel();
  private final FileHashes hashes = new FileHashes();
  private final HostSpeed speed = new HostSpeed(System::nanoTime);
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
    try (CorePool.Core core = cores == null ? null : cores.take()) {
      if (!setup.measureSpeed()) {
        return tryIn(folder.toAbsolutePath(), cell, limits, core);
      }
      speed.measureIfDue(() -> probe(core));
      Outcome outcome = tryIn(folder.toAbsolutePath(), cell, limits, core);
      speed.measureIfDue(() -> probe(core));
      return outcome.withEnvironment(
          environment(outcome.environment().solverBuild(), speed.current()));
    } catch (IOException e) {
      return lost(cell, limits, "", e);
    }
  }

  private double probe(CorePool.@Nullable Core core) throws IOException, InterruptedException {
    try (ScratchFolder scratch = ScratchFolder.create()) {
      Launch launch = ProbeLauncher.launch(scratch.path());
      supervise(launch, ProbeLauncher.LIMITS, core);
      return ProbeLauncher.speed(launch);
    }
  }

  private Outcome tryIn(Path scratch, Cell cell, Limits limits, CorePool.@Nullable Core core)
      throws InterruptedException {
    long startNanos = System.nanoTime();
    String build = "";
    try {
      InstanceLoader.Loan loan = instances.of(cell.problem());
      Prepared prepared;
      if (cell.solver() instanceof SolverSpec.External stated) {
        SolverSpec.External solver = setup.onThisHost(stated, inputs);
        prepared = loan.use(instance -> prepare(cell, solver, instance, limits, scratch));
        // Last of all, since the solver may be built again at any moment.
        build = SolverBuild.of(solver, solverJar, hashes);
      } else {
        build = jvm.build();
        prepared = prepare(cell, (SolverSpec.BuiltIn) cell.solver(), limits, scratch);
      }
      ProcessRun run = supervise(prepared.launch(), limits, core);
      Judgement judgement =
          loan.use(instance -> new Judge(run, cell.solver(), instance, limits).judge(scratch));
      Outcomes outcomes = new Outcomes(cell, judgement, prepared.shown(), environment(build, null));
      try {
        HostChecks.require(judgement, scratch);
        return outcomes.measured();
      } catch (HostFault fault) {
        return outcomes.lost(String.valueOf(fault.getMessage()));
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      Usage spent = new Usage((System.nanoTime() - startNanos) / 1e9, null, null, null);
      return lost(cell, limits, build, e).withUsage(spent);
    }
  }

  private record Prepared(Launch launch, List<String> shown) {}

  private Prepared prepare(Cell cell, SolverSpec.BuiltIn solver, Limits limits, Path scratch)
      throws InterruptedException {
    return new Prepared(
        BuiltInLauncher.launch(jvm, cell.problem(), solver, limits, inputs, scratch),
        BuiltInLauncher.shown(cell.problem(), solver, limits));
  }

  private Prepared prepare(
      Cell cell, SolverSpec.External solver, Instance instance, Limits limits, Path scratch) {
    ExternalLauncher launcher = new ExternalLauncher(cell, instance, limits, inputs, scratch);
    Launch launch = launcher.launch(solver);
    return new Prepared(launch, launcher.shown(launch));
  }

  private ProcessRun supervise(Launch launch, Limits limits, CorePool.@Nullable Core core)
      throws IOException, InterruptedException {
    return supervisor.run(
        core == null ? launch : launch.withCommand(core.confine(launch.command())), limits);
  }

  private Environment environment(String build, @Nullable Double hostSpeed) {
    return new Environment(host, cpuModel, ThisMachine.jvm(), build, hostSpeed);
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
    return Outcome.lost(
        cell, limits, Outcomes.oneLine(String.valueOf(cause)), environment(build, null));
  }
}
