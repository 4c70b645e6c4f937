package lexmapf.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import java.util.Random;
import lexmapf.problem.BadInputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {
  @TempDir Path root;
  private SweepFolder folder;

  @BeforeEach
  void makeFolder() {
    folder = new SweepFolder(root);
  }

  /** A semicolon in the file stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          maps: yard;agent: 1                                   | 2:1  | Did you mean 'agents'?
          maps: yard;agents: 1;time_limit: 3                    | 3:1  | Did you mean 'time-limit'?
          maps: yard;agents: 1;agents: 2                        | 3:1  | twice, first on line 2
          maps: yard                                            | 1:1  | 'agents' is missing
          maps: yard;agents:                                    | 2:8  | has no value
          maps: [];agents: 1                                    | 1:7  | empty list
          maps:yard                                             | 1:1  | a space after the colon
          maps: [yard;agents: 1                                 | 2:7  | bracket from line 1
          maps:;\t- yard;agents: 1                              | 2:1  | Use spaces
          maps: [yrad];agents: 1                                | 1:8  | Did you mean 'yard.map'?
          maps: [“yard”];agents: 1                              | 1:8  | straight ones
          maps: [gen-mase-8-8];agents: 1                        | 1:8  | Did you mean 'maze'?
          maps: [yard, yard.map];agents: 1                      | 1:14 | the map yard is listed twice
          maps: yard;agents: 1;data: nowhere                    | 1:7  | lexmapf fetch
          maps: yard;agents: [1, 3]                             | 2:13 | yard-random-1 has. Use at most 2
          maps: gen-empty-2-2;agents: 3                         | 2:9  | Use at most 2
          maps: yard;agents: [1, 1-2]                           | 2:13 | count 1 is listed twice
          maps: yard;agents: 3                                  | 2:9  | add 'too-many-agents: skip'
          maps: yard;agents: [3, 4-max]                         | 2:10 | Use at most 2
          maps: yard;agents: 3-max                              | 2:9  | no scenario has enough
          maps: yard;agents: [2, 1-max]                         | 2:13 | count 2 is listed twice
          maps: yard;agents: 1;too-many-agents: skpi            | 3:18 | Did you mean 'skip'?
          maps: yard;agents: 1;scenarios: '{map}-{2-1}.scen'    | 3:12 | Write 1-2
          maps: yard;agents: 2-1                                | 2:9  | Write 1-2
          maps: yard;agents: 1.5                                | 2:9  | no whole number
          maps: yard;agents: 0                                  | 2:9  | from 1 to
          maps: yard;agents: 1;objectives: 65                   | 3:13 | from 1 to 64
          maps: yard;agents: 1;scenarios: 1-3                   | 3:12 | no 'yard-random-3.scen'
          maps: yard;agents: 1;scenarios: {evn: 1}              | 3:18 | 'yard-even-1.scen'?
          maps: yard;agents: 1;scenarios: [1, yard-random-1.scen] | 3:16 | a cell is listed twice
          maps: yard;agents: 1;costs: [costs/{map}/risk.cost]   | 3:15 | in quotes
          maps: yard;agents: 1;costs: [unit, risk.cost]         | 3:15 | costs/yard/risk.cost?
          maps: yard;agents: 1;costs: [unit, trips.agents]      | 3:15 | trips.agents:1
          maps: yard;agents: 1;costs: time=unit;orders: [tmie]  | 4:9  | Did you mean 'time'?
          maps: yard;agents: 1;orders: [[unit], [1]]            | 3:18 | a cell is listed twice
          maps: yard;agents: 1;turn-cost: 2                     | 3:12 | unit=0.5
          maps: yard;agents: 1;algorithms: [lcbs, lcbs-puls]    | 3:20 | lcbs-plus
          maps: yard;agents: 1;algorithms: [{name: lcbs, k: 2}] | 3:30 | bb-mo-cbs-k
          maps: yard;agents: 1;algorithms: [{name: lcbs, epsilom: 2}] | 3:27 | 'epsilon'?
          maps: yard;agents: 1;algorithms: [bb-mo-cbs-k, {name: bb-mo-cbs-k, k: 5}] | 3:27 | twice
          maps: yard;agents: 1;objectives: 3;algorithms: {name: weighted-cbs, weights: [1, 2]} | 4:13 | too few
          maps: yard;agents: 1;algorithms: {name: x, command: sh -c} | 3:32 | no shell
          maps: yard;agents: 1;algorithms: {name: x, command: [./x]} | 3:33 | no executable
          maps: yard;agents: 1;algorithms: {name: x, command: [sh, '{mpa}']} | 3:37 | 'map'?
          maps: yard;agents: 1;algorithms: {name: x, command: [sh], env: A=1} | 3:43 | names and values
          maps: yard;agents: 1;algorithms: {name: x, command: [sh], env: {A=1}} | 3:44 | NAME: VALUE
          maps: yard;agents: 1;algorithms: {name: x, command: [sh], env: {A: '${B}'}} | 3:47 | {B} is no placeholder
          maps: yard;agents: 1;algorithms: {name: x, command: [sh], env: {A: '{costs}'}} | 3:47 | no variable can
          maps: yard;agents: 1;algorithms: {name: x, command: [sh], sources: src} | 3:47 | no local file
          maps: yard;agents: 1;seeds: [1-3, 2]                  | 3:8  | seed 2 is listed twice
          maps: yard;agents: 1;seeds: -1                        | 3:8  | no whole number
          maps: yard;agents: 1;time-limit: soon                 | 3:13 | as in
          maps: yard;agents: 1;memory-limit: 2048               | 3:15 | 512m or 2g
          maps: yard;agents: 1;skip-after: true                 | 3:13 | timeout, partial
          maps: {graph: roads.edges};agents: 1;objectives: 3    | 3:13 | Use at most 2
          maps: {graph: roads.edges};agents: 1;turn-cost: a=1   | 3:12 | no directions
          maps: yard;agents: 1-100000;scenarios: 1-21           | 1:1  | the limit is 2,000,000
          """)
  void namesThePlaceAndTheCure(String file, String place, String advice) {
    assertThatThrownBy(() -> folder.read(file.split(";", -1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(root.resolve("sweep.yaml") + ":" + place + ": ")
        .hasMessageContaining(advice)
        .hasMessageNotContaining("\n");
  }

  @Test
  void showsIndependentMistakesTogether() {
    Throwable refusal =
        catchThrowable(
            () -> folder.read("maps: yard", "agents: x", "algorithms: [a, b]", "time-limit: -1"));

    assertThat(refusal.getMessage().lines().map(line -> line.replaceAll(".*yaml:(\\S+).*", "$1")))
        .containsExactly("2:9:", "3:14:", "3:17:", "4:13:");
  }

  @Test
  void refusesToChooseBetweenDifferentFilesOfOneName() {
    folder.write("copy/yard.map", SweepFolder.MAP);
    assertThat(folder.cells("maps: yard", "agents: 1")).hasSize(1);

    folder.write("copy/yard.map", SweepFolder.MAP.replace('@', '.'));
    assertThatThrownBy(() -> folder.read("maps: yard", "agents: 1"))
        .hasMessageContainingAll("copy/yard.map", "maps/yard.map", "differ");
    assertThat(folder.cells("maps: maps/yard", "agents: 1")).hasSize(1);
  }

  @Test
  void aDamagedFileIsReadOrCleanlyRefused() {
    String clean =
        """
        maps: [yard, gen-empty-3-3]
        scenarios: {randomized: 1-2}
        agents: &few [1, 2]
        objectives: *few
        costs: [time=unit, "random:4"]
        orders: [[1], [2]]
        turn-cost: time=1
        algorithms: [lcbs, {name: bb-mo-cbs-k, k: 2}, {name: x, command: [sh, "{map}"]}]
        time-limit: 1s
        """;
    String slips = "[]{}:,&*!|>'\"%#-?\\/ \n\t\0x0=~";
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 1000; trial++) {
      StringBuilder text = new StringBuilder(clean);
      for (int slip = random.nextInt(3); slip >= 0; slip--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), "" + slips.charAt(random.nextInt(slips.length())));
      }
      Throwable thrown = catchThrowable(() -> folder.read(text.toString()));
      if (thrown != null) {
        refused++;
        assertThat(thrown)
            .as("%s", text)
            .isInstanceOf(BadInputException.class)
            .hasMessageContaining("sweep.yaml:");
      }
    }
    assertThat(refused).isBetween(500, 999);
  }
}
