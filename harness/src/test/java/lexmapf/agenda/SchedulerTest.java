package lexmapf.agenda;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import lexmapf.grid.History;
import lexmapf.outcome.Answer;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Check;
import lexmapf.outcome.Diagnosis;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Environment;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.Usage;
import lexmapf.sweep.Sweep;
import lexmapf.sweep.SweepFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Slots on a simulated clock, where a measurement takes 60 s and a fault no time. */
class SchedulerTest {
  private static final int TRIES = 4;
  private static final Slot GOOD = slot(1, "good");
  private static final Slot BAD = slot(2, "bad");

  private final Map<String, Integer> triesByHost = new HashMap<>();
  private final Map<Slot, Outcome> finishing = new HashMap<>();
  private final Map<Slot, Long> freeAt = new HashMap<>();
  private Sweep sweep;
  private Scheduler scheduler;
  private long clock;

  @BeforeEach
  void planThreeHundredCells(@TempDir Path root) {
    sweep =
        new SweepFolder(root)
            .read(
                "maps: gen-empty-8-8",
                "agents: 1-10",
                "scenarios: 1-15",
                "algorithms: [lcbs, lcbs-plus]");
    scheduler =
        new Scheduler(
            agenda(Map.of()), new Scheduler.Policy(TRIES, Duration.ofSeconds(20)), () -> clock);
  }

  @Test
  void aBadHostGetsThreeCellsAndIsNamed() {
    List<Outcome> outcomes =
        work((slot, cell) -> slot.equals(BAD) ? Ending.HARNESS_ERROR : Ending.EXITED, BAD, GOOD);

    assertThat(outcomes).hasSize(300).noneMatch(outcome -> outcome.attempt().lost());
    assertThat(triesByHost).containsEntry("bad", 3).containsEntry("good", 300);
    assertThat(scheduler.takeExclusions()).singleElement().asString().contains("host bad");
  }

  @Test
  void aHostThatWorkedAndWasUnluckyComesBack() {
    work(
        (slot, cell) ->
            slot.equals(BAD) && clock > 100_000 && clock < 200_000
                ? Ending.HARNESS_ERROR
                : Ending.EXITED,
        BAD,
        GOOD);

    assertThat(triesByHost.get("bad")).isGreaterThan(140);
  }

  @Test
  void aHostThatWorkedAndStaysBrokenIsTriedEverMoreRarely() {
    List<Outcome> outcomes =
        work(
            (slot, cell) ->
                slot.equals(BAD) && clock > 100_000 ? Ending.HARNESS_ERROR : Ending.EXITED,
            BAD,
            GOOD);

    assertThat(outcomes).hasSize(300).noneMatch(outcome -> outcome.attempt().lost());
    assertThat(triesByHost.get("bad")).isLessThan(20);
  }

  @Test
  void aBadHostThatComesFirstUsesUpNoCell() {
    freeAt.put(GOOD, 15_000L);

    assertThat(
            work(
                (slot, cell) -> slot.equals(BAD) ? Ending.HARNESS_ERROR : Ending.EXITED, BAD, GOOD))
        .noneMatch(outcome -> outcome.attempt().lost());
  }

  @Test
  void aSolverThatIsMissingEverywhereIsUnknownCostsLittleAndBlamesNoHost() {
    List<Outcome> outcomes =
        work(
            (slot, cell) ->
                cell.label().algorithm().equals("lcbs") ? Ending.HARNESS_ERROR : Ending.EXITED,
            BAD,
            GOOD);

    assertThat(outcomes)
        .hasSize(300)
        .allMatch(one -> one.attempt().lost() == one.cell().label().algorithm().equals("lcbs"))
        .allMatch(one -> one.diagnosis().cause().contains("as provoked"));
    assertThat(triesByHost.values()).allMatch(tries -> tries > 60 && tries < 150);
    assertThat(scheduler.takeExclusions()).isEmpty();

    Map<String, History> stored = new HashMap<>();
    outcomes.forEach(one -> stored.put(one.cell().id(), History.of(one.attempt())));
    assertThat(agenda(stored).left()).as("left for the same command").isEqualTo(150);
  }

  @Test
  void aSignalOnEveryTryIsACrashWithAHint() {
    assertThat(work((slot, cell) -> Ending.SIGNAL, GOOD))
        .hasSize(300)
        .noneMatch(outcome -> outcome.attempt().lost())
        .allMatch(outcome -> outcome.diagnosis().cause().contains("out of memory"));
    assertThat(triesByHost).containsEntry("good", 300 * TRIES);
  }

  @Test
  void aSignalOnOnlySomeTriesIsNoCrash() {
    assertThat(
            work(
                (slot, cell) -> slot.equals(BAD) ? Ending.HARNESS_ERROR : Ending.SIGNAL, BAD, GOOD))
        .first()
        .matches(outcome -> outcome.attempt().lost());
  }

  @Test
  void aStoppedSchedulerKeepsNoCellsInMemory() {
    WeakReference<Cell> cell = new WeakReference<>(sweep.series().get(0).cells().get(0));
    sweep = null;
    System.gc();
    assertThat(cell.get()).isNotNull();

    scheduler.stop();
    System.gc();

    assertThat(cell.get()).isNull();
  }

  @Test
  void aTimeoutIsNeverTriedAgain() {
    work((slot, cell) -> Ending.TIME_LIMIT, GOOD);

    assertThat(triesByHost).containsEntry("good", 300);
  }

  @Test
  void aSlotThatWasGivenUpIsNotHeardAndItsCellGoesElsewhere() {
    scheduler.next(GOOD, null);
    Cell cell = ((Assignment.RunCell) scheduler.next(BAD, null)).cell();
    scheduler.slotEnded(BAD.id(), "its executor was lost");
    clock += 60_000;

    assertThat(scheduler.next(BAD, outcome(cell, Ending.EXITED)))
        .isEqualTo(new Assignment.Release());
    assertThat(scheduler.takeSettled()).isEmpty();
    assertThat(scheduler.next(slot(3, "bad"), null)).isNotEqualTo(new Assignment.RunCell(cell));
    assertThat(scheduler.next(slot(4, "good"), null)).isEqualTo(new Assignment.RunCell(cell));
  }

  @Test
  void aCellDoesNotWaitForEverForAnExecutorWithoutSlots() {
    Cell first = ((Assignment.RunCell) scheduler.next(GOOD, null)).cell();
    Cell cell = ((Assignment.RunCell) scheduler.next(BAD, null)).cell();
    scheduler.slotEnded(BAD.id(), "lost");
    scheduler.slotEnded(GOOD.id(), "lost");

    clock += 10_000;
    assertThat(scheduler.next(slot(3, "bad"), null)).isEqualTo(new Assignment.RunCell(first));
    assertThat(scheduler.next(slot(4, "bad"), null)).isNotEqualTo(new Assignment.RunCell(cell));
    clock += 30_000;
    assertThat(scheduler.next(slot(5, "bad"), null)).isEqualTo(new Assignment.RunCell(cell));
  }

  @Test
  void onePauseOfManyCoresExcludesNoHost() {
    scheduler.next(GOOD, null);
    Map<Slot, Cell> running = new HashMap<>();
    for (int id = 10; id < 26; id++) {
      Slot slot = slot(id, "paused");
      running.put(slot, ((Assignment.RunCell) scheduler.next(slot, null)).cell());
    }

    assertThat(running)
        .allSatisfy(
            (slot, cell) ->
                assertThat(scheduler.next(slot, outcome(cell, Ending.HARNESS_ERROR)))
                    .isInstanceOf(Assignment.RunCell.class));
  }

  private List<Outcome> work(BiFunction<Slot, Cell, Ending> endings, Slot... slots) {
    List<Outcome> outcomes = new ArrayList<>();
    for (; scheduler.left() > 0; clock += 500) {
      assertThat(clock).as("it comes to an end").isLessThan(Duration.ofDays(1).toMillis());
      for (Slot slot : slots) {
        if (freeAt.getOrDefault(slot, 0L) <= clock
            && scheduler.next(slot, finishing.remove(slot)) instanceof Assignment.RunCell run) {
          Ending ending = endings.apply(slot, run.cell());
          boolean fault = ending == Ending.HARNESS_ERROR || ending == Ending.SIGNAL;
          finishing.put(slot, outcome(run.cell(), ending));
          freeAt.put(slot, clock + (fault ? 0 : 60_000));
          triesByHost.merge(slot.host(), 1, Integer::sum);
        }
      }
    }
    scheduler.takeSettled().forEach(settled -> outcomes.add(settled.outcome()));
    assertThat(outcomes).map(outcome -> outcome.cell().id()).doesNotHaveDuplicates();
    return outcomes;
  }

  private Agenda agenda(Map<String, History> stored) {
    // As in a real sweep, what knows the builds holds all cells.
    Map<Sweep, String> builds = Map.of(sweep, "build");
    return new Agenda(
        sweep,
        stored,
        Rerun.of(List.of()),
        CellFilter.ALL,
        solver -> builds.values().iterator().next());
  }

  private Outcome outcome(Cell cell, Ending ending) {
    int exitCode = ending == Ending.SIGNAL ? 137 : 1;
    return new Outcome(
        Outcome.newAttemptId(),
        Instant.ofEpochMilli(clock),
        cell,
        sweep.limits(),
        ending == Ending.TIME_LIMIT ? AttemptStatus.TIMEOUT : AttemptStatus.CRASHED,
        new Diagnosis(ending, exitCode, null, Check.NO_PLAN, "as provoked", "", List.of()),
        Answer.NONE,
        Usage.NONE,
        new Environment("", "", "", "build"));
  }

  private static Slot slot(int id, String host) {
    return new Slot(id, host, host, "executor of " + host);
  }
}
