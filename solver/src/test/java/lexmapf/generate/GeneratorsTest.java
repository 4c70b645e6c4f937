package lexmapf.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import lexmapf.format.LayerFile;
import lexmapf.format.MapFile;
import lexmapf.format.ScenarioFile;
import lexmapf.problem.Agent;
import lexmapf.problem.BadInputException;
import lexmapf.problem.Graph;
import lexmapf.problem.GridMap;
import lexmapf.problem.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorsTest {
  /** Stored results depend on these numbers. If one changes, the generator is wrong. */
  @ParameterizedTest
  @CsvSource({
    "gen-empty-16-8, e4062cfb dcb5bd91 4fe794d8", "gen-random-32-32-20, fae7a746 fa7756a2 2b4d19de",
        "gen-maze-32-20-2-s7, c3ae7fa2 5bb69a42 cbbfd22a",
    "gen-room-32-32-4, bc3a55bb 7c2970eb e195067f",
        "gen-room-30-21-8-s2, 5d233f84 d62db01a a7ec049c",
        "gen-warehouse-60-20-1, bf0b4d9d ec025ff2 888a5fe0"
  })
  void outputNeverChanges(String name, String checksums) {
    GridMap map = GeneratedMap.parse(name).build();
    assertThat(GeneratedMap.parse(name).name()).isEqualTo(name);
    assertThat(
            checksum(MapFile.write(map))
                + " "
                + checksum(ScenarioFile.write(name, map, RandomScenario.agents(map, 3)))
                + " "
                + checksum(LayerFile.write(map, RandomLayer.of(map, 3))))
        .as(name)
        .isEqualTo(checksums);
  }

  @Test
  void hazardZonesCoverTheirPartAndNeverChange() {
    GridMap map = GeneratedMap.parse("gen-empty-60-40").build();
    Layer zones = HazardZones.of(map, 3);
    assertThat(IntStream.range(0, 2400).filter(vertex -> zones.units(vertex) > 0).count())
        .isBetween(360L, 360L + 10 * 6);
    assertThat(checksum(LayerFile.write(map, zones))).isEqualTo("b231a9f7");
    assertThat(HazardZones.of(GeneratedMap.parse("gen-empty-1-1").build(), 3).units(0))
        .isBetween(1L, 5L);
  }

  @ParameterizedTest
  @CsvSource({"SPARSE, 200, 280, 1, 2462cad7", "TERRAIN, 700, 720, 9, 9adcc576"})
  void sparseLayersAndTerrainAreMostlyFreeAndNeverChange(
      SeededLayer kind, long least, long most, long dearest, String checksum) {
    GridMap map = GeneratedMap.parse("gen-empty-60-40").build();
    Layer layer = kind.of(map, 3);
    long[] costs = IntStream.range(0, 2400).mapToLong(layer::units).filter(c -> c > 0).toArray();
    assertThat((long) costs.length).isBetween(least, most);
    assertThat(Arrays.stream(costs).max()).hasValue(dearest);
    assertThat(checksum(LayerFile.write(map, layer))).isEqualTo(checksum);
    assertThat(kind.of(GeneratedMap.parse("gen-empty-1-1").build(), 3).units(0)).isBetween(0L, 1L);
  }

  @Test
  void mazesRoomsAndWarehousesOfEveryShapeAreConnected() {
    Random random = new Random(1);
    for (int i = 0; i < 600; i++) {
      GeneratedMap.Kind kind =
          List.of(GeneratedMap.Kind.MAZE, GeneratedMap.Kind.ROOM, GeneratedMap.Kind.WAREHOUSE)
              .get(i % 3);
      int size = (kind == GeneratedMap.Kind.ROOM ? 2 : 1) + random.nextInt(6);
      GeneratedMap spec =
          new GeneratedMap(kind, 1 + random.nextInt(30), 1 + random.nextInt(30), size, i);
      GridMap map = spec.build();
      assertThat(reachable(map, 0).size()).as(spec.name()).isEqualTo(map.vertexCount());
    }
  }

  @Test
  void aNarrowMazeIsATree() {
    GridMap map = GeneratedMap.parse("gen-maze-21-15-1").build();
    int moves = map.graph(List.of(Layer.unit(map))).edgeCount() - map.vertexCount();
    assertThat(moves).isEqualTo(2 * (map.vertexCount() - 1));
  }

  @Test
  void scenariosHaveDistinctEndsAndReachableGoals() {
    for (int seed = 1; seed <= 10; seed++) {
      GridMap map = GeneratedMap.parse("gen-random-20-10-40-s" + seed).build();
      assertThat(map.vertexCount()).isEqualTo(120);
      List<Agent> agents = RandomScenario.agents(map, seed);
      assertThat(agents.stream().flatMap(agent -> List.of(agent.start(), agent.goal()).stream()))
          .isNotEmpty()
          .doesNotHaveDuplicates();
      assertThat(agents).allMatch(agent -> reachable(map, agent.start()).contains(agent.goal()));
      assertThat(RandomScenario.agents(map, seed + 1)).isNotEqualTo(agents);
    }
  }

  @Test
  void layersAreUniformAndIndependent() {
    GridMap map = GeneratedMap.parse("gen-empty-100-100").build();
    Layer first = RandomLayer.of(map, 1);
    Layer second = RandomLayer.of(map, 2);
    assertThat(
            IntStream.range(0, 10_000)
                .boxed()
                .collect(
                    Collectors.groupingBy(
                        v -> List.of(first.units(v), second.units(v)), Collectors.counting())))
        .hasSize(25)
        .allSatisfy(
            (pair, count) -> {
              assertThat(pair).allMatch(value -> value >= 1 && value <= 5);
              assertThat(count).isBetween(320L, 480L);
            });
  }

  @ParameterizedTest
  @CsvSource({
    "maze-32-32-2, is no generated map",
    "gen-maez-8-8, Did you mean 'maze'?",
    "gen-empty-0-8, between 1 and 4096",
    "gen-empty-99999-8, between 1 and 4096",
    "gen-empty-8-8-2, only a width and a height",
    "gen-random-8-8-95, percentage of obstacles",
    "gen-room-8-8-1, distance between walls"
  })
  void refusesNames(String name, String cause) {
    assertThatThrownBy(() -> GeneratedMap.parse(name))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private static String checksum(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(UTF_8));
    return Long.toHexString(crc.getValue());
  }

  private static Set<Integer> reachable(GridMap map, int start) {
    Graph graph = map.graph(List.of(Layer.unit(map)));
    Set<Integer> seen = new HashSet<>(Set.of(start));
    for (Queue<Integer> queue = new ArrayDeque<>(seen); !queue.isEmpty(); ) {
      int vertex = queue.remove();
      IntStream.range(graph.firstEdge(vertex), graph.endEdge(vertex))
          .map(graph::target)
          .filter(seen::add)
          .forEach(queue::add);
    }
    return seen;
  }
}
