package lexmapf.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lexmapf.problem.Agent;
import lexmapf.problem.Cost;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;

/**
 * The optional reference data beside the checkout. Tests that ask for it skip where it is absent.
 */
public final class SharedData {
  private SharedData() {}

  /** A tiny instance with its exact Pareto front, which is empty if there is no plan. */
  public record TinyCase(String name, Instance instance, List<Cost> front) {}

  public static Path folder() {
    Path data = Path.of("../../shared/data").toAbsolutePath().normalize();
    assumeTrue(Files.isDirectory(data), "the reference data is not at " + data);
    return data;
  }

  public static List<TinyCase> tinyCases() throws IOException {
    return new ObjectMapper()
        .readTree(folder().resolve("reference/tiny.json").toFile())
        .valueStream()
        .map(SharedData::tinyCase)
        .toList();
  }

  private static TinyCase tinyCase(JsonNode json) {
    GridMap map =
        SmallInstances.map(
            json.get("grid").valueStream().map(JsonNode::asText).toArray(String[]::new));
    List<Layer> layers = new ArrayList<>();
    for (JsonNode rows : json.get("layers")) {
      long[] units =
          IntStream.range(0, map.vertexCount())
              .mapToLong(v -> rows.get(map.y(v)).get(map.x(v)).asLong())
              .toArray();
      layers.add(new Layer(units, 0));
    }
    List<Agent> agents =
        json.get("agents")
            .valueStream()
            .map(ends -> new Agent(vertex(map, ends.get(0)), vertex(map, ends.get(1))))
            .toList();
    List<Cost> front =
        json.get("front")
            .valueStream()
            .map(cost -> Cost.of(cost.valueStream().mapToLong(JsonNode::asLong).toArray()))
            .toList();
    return new TinyCase(
        json.get("name").asText(), SmallInstances.onGrid(map, layers, agents), front);
  }

  private static int vertex(GridMap map, JsonNode point) {
    return map.vertex(point.get(0).asInt(), point.get(1).asInt());
  }
}
