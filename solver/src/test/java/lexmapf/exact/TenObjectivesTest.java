package lexmapf.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lexmapf.format.LayerFile;
import lexmapf.format.MapFile;
import lexmapf.format.ScenarioFile;
import lexmapf.generate.GeneratedMap;
import lexmapf.generate.RandomScenario;
import lexmapf.generate.SeededLayer;
import lexmapf.problem.Agent;
import lexmapf.problem.Cost;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import lexmapf.search.Deadline;
import lexmapf.search.Result;
import lexmapf.search.Search;
import lexmapf.search.SearchStatus;
import lexmapf.testing.Claims;
import lexmapf.testing.SharedData;
import lexmapf.testing.SmallInstances;
import lexmapf.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Objectives that all matter, with time first or late. */
class TenObjectivesTest {
  /** About what a run of 10 s does. */
  private static final long WORK = 35_000_000;

  private static final int DEAREST = 9;

  /**
   * An objective decides if maximising it, with the earlier ones optimal, changes its value. With
   * time first all those plans have as many steps, so inverting a layer maximises it.
   */
  @ParameterizedTest
  @EnumSource(names = {"SPARSE", "TERRAIN"})
  void everyObjectiveDecides(SeededLayer kind) {
    GridMap map = GeneratedMap.parse("gen-empty-32-32").build();
    List<Agent> agents = RandomScenario.agents(map, 1).subList(0, 30);
    List<Layer> layers = new ArrayList<>(List.of(Layer.unit(map)));
    IntStream.range(1, 10).forEach(seed -> layers.add(kind.of(map, seed)));
    Cost least = optimum(map, layers, agents);
    for (int k = 1; k < 10; k++) {
      List<Layer> inverted = new ArrayList<>(layers.subList(0, k));
      IntStream vertices = IntStream.range(0, map.vertexCount());
      inverted.add(
          new Layer(vertices.mapToLong(layers.get(k)::units).map(c -> DEAREST - c).toArray(), 0));
      long most = DEAREST * least.get(0) - optimum(map, inverted, agents).get(k);
      assertThat(most).as("objective %d", k + 1).isGreaterThan(least.get(k));
    }
  }

  @Test
  void nineSparseLayersBeforeTimeAreSolved() {
    Path data = SharedData.folder();
    GridMap map = MapFile.read(Source.read(data.resolve("maps/random-32-32-20.map")));
    List<Layer> layers = new ArrayList<>();
    for (int k = 1; k < 10; k++) {
      Path file = data.resolveSibling("cases/search/time-last/sparse-" + k + ".cost");
      layers.add(LayerFile.read(Source.read(file), map));
    }
    layers.add(Layer.unit(map));
    Source scenario = Source.read(data.resolve("scen-random/random-32-32-20-random-1.scen"));
    assertThat(optimum(map, layers, ScenarioFile.read(scenario, map).first(10)))
        .isEqualTo(Cost.of(1, 3, 23, 13, 23, 30, 35, 35, 37, 477));
  }

  @Test
  void aCrowdOnASafetyGridIsSolved() {
    Path folder = Path.of("src/test/resources/search/safety-grid-8");
    GridMap map = MapFile.read(Source.read(folder.resolve("m.map")));
    List<Layer> layers =
        List.of(
            LayerFile.read(Source.read(folder.resolve("c0.cost")), map),
            LayerFile.read(Source.read(folder.resolve("c1.cost")), map));
    List<Agent> agents = ScenarioFile.read(Source.read(folder.resolve("a.scen")), map).first(8);
    assertThat(optimum(map, layers, agents)).isEqualTo(Cost.of(1, 232));
  }

  private static Cost optimum(GridMap map, List<Layer> layers, List<Agent> agents) {
    Instance instance = SmallInstances.onGrid(map, layers, agents);
    Result result = Search.run(new LcbsPlus(Set.of()), instance, Deadline.never().share(WORK));
    assertThat(result.status()).isEqualTo(SearchStatus.SOLVED);
    Claims.checkPlans(result, instance, "optimum");
    return result.plans().get(0).cost();
  }
}
