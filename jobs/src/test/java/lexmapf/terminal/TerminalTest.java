package lexmapf.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import lexmapf.analysis.HeadToHead;
import lexmapf.analysis.HeadToHead.Achieved;
import lexmapf.analysis.HeadToHead.CostResults;
import lexmapf.analysis.HeadToHead.Open;
import lexmapf.analysis.Ranking;
import lexmapf.analysis.Ranking.MeanReach;
import lexmapf.analysis.Ranking.Standing;
import lexmapf.analysis.SignTest;
import lexmapf.grid.Grid;
import lexmapf.grid.GridKey;
import lexmapf.grid.HostRow;
import lexmapf.grid.Tally;
import lexmapf.outcome.AttemptStatus;
import lexmapf.terminal.Progress.AtWork;
import org.junit.jupiter.api.Test;

class TerminalTest {
  private final StringWriter text = new StringWriter();

  @Test
  void progressEstimatesTheTimeLeftFromThePaceSoFar() {
    AtomicLong clock = new AtomicLong(1000);
    try (Progress progress = new Progress(new PrintWriter(text), false, 2000, clock::get)) {
      clock.set(1010);
      progress.update(new AtWork(0, 0), new AtWork(0, 0));
      progress.count(AttemptStatus.SOLVED, 1999);
      progress.update(new AtWork(1, 1), new AtWork(1, 1));
      clock.set(1020);
      progress.update(new AtWork(1, 1), new AtWork(1, 1));
      progress.count(AttemptStatus.TIMEOUT, 1950);
      clock.set(1200);
      progress.update(new AtWork(12, 16), new AtWork(3, 4));
    }

    assertThat(text.toString().lines())
        .containsExactly(
            "0 of 2,000 cells, waiting for executors",
            "1 of 2,000 cells, 1 slot on 1 host, started 20s ago: 1 solved",
            "50 of 2,000 cells, 12 of 16 slots on 3 of 4 hosts, about 2h 10m left: 1 solved, 1 timeout, 48 skipped",
            "50 of 2,000 cells, in 3m 20s: 1 solved, 1 timeout, 48 skipped");
  }

  @Test
  void cellsThatMustRunAgainRaiseTheTotalAndAreNotSkipped() {
    try (Progress progress = new Progress(new PrintWriter(text), false, 2, () -> 0)) {
      progress.count(AttemptStatus.CRASHED, 1);
      progress.count(AttemptStatus.SOLVED, 1);
      progress.countControl(1);
      progress.count(AttemptStatus.SOLVED, 0);
    }

    assertThat(text.toString()).isEqualTo("3 of 3 cells, in 0s: 2 solved, 1 crashed\n");
  }

  @Test
  void ofManyHostsTheFaultyAndTheSlowestAreShown() {
    List<HostRow> hosts = new ArrayList<>();
    for (int host = 0; host < 100; host++) {
      List<String> faultyFor = host == 7 ? List.of("mine") : List.of();
      hosts.add(
          new HostRow(
              "n" + host, "cpu", host == 50 ? 1.0 : 4.0, 9, 8, 7, 1, 2, 3, faultyFor, false));
    }

    HostText.print(hosts, 2, new PrintWriter(text));

    assertThat(text.toString())
        .contains(
            """
              100 hosts  speed  attempts  successes  completions  faults  lost  set aside
              n7          100%         9          8            7       1     2          3  faulty for mine
              n50          25%         9          8            7       1     2          3
              and 98 more: 'lexmapf status --all' lists every one.
            """);
  }

  @Test
  void aRankThatUnknownCellsCouldChangeIsMarked() {
    MeanReach known = new MeanReach(20, false, 20);
    MeanReach open = new MeanReach(10, true, 30);
    MeanReach low = new MeanReach(5, false, 5);
    List<Standing> standings =
        List.of(
            new Standing("a", known, known, null),
            new Standing("b", open, open, null),
            new Standing("c", low, low, null));

    RankingText.print(new Ranking(standings, 0), Duration.ofSeconds(1), new PrintWriter(text));

    assertThat(text.toString())
        .containsPattern("1\\? a +20.0 .*\n +2\\? b +10.0-30.0\\+.*\n +3\\. c");
  }

  @Test
  void oneSurvivorOfThirtyIsNotShownAsAll() {
    Tally skipped = new Tally(30, 1, 0, 1, 30, 1, 0, 0, 0, List.of(), List.of());

    GridText.print(
        Grid.of(Map.of(key(195), skipped), 60), Duration.ofSeconds(60), new PrintWriter(text));

    assertThat(text.toString()).containsPattern("(?s)Success.* 3 +3-100\n.*Completion.* 3 +3~\n");
  }

  @Test
  void aComparisonSaysHowFarItsUnknownInstancesCouldMoveIt() {
    SignTest only = new SignTest(1, 4, 0.375);
    Achieved achieved = new Achieved(10, 2, only, only, null, new Open(13, 0, 13));
    CostResults cost = new CostResults(0, 9, 0, List.of(), only, null, 1);

    HeadToHeadText.print(
        new HeadToHead("a", "b", 30, achieved, achieved, cost), new PrintWriter(text));

    assertThat(text.toString())
        .contains(
            "neither 2, unknown 13", "only A 1 to 1, only B 4 to 17", "unknown at this limit 1");
  }

  @Test
  void aGridTellsUnknownFromFailedAndNearlyAllFromAll() {
    Map<GridKey, Tally> tallies =
        Map.of(
            key(5), tally(1000, 0, 1000),
            key(10), tally(1000, 0, 999),
            key(15), tally(500, 0, 250),
            key(20), tally(1000, 3, 0),
            key(25), tally(0, 0, 0));

    GridText.print(Grid.of(tallies, 60), Duration.ofSeconds(60), new PrintWriter(text));

    assertThat(text.toString())
        .contains(
            """
            yard, even scenarios
                   objectives    5    10     15    20    25  agents
              lcbs          3  100    99  25-75     0~    ?
            """)
        .doesNotContain("Completion");
  }

  @Test
  void completionIsShownWhereItDiffersFromSuccess() {
    Tally partials = new Tally(4, 4, 0, 4, 4, 1, 0, 0, 0, List.of(), List.of());

    GridText.print(
        Grid.of(Map.of(key(5), partials), 60), Duration.ofSeconds(60), new PrintWriter(text));

    assertThat(text.toString()).containsPattern("(?s)Success.* 3  100\n.*Completion.* 3   25\n");
  }

  @Test
  void aLongGridIsPooledOverItsMapsByScenarioAndNotByRate() {
    Map<GridKey, Tally> tallies = new HashMap<>();
    for (int agents = 1; agents <= 300; agents++) {
      tallies.put(key(agents), tally(1000, 0, 1000));
      tallies.put(new GridKey("hall", "even", "", "lcbs", agents, 3), tally(250, 0, 0));
    }
    Grid grid = Grid.of(tallies, 60);

    GridText.printBriefly(grid, Duration.ofSeconds(60), new PrintWriter(text));
    assertThat(text.toString())
        .contains("All 2 maps, even scenarios", " 50-88 ", "status --grid")
        .doesNotContain("yard");

    GridText.print(grid, Duration.ofSeconds(60), new PrintWriter(text));
    assertThat(text.toString()).contains("yard, even scenarios", "hall, even scenarios");
  }

  private static GridKey key(int agents) {
    return new GridKey("yard", "even", "", "lcbs", agents, 3);
  }

  private static Tally tally(int known, int inferred, int successes) {
    return new Tally(
        1000, known, inferred, successes, known, successes, 0, 0, 0, List.of(), List.of());
  }
}
