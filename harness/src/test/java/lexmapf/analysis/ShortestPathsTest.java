package lexmapf.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import lexmapf.cli.InstanceOptions;
import lexmapf.problem.Agent;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.text.Source;
import lexmapf.validate.PlanValidator;
import lexmapf.validate.Validation;
import org.junit.jupiter.api.Test;

/** Against the validator's cost of every path that repeats no vertex. */
class ShortestPathsTest {
  private static final String[] COSTS = {"0", "0.5", "1", "2", "7"};

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void onGridsWithFreeStepsDecimalsAndTurnCosts() {
    for (int trial = 0; trial < 150; trial++) {
      StringBuilder map = new StringBuilder("type octile\nheight 4\nwidth 4\nmap\n");
      StringBuilder layer = new StringBuilder();
      for (int square = 0; square < 16; square++) {
        String end = square % 4 == 3 ? "\n" : "";
        map.append(square > 1 && random.nextInt(5) == 0 ? '@' : '.').append(end);
        layer.append(COSTS[random.nextInt(trial % 3, COSTS.length)]).append(' ').append(end);
      }
      check(
          "--map m --scen s --cost a=c --cost b=unit --turn-cost "
              + (trial % 2 == 0 ? "a=1.25" : "b=9"),
          Map.of("m", map, "c", layer, "s", "version 1\n0\tm\t4\t4\t0\t0\t1\t0\t0\n"));
    }
  }

  @Test
  void onOneWayRoadmaps() {
    for (int trial = 0; trial < 100; trial++) {
      StringBuilder edges = new StringBuilder("from to time\nv0 v1 3\n");
      for (int edge = 2; edge < 49; edge++) {
        if (random.nextInt(3) == 0) {
          edges.append(
              "v%d v%d %s\n".formatted(edge / 7, edge % 7, COSTS[random.nextInt(COSTS.length)]));
        }
      }
      check("--graph g --scen s --wait-cost 1", Map.of("g", edges, "s", "v0 v1\n"));
    }
  }

  private void check(String flags, Map<String, CharSequence> files) {
    Instance loaded =
        InstanceOptions.load(
            List.of(flags.split(" ")),
            name -> Source.of(name, files.get(name).toString().getBytes(UTF_8)));
    ShortestPaths paths = new ShortestPaths(loaded);
    for (int trial = 0; trial < 3; trial++) {
      int vertices = loaded.graph().vertexCount();
      Agent agent = new Agent(random.nextInt(vertices), random.nextInt(vertices));
      long least =
          least(loaded.withAgents(List.of(agent)), new ArrayList<>(List.of(agent.start())));
      assertThat(paths.of(agent))
          .as("%s in %s", agent, files)
          .isEqualTo(least == Long.MAX_VALUE ? -1 : least);
    }
  }

  private static long least(Instance instance, List<Integer> walk) {
    int at = walk.get(walk.size() - 1);
    if (at == instance.agents().get(0).goal()) {
      Path path = Path.of(walk.stream().mapToInt(vertex -> vertex).toArray());
      return ((Validation.Valid) PlanValidator.check(instance, List.of(path))).cost().get(0);
    }
    long least = Long.MAX_VALUE;
    for (int edge = instance.graph().firstEdge(at); edge < instance.graph().endEdge(at); edge++) {
      if (!walk.contains(instance.graph().target(edge))) {
        walk.add(instance.graph().target(edge));
        least = Math.min(least, least(instance, walk));
        walk.remove(walk.size() - 1);
      }
    }
    return least;
  }
}
