package lexmapf.agenda;

import static lexmapf.outcome.AttemptStatus.CRASHED;
import static lexmapf.outcome.AttemptStatus.INVALID;
import static lexmapf.outcome.AttemptStatus.OUT_OF_MEMORY;
import static lexmapf.outcome.AttemptStatus.PARTIAL;
import static lexmapf.outcome.AttemptStatus.SOLVED;
import static lexmapf.outcome.AttemptStatus.TIMEOUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import lexmapf.grid.History;
import lexmapf.outcome.Answer;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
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

class AgendaTest {
  private final Map<String, History> stored = new HashMap<>();
  private final List<Integer> inferred = new ArrayList<>();
  private SweepFolder folder;
  private Sweep sweep;
  private CellFilter filter = CellFilter.ALL;
  private String build = "old";
  private long clock = Instant.now().toEpochMilli();

  @BeforeEach
  void makeFolder(@TempDir Path root) {
    folder = new SweepFolder(root);
    use("agents: 1-5");
  }

  @Test
  void goesRoundByRoundWithTheLargestCellsFirst() {
    use("agents: 1-2", "objectives: 1-2", "scenarios: [7, 3]");

    assertThat(agenda().take(9))
        .map(Cell::label)
        .map(cell -> cell.scenario().replaceAll(".*-", "") + cell.agents() + cell.objectives())
        .containsExactly("722", "721", "712", "711", "322", "321", "312", "311");
  }

  @Test
  void runsOnlyCellsWithoutAnOutcome() {
    run(statuses(SOLVED, CRASHED, TIMEOUT, PARTIAL, INVALID));
    assertThat(run(all(SOLVED))).isEmpty();

    use("agents: 1-6", "time-limit: 1h");
    assertThat(run(all(SOLVED))).containsExactly(6);
  }

  @Test
  void rerunsTheStatusesAskedFor() {
    run(statuses(SOLVED, CRASHED, TIMEOUT, OUT_OF_MEMORY, INVALID));

    assertThat(run(all(TIMEOUT), "timeout", "solved")).containsExactly(3, 1);
    assertThat(run(all(SOLVED), "failed")).containsExactly(5, 4, 2);
    assertThat(run(all(SOLVED), "failed"))
        .as("the failures stand, and may be tried once more")
        .containsExactly(5, 2);
  }

  @Test
  void rerunsWhatAnotherBuildRan() {
    run(all(SOLVED));
    assertThat(run(all(SOLVED), "stale")).isEmpty();

    build = "new";
    filter = agentsOnly(2, 3);
    assertThat(run(all(SOLVED), "stale")).containsExactly(3, 2);
    filter = CellFilter.ALL;
    assertThat(run(all(SOLVED), "stale")).containsExactly(5, 4, 1);
  }

  @Test
  void anInterruptedRerunWithAHigherLimitResumes() {
    run(all(TIMEOUT));
    use("agents: 1-5", "time-limit: 1h");
    filter = agentsOnly(4, 5);
    run(all(TIMEOUT), "timeout");

    filter = CellFilter.ALL;
    assertThat(run(all(TIMEOUT), "timeout")).containsExactly(3, 2, 1);
  }

  @Test
  void skipsAfterATimeOutUntilAskedToRunTheRest() {
    use("agents: 1-5", "skip-after: timeout");

    assertThat(run(statuses(CRASHED, PARTIAL, TIMEOUT))).containsExactly(1, 2, 3);
    assertThat(inferred).containsExactly(4, 5);

    use("agents: 1-6", "skip-after: timeout");
    assertThat(run(all(SOLVED))).isEmpty();
    assertThat(inferred).containsExactly(4, 5, 6);

    assertThat(run(all(TIMEOUT), "inferred")).containsExactly(4, 5, 6);
  }

  @Test
  void skipsAfterAPartialWithoutClaimingThatTheRestHaveNoPlan() {
    use("agents: 1-5", "skip-after: [timeout, partial]");

    assertThat(run(statuses(SOLVED, PARTIAL))).containsExactly(1, 2);
    assertThat(run(all(SOLVED))).isEmpty();
    assertThat(agenda().skipped()).isEqualTo(3);
    assertThat(inferred).isEmpty();
  }

  @Test
  void aSeriesGoesOnOnceItsTimeOutIsOvercome() {
    use("agents: 1-5", "skip-after: timeout");
    run(statuses(SOLVED, TIMEOUT));
    assertThat(run(all(SOLVED), "timeout")).as("a lucky retry decides nothing").containsExactly(2);

    use("agents: 1-5", "skip-after: timeout", "time-limit: 1h");
    inferred.clear();
    assertThat(run(statuses(SOLVED, SOLVED, SOLVED, TIMEOUT), "timeout")).containsExactly(3, 4);
    assertThat(inferred).containsExactly(5);
  }

  @Test
  void everySeriesOffersOneCellAtATime() {
    use("agents: 1-5", "scenarios: 1-3", "skip-after: timeout");
    Agenda agenda = agenda();

    List<Cell> first = agenda.take(100);
    assertThat(first).map(cell -> cell.label().agents()).containsExactly(1, 1, 1);
    assertThat(agenda.take(100)).isEmpty();

    agenda.settle(outcome(first.get(1), SOLVED));
    assertThat(agenda.take(100)).containsExactly(sweep.series().get(1).cells().get(1));
  }

  @Test
  void filtersByAlgorithmNameOrLabelAndRefusesTypos() {
    use("agents: 1", "algorithms: [lcbs, bb-mo-cbs-k, {name: bb-mo-cbs-k, k: 1}]");

    filter = new CellFilter(Set.of(), Set.of("bb-mo-cbs-k"), Set.of(), Set.of());
    assertThat(agenda().left()).isEqualTo(2);
    filter = new CellFilter(Set.of(), Set.of("bb-mo-cbs-k(k=1)"), Set.of(), Set.of(1));
    assertThat(agenda().left()).isEqualTo(1);
    filter = new CellFilter(Set.of("gen-emtpy-8-8"), Set.of(), Set.of(), Set.of());
    assertThatThrownBy(() -> filter.check(sweep.labels())).hasMessageContaining("'gen-empty-8-8'?");
    assertThatThrownBy(() -> agentsOnly(7).check(sweep.labels())).hasMessageContaining("has [1]");
    assertThatThrownBy(() -> Rerun.of(List.of("timout"))).hasMessageContaining("'timeout'?");
  }

  private void use(String... lines) {
    sweep = folder.read("maps: gen-empty-8-8", String.join("\n", lines));
  }

  private Agenda agenda(String... rerun) {
    return new Agenda(sweep, Map.copyOf(stored), Rerun.of(List.of(rerun)), filter, solver -> build);
  }

  /** Works through an agenda, and returns the agent counts that ran. */
  private List<Integer> run(IntFunction<AttemptStatus> statusByAgents, String... rerun) {
    Agenda agenda = agenda(rerun);
    List<Integer> ran = new ArrayList<>();
    while (agenda.left() > 0) {
      Cell cell = agenda.take(1).get(0);
      ran.add(cell.label().agents());
      Outcome outcome = outcome(cell, statusByAgents.apply(cell.label().agents()));
      store(outcome);
      agenda.settle(outcome);
    }
    assertThat(agenda.take(1)).isEmpty();
    for (Outcome outcome : agenda.takeInferred()) {
      inferred.add(outcome.cell().label().agents());
      store(outcome);
    }
    return ran;
  }

  private void store(Outcome outcome) {
    stored.merge(outcome.cell().id(), History.of(outcome.attempt()), History::merge);
  }

  private Outcome outcome(Cell cell, AttemptStatus status) {
    Ending ending = status == TIMEOUT || status == PARTIAL ? Ending.TIME_LIMIT : Ending.EXITED;
    return new Outcome(
        Outcome.newAttemptId(),
        Instant.ofEpochMilli(clock++),
        cell,
        sweep.limits(),
        status,
        Diagnosis.withoutProcess(ending, ""),
        Answer.NONE,
        Usage.NONE,
        new Environment("", "", "", build));
  }

  private static IntFunction<AttemptStatus> statuses(AttemptStatus... fromOneAgentUp) {
    return agents -> fromOneAgentUp[agents - 1];
  }

  private static IntFunction<AttemptStatus> all(AttemptStatus status) {
    return agents -> status;
  }

  private static CellFilter agentsOnly(Integer... counts) {
    return new CellFilter(Set.of(), Set.of(), Set.of(counts), Set.of());
  }
}
