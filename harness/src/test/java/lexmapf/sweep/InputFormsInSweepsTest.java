package lexmapf.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexmapf.outcome.InputFile;
import lexmapf.problem.BadInputException;
import lexmapf.problem.Instance;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A sweep takes the files that {@code solve} takes, and says the same about them. */
class InputFormsInSweepsTest {
  private static final String TRIPS = "scenarios: trips.agents\nagents: 1";
  private static final String YARD = "maps: yard\nagents: 1";

  @TempDir Path root;
  private SweepFolder folder;

  @BeforeEach
  void makeFolder() {
    folder = new SweepFolder(root);
  }

  @Test
  void aTwoWayGraphMakesTheCellsOfOneThatListsBothDirections() {
    folder.write("once.csv", "source,target,t\na,b,1\nb,c,2\n");
    folder.write("both.csv", "source,target,t\na,b,1\nb,c,2\nb,a,1\nc,b,2\n");
    String once = "maps: {graph: once.csv, wait-cost: 1%s}";

    assertThat(folder.ids(once.formatted(", two-way: true"), TRIPS))
        .isEqualTo(folder.ids("maps: {graph: both.csv, wait-cost: 1}", TRIPS))
        .isNotEqualTo(folder.ids(once.formatted(""), TRIPS));
    assertThat(folder.read(once.formatted(""), TRIPS).notices())
        .singleElement()
        .asString()
        .contains("'two-way: true'");
    assertThat(folder.read(once.formatted(", two-way: false"), TRIPS).notices()).isEmpty();
  }

  @Test
  void aLayerFromPandasMakesTheCellsOfThePlainOne() {
    folder.write("risk.csv", ",0,1,2,3\n0,0.0,0.501,1.0,2.0\n1,0.0,,3.0,1.0\n");

    assertThat(folder.ids(YARD, "costs: risk.csv", "decimals: 2"))
        .isEqualTo(folder.ids(YARD, "costs: costs/yard/risk.cost"));
  }

  @Test
  void solversAreGivenTheRoundedCostsThatTheIdStandsFor() throws IOException {
    folder.write("a.cost", "0.3333333333333333 0.1 0.2 0.7\n0.1 inf 0.6666666666666666 0\n");
    Sweep sweep = folder.read(YARD, "costs: a.cost", "turn-cost: a=3.141592653589793");
    for (InputFile file : sweep.inputs()) {
      file.writeInto(root);
    }

    Instance given = sweep.series().get(0).cells().get(0).problem().instanceIn(root);

    assertThat(
            CellIds.of(
                CellIds.ofSettings(given).get(0),
                CellIds.ofFirstAgents(given.agents(), List.of(given.agents().size())).get(0)))
        .isEqualTo(sweep.labels().get(0).instanceId());
    assertThat(sweep.notices()).singleElement().asString().contains("the key 'decimals'");
  }

  @Test
  void scenariosForAnotherMapGetOneNotice() {
    folder.write("shed.map", SweepFolder.MAP);

    assertThat(
            folder.read("maps: shed", "agents: 1", "scenarios: 'yard-random-{1-2}.scen'").notices())
        .singleElement()
        .asString()
        .contains("names the map 'yard.map', not 'shed.map'", "Likewise", "yard-random-2.scen");
  }

  @Test
  void aMapWithoutCellsGetsANotice() {
    assertThat(folder.read("maps: [yard, gen-empty-4-4]", "agents: 5-max").notices())
        .singleElement()
        .asString()
        .startsWith("yard: ");
  }

  @Test
  void theHeapHoldsOneMapAtATimeOrTheMessageSaysHowToRaiseIt() throws Exception {
    String maps =
        IntStream.range(100, 130)
            .mapToObj(height -> "gen-empty-200-" + height)
            .collect(Collectors.joining(", "));
    Process reader =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx56m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeap.class.getName(),
                root.toString(),
                "maps: [" + maps + "]",
                "maps: gen-empty-4000-4000")
            .redirectErrorStream(true)
            .start();

    assertThat(new String(reader.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("30 cells", "LEXMAPF_JAVA_OPTS=-Xmx8g")
        .doesNotContain("OutOfMemoryError");
  }

  /** Reads a sweep for each line of maps. */
  static final class SmallHeap {
    public static void main(String[] args) {
      SweepFolder folder = new SweepFolder(Path.of(args[0]));
      for (int i = 1; i < args.length; i++) {
        try {
          System.out.println(
              folder.cells(args[i], "agents: 1", "objectives: 10").size() + " cells");
        } catch (BadInputException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }
}
