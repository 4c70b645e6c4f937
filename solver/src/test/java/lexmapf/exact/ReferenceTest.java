package lexmapf.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import lexmapf.format.LayerFile;
import lexmapf.format.MapFile;
import lexmapf.format.ScenarioFile;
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

/** lcbs-plus against optima that other programs found. */
class ReferenceTest {
  @Test
  void endsOnEveryTinyCase() throws IOException {
    for (SharedData.TinyCase tiny : SharedData.tinyCases()) {
      Result result = Search.run(new LcbsPlus(Set.of()), tiny.instance(), Deadline.never());
      assertThat(result.status())
          .as(tiny.name())
          .isEqualTo(tiny.front().isEmpty() ? SearchStatus.UNSOLVABLE : SearchStatus.SOLVED);
      if (!tiny.front().isEmpty()) {
        Claims.check(result, tiny.instance(), tiny.front().get(0), tiny.name());
      }
    }
  }

  @Test
  void findsTheTenObjectiveOptimaOfTheFirstScenarios() throws IOException {
    Path data = SharedData.folder();
    List<String[]> rows =
        Files.readAllLines(data.resolve("reference/lexicographic.csv")).stream()
            .map(line -> line.split(",", -1))
            .filter(row -> row[1].equals("1"))
            .toList();
    assertThat(rows).hasSizeGreaterThan(100);
    for (String[] row : rows) {
      Instance instance = instance(data, row[0], Integer.parseInt(row[2]), row[3].equals("unit"));
      Cost optimum =
          Cost.of(Arrays.stream(row[4].split(" ", -1)).mapToLong(Long::parseLong).toArray());
      Result result = Search.run(new LcbsPlus(Set.of()), instance, Deadline.never());
      Claims.check(result, instance, optimum, String.join(",", row));
    }
  }

  private static Instance instance(Path data, String name, int agents, boolean timeFirst) {
    GridMap map = MapFile.read(Source.read(data.resolve("maps/" + name + ".map")));
    List<Layer> layers = new ArrayList<>(timeFirst ? List.of(Layer.unit(map)) : List.of());
    for (int k = 1; layers.size() < 10; k++) {
      Path file = data.resolve("costs/" + name + "/random-" + k + ".cost");
      layers.add(LayerFile.read(Source.read(file), map));
    }
    Source scenario = Source.read(data.resolve("scen-random/" + name + "-random-1.scen"));
    return SmallInstances.onGrid(map, layers, ScenarioFile.read(scenario, map).first(agents));
  }
}
