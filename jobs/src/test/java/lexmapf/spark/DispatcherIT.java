package lexmapf.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import lexmapf.agenda.Agenda;
import lexmapf.agenda.CellFilter;
import lexmapf.agenda.Rerun;
import lexmapf.agenda.Scheduler;
import lexmapf.outcome.Answer;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Diagnosis;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Environment;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.Usage;
import lexmapf.sweep.Sweep;
import lexmapf.sweep.SweepFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Embedded Spark with 64 slots, whose cells wait at a gate. */
class DispatcherIT {
  private static final int SLOTS = 64;
  private static final int CELLS = 300;
  private static final AtomicInteger started = new AtomicInteger();
  private static final CountDownLatch gate = new CountDownLatch(1);

  private record Gated(Limits limits) implements CellRunner {
    @Override
    public Outcome run(Cell cell) throws InterruptedException {
      started.incrementAndGet();
      gate.await();
      return new Outcome(
          Outcome.newAttemptId(),
          Instant.now(),
          cell,
          limits,
          AttemptStatus.UNSOLVABLE,
          Diagnosis.withoutProcess(Ending.EXITED, "x".repeat(70_000)),
          Answer.NONE,
          Usage.NONE,
          new Environment("host", "", "", "build"));
    }
  }

  @Test
  void fillsEveryCoreAndAnAbortCostsOnlyTheRunningCells(@TempDir Path folder) throws Exception {
    SparkSettings settings =
        new SparkSettings(
            Map.of(
                "spark.master", "local[" + SLOTS + "]",
                "spark.default.parallelism", "2",
                "spark.driver.maxResultSize", "1k"));
    Path file =
        Files.writeString(
            folder.resolve("s.yaml"), "maps: gen-empty-8-8\nagents: 1-10\nscenarios: 1-30\n");
    Sweep sweep = SweepFile.read(file.toString(), SweepFile.Overrides.NONE, settings.hadoop());
    Agenda agenda = new Agenda(sweep, Map.of(), Rerun.of(List.of()), CellFilter.ALL, solver -> "");
    Scheduler scheduler = new Scheduler(agenda, settings.faultPolicy(), System::currentTimeMillis);

    try (ShippedFiles staging = new ShippedFiles();
        Cluster cluster = new Cluster(settings, staging);
        Dispatcher dispatcher = new Dispatcher(cluster, scheduler, new Gated(sweep.limits()))) {
      dispatchUntil(dispatcher, () -> started.get() == SLOTS);
      dispatchUntil(
          dispatcher, () -> dispatcher.capacity().equals(new Occupancy(SLOTS, SLOTS, 1, 1)));
      assertThat(cluster.spark().env().securityManager().isAuthenticationEnabled()).isTrue();
      assertThat(cluster.spark().sc().uiWebUrl().isEmpty()).isTrue();
      dispatcher.abortBatches();
      dispatchUntil(dispatcher, () -> started.get() >= 2 * SLOTS);
      gate.countDown();
      dispatchUntil(dispatcher, () -> scheduler.left() == 0);

      assertThat(cluster.spark().sc().dagScheduler().numTotalJobs()).isLessThan(30);
    }
    // A waiting task may start on a freed core before its own batch is aborted.
    assertThat(started).hasValueBetween(CELLS + SLOTS, CELLS + 2 * SLOTS);
    assertThat(scheduler.takeSettled())
        .hasSize(CELLS)
        .noneMatch(settled -> settled.outcome().attempt().lost());
  }

  private static void dispatchUntil(Dispatcher dispatcher, BooleanSupplier done) throws Exception {
    Instant end = Instant.now().plus(Duration.ofMinutes(2));
    while (!done.getAsBoolean()) {
      assertThat(Instant.now()).as("%s cells started", started).isBefore(end);
      dispatcher.replenish();
      Thread.sleep(100);
    }
  }
}
