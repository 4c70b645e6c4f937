package lexmapf.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import lexmapf.outcome.CellLabel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CellIdsTest {
  private static final String[] SWEEP = {
    "maps: yard", "agents: [1, 2]", "objectives: [1, 2]", "costs: [unit, costs/yard/risk.cost]"
  };

  private SweepFolder folder;
  private List<String> before;

  @BeforeEach
  void makeFolder(@TempDir Path root) {
    folder = new SweepFolder(root);
    before = folder.ids(SWEEP);
  }

  /** Users' stored results are found by these ids. Mend the code, and never these values. */
  @Test
  void neverChange() {
    assertThat(before)
        .containsExactly(
            "c00531a3976be4c4", "32f1584a84edbb0c", "95c2540685e3ad47", "e15f12ea669a6108");
    assertThat(
            folder.ids(
                "maps: gen-maze-16-16",
                "agents: 3",
                "objectives: 3",
                "turn-cost: 2=0.5",
                "algorithms:",
                "  - lcbs",
                "  - bb-mo-cbs-eps",
                "  - {name: theirs, command: [sh, '{map}'], format: cbsh2-rtc}"))
        .containsExactly("4b46a9f71f93563c", "bae1dada813b329d", "ffe298aeb3c8ceca");
    assertThat(folder.ids("maps: {graph: roads.edges}", "scenarios: trips.agents", "agents: 1"))
        .containsExactly("6523e23ae4d97403");
  }

  @Test
  void ignoreNamesLimitsAndTheFormOfFiles() {
    folder.write("court.map", SweepFolder.MAP.replace("\n", "\r\n").replace('@', 'T'));
    folder.write("day.scen", SweepFolder.scenario("0 0 3 1", "3 0 0 1", "1 0 2 0"));
    folder.write("ones.csv", "1.0,1,1,1\n1,1,1,1e0");
    folder.write("danger.csv", "0;0,50;1;2\n0;99;3;1,000");

    assertThat(
            folder.ids(
                "maps: court",
                "scenarios: day.scen",
                "agents: 1-2",
                "objectives: 1-2",
                "costs: [danger.csv, steps=ones.csv]",
                "orders: [steps]",
                "time-limit: 1h"))
        .isEqualTo(before);
  }

  @Test
  void aChangedLayerRenewsOnlyTheCellsThatUseIt() {
    folder.write("costs/yard/risk.cost", SweepFolder.LAYER.replace("0.5", "5"));

    assertThat(unchanged()).containsExactly("1 agents, 1 objectives", "2 agents, 1 objectives");
  }

  @Test
  void aChangedAgentRenewsOnlyTheCellsThatHaveIt() {
    folder.write("scen/yard-random-1.scen", SweepFolder.scenario("0 0 3 1", "3 0 1 0"));

    assertThat(unchanged()).containsExactly("1 agents, 1 objectives", "1 agents, 2 objectives");
  }

  @Test
  void aChangedMapRenewsAll() {
    folder.write("maps/yard.map", SweepFolder.MAP.replace(".@..", "..@."));

    assertThat(unchanged()).isEmpty();
  }

  @Test
  void aTurnCostRenewsTheCellsWithItsObjective() {
    assertThat(folder.ids(String.join("\n", SWEEP), "turn-cost: risk=1"))
        .containsAll(before.subList(0, 2))
        .doesNotContainAnyElementsOf(before.subList(2, 4));
  }

  @Test
  void algorithmsShareTheInstanceButNotTheCell() {
    List<CellLabel> cells =
        folder
            .read("maps: yard", "agents: 1", "algorithms: [bb-mo-cbs-k, {name: bb-mo-cbs-k, k: 1}]")
            .labels();

    assertThat(cells.get(0).instanceId()).isEqualTo(cells.get(1).instanceId());
    assertThat(cells.get(0).id()).isNotEqualTo(cells.get(1).id());
  }

  private List<String> unchanged() {
    return folder.read(SWEEP).labels().stream()
        .filter(cell -> before.contains(cell.id()))
        .map(cell -> cell.agents() + " agents, " + cell.objectives() + " objectives")
        .toList();
  }
}
