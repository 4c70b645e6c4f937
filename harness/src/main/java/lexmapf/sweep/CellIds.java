package lexmapf.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lexmapf.outcome.Fingerprint;
import lexmapf.problem.Agent;
import lexmapf.problem.Graph;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Objective;
import lexmapf.problem.TurnCost;

/**
 * Hashes of what is solved and how. They are taken from parsed values, so names of files and
 * objectives, and the form in which a file was saved, play no part. Stored results are found by
 * these ids: what goes into them must never change.
 */
final class CellIds {
  private CellIds() {}

  /** For an instance without agents: entry d - 1 is the hash of it with its first d objectives. */
  static List<String> ofSettings(Instance instance) {
    int[] edges = edgesByEnds(instance.graph());
    List<String> hashes = new ArrayList<>();
    String hash = of(places(instance), ends(instance.graph(), edges));
    for (int objective = 0; objective < instance.objectives().size(); objective++) {
      hash = of(hash, costs(instance, edges, objective));
      hashes.add(hash);
    }
    return hashes;
  }

  static String ofAgents(List<Agent> agents) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * Integer.BYTES * agents.size());
    agents.forEach(agent -> bytes.putInt(agent.start()).putInt(agent.goal()));
    return Fingerprint.of(bytes.array());
  }

  /** A setting with agents makes an instance, and an instance with an algorithm makes a cell. */
  static String of(String hash, String more) {
    return Fingerprint.of((hash + "\n" + more).getBytes(UTF_8));
  }

  private static String places(Instance instance) {
    StringBuilder text = new StringBuilder();
    if (instance.places() instanceof GridMap map) {
      text.append("grid ").append(map.width()).append(' ').append(map.height());
      for (int vertex = 0; vertex < map.vertexCount(); vertex++) {
        text.append('\n').append(map.x(vertex)).append(' ').append(map.y(vertex));
      }
    } else {
      text.append("graph");
      for (int vertex = 0; vertex < instance.places().vertexCount(); vertex++) {
        text.append('\n').append(instance.places().describe(vertex));
      }
    }
    return Fingerprint.of(text.toString().getBytes(UTF_8));
  }

  /** The edges by source, then by target, whatever order the graph keeps them in. */
  private static int[] edgesByEnds(Graph graph) {
    long[] keys = new long[graph.edgeCount()];
    Arrays.setAll(keys, edge -> (long) graph.target(edge) << 32 | edge);
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      Arrays.sort(keys, graph.firstEdge(vertex), graph.endEdge(vertex));
    }
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  private static String ends(Graph graph, int[] edges) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * (graph.vertexCount() + edges.length));
    IntStream.range(0, graph.vertexCount()).map(graph::endEdge).forEach(bytes::putInt);
    Arrays.stream(edges).map(graph::target).forEach(bytes::putInt);
    return Fingerprint.of(bytes.array());
  }

  private static String costs(Instance instance, int[] edges, int index) {
    Objective objective = instance.objectives().get(index);
    TurnCost turn = instance.turnCost();
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * (edges.length + 2));
    bytes.putLong(objective.scale());
    bytes.putLong(turn != null && turn.objective() == index ? turn.units() : 0);
    for (int edge : edges) {
      bytes.putLong(instance.graph().cost(edge, index));
    }
    return Fingerprint.of(bytes.array());
  }
}
