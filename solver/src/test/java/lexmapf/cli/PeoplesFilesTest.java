package lexmapf.cli;

import static lexmapf.cli.Invocation.WAREHOUSE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import lexmapf.algorithm.AlgorithmSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as other tools write them, through the commands. */
class PeoplesFilesTest {
  private static final Path FILES = Path.of("src/test/resources/files");
  private static final String GRID = "--map DIR/a.map --scen DIR/a.scen";

  @TempDir Path dir;

  /** Standard error is empty, or the one line that is given. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
      lacam-result-file      ~ validate GRID --plan DIR/result.txt ~ 0 ~ valid: unit = 2 ~
      lacam-result-file      ~ validate GRID --plan DIR/none.txt   ~ 2 ~ `` ~ there is no plan
      plan-with-orientation  ~ validate GRID --plan DIR/plan.txt   ~ 0 ~ valid: unit = 1 ~
      plan-x-y-swapped       ~ validate GRID --plan DIR/plan.txt   ~ 6 ~ at (0, 1), which is off the 3x1 map. With x and y swapped the plan is valid: it is valid read as (x, y) ~
      lorr-map-e             ~ GRID                                ~ 0 ~ unit = 2 ~
      lorr-map-e             ~ GRID --cost makespan                ~ 2 ~ `` ~ makespan is not supported
      lorr-map-e             ~ GRID --cost makespan=unit           ~ 0 ~ makespan = 2 ~ every objective is a sum
      lorr-map-e             ~ GRID --two-way                      ~ 2 ~ `` ~ --two-way is for graphs
      lorr-map-e             ~ GRID --decimals 19                  ~ 2 ~ `` ~ from 0 to 18
      scenario-size-zero     ~ GRID                                ~ 0 ~ unit = 2 ~
      obstacle-cost-inf      ~ GRID --cost DIR/inf.cost            ~ 0 ~ inf = 2 ~
      obstacle-cost-inf      ~ GRID --cost DIR/minus.cost          ~ 0 ~ minus = 2 ~
      scenario-for-other-map ~ --map DIR/wall.map --scen DIR/wall-1.scen   ~ 0 ~ unit = 6 ~
      scenario-for-other-map ~ --map DIR/open.map --scen DIR/wall-1.scen   ~ 0 ~ unit = 2 ~ names the map 'wall.map', not 'open.map'
      scenario-for-other-map ~ --map=DIR/open.map --scen DIR/wall-1.scen   ~ 0 ~ unit = 2 ~ warning:
      scenario-for-other-map ~ --map DIR/corner.map --scen DIR/wall-1.scen ~ 2 ~ `` ~ is blocked: the scenario names the map 'wall.map'
      euclidean-lengths      ~ --graph DIR/g.edges --scen DIR/trips.txt --wait-cost 0 --two-way ~ 0 ~ length = 2.41421356237 ~ rounded to 11 decimal places
      euclidean-lengths      ~ --graph DIR/g.edges --scen DIR/trips.txt --wait-cost 0 --two-way --decimals 2 --json ~ 0 ~ [2.41] ~
      undirected-edge-list   ~ --graph DIR/g.csv --scen DIR/back.txt --wait-cost 1              ~ 5 ~ unsolvable ~ add --two-way
      undirected-edge-list   ~ --graph DIR/g.csv --scen DIR/back.txt --wait-cost 1 --two-way    ~ 0 ~ time = 2 ~
      undirected-edge-list   ~ --graph DIR/ring.csv --scen DIR/ring.txt --wait-cost 1           ~ 0 ~ time = 18 ~ no edge has a reverse
      undirected-edge-list   ~ --graph DIR/ring.csv --scen DIR/ring.txt --wait-cost 1 --two-way --json ~ 0 ~ "cost": [1] ~
      """)
  void givesTheRightResult(String folder, String arguments, int code, String out, String err) {
    Invocation run = Invocation.of(FILES.resolve(folder), arguments.replace("GRID", GRID));
    assertThat(run.out()).contains(out);
    if (err == null) {
      assertThat(run.err()).isEmpty();
    } else {
      assertThat(run.err()).contains(err).hasLineCount(1);
    }
    assertThat(run.code()).isEqualTo(code);
  }

  @Test
  void everyAlgorithmSolvesRoundedLayersAndTheRoundingIsSaidOnce() throws IOException {
    Random random = new Random(1);
    StringBuilder problem = new StringBuilder(WAREHOUSE.substring(0, WAREHOUSE.indexOf(" --cost")));
    for (String layer : new String[] {"a", "b", "c"}) {
      StringBuilder text = new StringBuilder();
      for (int square = 1; square <= 9 * 13; square++) {
        text.append(1 + random.nextDouble()).append(square % 13 == 0 ? '\n' : ' ');
      }
      Files.writeString(dir.resolve(layer), text);
      problem.append(" --cost DIR/").append(layer);
    }
    for (String algorithm : AlgorithmSpec.names()) {
      Invocation run =
          Invocation.of(dir, problem + " --json --time-limit 3 --algorithm " + algorithm);
      assertThat(run.err()).as(algorithm).hasLineCount(1).contains("rounded", "and 1 more");
      Files.writeString(dir.resolve("plan"), run.out());
      Invocation verdict = Invocation.of(dir, "validate " + problem + " --plan DIR/plan");
      assertThat(verdict.out()).as(algorithm).startsWith("valid");
      assertThat(verdict.err()).isEqualTo(run.err());
    }
  }

  @Test
  void aSweepsOwnCopiesGetNoWarning() throws IOException {
    Path folder = FILES.resolve("scenario-for-other-map");
    Files.copy(folder.resolve("wall.map"), dir.resolve("0123456789abcdef.map"));
    Files.copy(folder.resolve("wall-1.scen"), dir.resolve("fedcba9876543210.scen"));
    Invocation run =
        Invocation.of(dir, "--map DIR/0123456789abcdef.map --scen DIR/fedcba9876543210.scen");
    assertThat(run.code()).isZero();
    assertThat(run.err()).isEmpty();
  }
}
