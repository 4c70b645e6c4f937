package lexmapf.command;

import static lexmapf.command.Child.HOME;
import static lexmapf.command.Child.LEXMAPF;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import lexmapf.store.ResultsFolder;
import lexmapf.store.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills and pauses the processes of a standalone cluster, whose third worker lacks the solver.
 * {@code -Dlexmapf.faults=N} makes N faults, and {@code -Dlexmapf.seed=S} another sequence.
 */
@EnabledOnOs(OS.LINUX)
class ChaosIT {
  private static final Path CLUSTER = HOME.resolve("scripts/cluster");
  private static final List<String> SOUND_WORKERS = List.of("worker-1", "worker-2");

  private enum Fault {
    KILL_DRIVER,
    KILL_WORKER,
    TERMINATE_ALL_OF_A_WORKER,
    KILL_EXECUTOR,
    KILL_SOLVER,
    PAUSE_DRIVER,
    PAUSE_WORKER,
    PAUSE_EXECUTOR,
    PAUSE_SOLVER
  }

  private record Victim(String name, ProcessHandle worker, ProcessHandle solver) {}

  private final int faults = Integer.getInteger("lexmapf.faults", 5);
  private final Random random = new Random(Long.getLong("lexmapf.seed", 1));
  private final Set<ProcessHandle> seen = new HashSet<>();
  private final StringBuilder terminal = new StringBuilder();
  @TempDir Path folder;
  private FixedSweep sweep;
  private String master;
  private Child driver;

  @Test
  void theGridIsThatOfAnUndisturbedRun() throws Exception {
    sweep = new FixedSweep(folder, 5 + 2 * faults);
    sweep.write();
    try {
      try (Child calm = sweep("calm", "--master=local[4]")) {
        master = Child.run(folder, "env", sweep.path(), CLUSTER, "start", state()).out().strip();
        Child.run(folder, CLUSTER, "worker", state(), "worker-3");
        calm.endsWith(0);
      }
      Files.createFile(sweep.slow());
      startDriver();
      makeFaults();
      driver.reaches(
          "the bad host is named", () -> (terminal + driver.err()).contains("no more cells"));
      Files.delete(sweep.slow());
      driver.endsWith(0);
      Child.await("no solver or executor is left", () -> children().findAny().isEmpty());
    } finally {
      if (driver != null) {
        driver.close();
      }
      Child.run(folder, CLUSTER, "stop", state());
    }

    // A zombie has no command.
    Child.await(
        "no process is left",
        () -> seen.stream().allMatch(one -> !one.isAlive() || one.info().command().isEmpty()));
    assertThat(ProcessHandle.allProcesses()).noneMatch(one -> runs(one, folder.toString()));
    assertThat(results("chaos"))
        .hasSize(sweep.scenarios() * FixedSweep.AGENTS)
        .isEqualTo(results("calm"));
    assertThat(Snapshot.read(stored("chaos")).grid())
        .isEqualTo(Snapshot.read(stored("calm")).grid());
  }

  private void makeFaults() throws Exception {
    List<Fault> deck = new ArrayList<>();
    for (int made = 0; made < faults; made++) {
      if (deck.isEmpty()) {
        deck.addAll(List.of(Fault.values()));
        Collections.shuffle(deck, random);
      }
      Fault fault = deck.remove(0);
      Thread.sleep(random.nextInt(700));
      Victim victim = awaitSolverOn(SOUND_WORKERS.get(random.nextInt(SOUND_WORKERS.size())));
      children().forEach(seen::add);
      System.out.println("fault " + (made + 1) + ": " + fault + ", " + victim.name());
      make(fault, victim);
    }
  }

  private void make(Fault fault, Victim victim) throws Exception {
    List<ProcessHandle> executors = victim.worker().children().toList();
    switch (fault) {
      case KILL_DRIVER -> {
        driver.close();
        terminal.append(driver.err());
        Child.await("its executors are gone", () -> children().findAny().isEmpty());
        startDriver();
      }
      case KILL_WORKER -> {
        victim.worker().destroyForcibly();
        restart(victim);
      }
      case TERMINATE_ALL_OF_A_WORKER -> {
        List<ProcessHandle> all = new ArrayList<>(victim.worker().descendants().toList());
        all.add(victim.worker());
        Collections.shuffle(all, new Random(random.nextLong()));
        signal("TERM", all);
        restart(victim);
      }
      case KILL_EXECUTOR -> executors.forEach(ProcessHandle::destroyForcibly);
      case KILL_SOLVER -> victim.solver().destroyForcibly();
      case PAUSE_DRIVER -> pause(ProcessHandle.of(driver.pid()).stream().toList());
      case PAUSE_WORKER ->
          pause(Stream.concat(Stream.of(victim.worker()), victim.worker().descendants()).toList());
      case PAUSE_EXECUTOR -> pause(executors);
      case PAUSE_SOLVER -> pause(List.of(victim.solver()));
    }
  }

  /** For long enough to carry any run past its limit. */
  private void pause(List<ProcessHandle> processes) throws Exception {
    try {
      signal("STOP", processes);
      Thread.sleep(1000L * FixedSweep.LIMIT_SECONDS + 200);
    } finally {
      signal("CONT", processes);
    }
  }

  private void signal(String name, List<ProcessHandle> processes) throws Exception {
    List<Object> command = new ArrayList<>(List.of("sh", "-c", "kill -s $0 \"$@\" || true", name));
    processes.stream().filter(ProcessHandle::isAlive).forEach(one -> command.add(one.pid()));
    Child.run(folder, command.toArray());
  }

  private void restart(Victim victim) throws Exception {
    Child.await("the worker is gone", () -> victim.worker().info().command().isEmpty());
    Child.run(folder, "env", sweep.path(), CLUSTER, "worker", state(), victim.name());
  }

  /** A worker that has been restarted shows here that executors which join later get work. */
  private Victim awaitSolverOn(String name) throws Exception {
    ProcessHandle worker = worker(name);
    List<ProcessHandle> solvers = new ArrayList<>();
    driver.reaches(
        name + " runs a solver",
        () ->
            solvers.addAll(
                worker
                    .children()
                    .flatMap(ProcessHandle::children)
                    .filter(process -> runs(process, FixedSweep.SOLVER))
                    .toList()));
    return new Victim(name, worker, solvers.get(0));
  }

  private Stream<ProcessHandle> children() throws Exception {
    List<ProcessHandle> workers =
        List.of(worker("worker-1"), worker("worker-2"), worker("worker-3"));
    seen.addAll(workers);
    return workers.stream().flatMap(ProcessHandle::descendants);
  }

  private ProcessHandle worker(String name) throws Exception {
    long pid = Long.parseLong(Files.readString(state().resolve(name + ".pid")).strip());
    return ProcessHandle.of(pid).orElseThrow();
  }

  private static boolean runs(ProcessHandle process, String word) {
    return process.info().commandLine().orElse("").contains(word);
  }

  private void startDriver() throws Exception {
    driver = sweep("chaos", "--master=" + master);
  }

  private Child sweep(String out, String where) throws Exception {
    return Child.start(
        folder,
        "env",
        sweep.path(),
        LEXMAPF,
        "sweep",
        sweep.file(),
        "--out=" + out,
        where,
        "--properties-file=" + HOME.resolve("conf/standalone.conf"),
        "--conf=spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1");
  }

  private List<String> results(String out) {
    return GatedSweep.outcomes(stored(out)).stream()
        .map(one -> one.cell().id() + " " + one.status() + " " + one.answer().cost())
        .sorted()
        .toList();
  }

  private ResultsFolder stored(String out) {
    return ResultsFolder.at(folder.resolve(out).toString());
  }

  private Path state() {
    return folder.resolve("spark");
  }
}
