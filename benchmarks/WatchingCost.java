package benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import lexmapf.attempt.AttemptRunner;
import lexmapf.host.ScratchFolder;
import lexmapf.outcome.Cell;
import lexmapf.outcome.InputFile;
import lexmapf.outcome.Outcome;
import lexmapf.sweep.Sweep;
import lexmapf.sweep.SweepFile;
import org.apache.hadoop.conf.Configuration;

/**
 * The harness's CPU time for watching sleeping external solvers, on a host with many processes.
 *
 * <p>{@code benchmarks/run WatchingCost}
 */
public final class WatchingCost {
  private static final int SOLVERS = 16;
  private static final int BYSTANDERS = 1600;
  private static final int SECONDS = 10;
  private static final String SWEEP =
      """
      maps: gen-empty-8-8
      agents: 1
      time-limit: 5m
      algorithms: {name: sleeper, command: [sleep, "300"]}
      """;

  public static void main(String[] args) throws Exception {
    String crowd = "for i in $(seq $0); do sleep 120 & done; echo ready; wait";
    Process bystanders = new ProcessBuilder("sh", "-c", crowd, "" + BYSTANDERS).start();
    ExecutorService threads = Executors.newCachedThreadPool();
    try (ScratchFolder scratch = ScratchFolder.create()) {
      bystanders.inputReader().readLine();
      Path file = Files.writeString(scratch.path().resolve("s.yaml"), SWEEP);
      Sweep sweep = SweepFile.read(file.toString(), SweepFile.Overrides.NONE, new Configuration());
      for (InputFile input : sweep.inputs()) {
        input.writeInto(scratch.path());
      }
      AttemptRunner runner =
          new AttemptRunner(Path.of("solver/target/lexmapf-solver.jar"), scratch.path());
      Cell cell = sweep.series().get(0).cells().get(0);
      Callable<Outcome> run = () -> runner.run(cell, sweep.limits());
      List<Future<Outcome>> runs =
          Collections.nCopies(SOLVERS, run).stream().map(threads::submit).toList();
      Thread.sleep(SECONDS * 1000L);
      Duration before = cpuTime();
      Thread.sleep(SECONDS * 1000L);
      System.out.printf(
          "%.1f%% of a core for %d solvers, among %d processes%n",
          cpuTime().minus(before).toMillis() / 10.0 / SECONDS,
          runs.stream().filter(one -> !one.isDone()).count(),
          ProcessHandle.allProcesses().count());
    } finally {
      threads.shutdownNow();
      bystanders.children().forEach(ProcessHandle::destroy);
    }
  }

  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }
}
