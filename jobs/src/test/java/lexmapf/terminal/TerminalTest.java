package lexmapf.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import lexmapf.grid.Grid;
import lexmapf.grid.GridKey;
import lexmapf.grid.Tally;
import lexmapf.outcome.AttemptStatus;
import org.junit.jupiter.api.Test;

class TerminalTest {
  private final StringWriter text = new StringWriter();

  @Test
  void progressEstimatesTheTimeLeftFromThePaceSoFar() {
    AtomicLong clock = new AtomicLong(1000);
    try (Progress progress = new Progress(new PrintWriter(text), false, 2000, clock::get)) {
      clock.set(1010);
      progress.update(false);
      progress.count(AttemptStatus.SOLVED, 1999);
      progress.update(true);
      clock.set(1020);
      progress.update(true);
      progress.count(AttemptStatus.TIMEOUT, 1950);
      clock.set(1200);
      progress.update(true);
    }

    assertThat(text.toString().lines())
        .containsExactly(
            "0 of 2,000 cells, waiting for executors",
            "1 of 2,000 cells, started 20s ago: 1 solved",
            "50 of 2,000 cells, about 2h 10m left: 1 solved, 1 timeout, 48 skipped",
            "50 of 2,000 cells, in 3m 20s: 1 solved, 1 timeout, 48 skipped");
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
                   objectives    5    10    15    20    25  agents
              lcbs          3  100    99    50*    0~    ?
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
        .contains("All 2 maps, even scenarios", " 80*", "status --grid")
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
