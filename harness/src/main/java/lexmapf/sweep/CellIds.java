package lexmapf.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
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
public final class CellIds {
  private static final int AGENT_BYTES = 2 * Integer.BYTES;

  private CellIds() {}

  /** For an instance without agents: entry d - 1 is the hash of it with its first d objectives. */
  static List<String> ofSettings(Instance instance) {
    int[] edges = edgesByEnds(instance.graph());
    List<String> hashes = new ArrayList<>();
    String hash = ofMap(instance, edges);
    for (int objective = 0; objective < instance.objectives().size(); objective++) {
      hash = of(hash, costs(instance, edges, objective));
      hashes.add(hash);
    }
    return hashes;
  }

  /** The hash of an instance without its agents. */
  public static String ofSetting(Instance instance) {
    return ofSettings(instance).get(instance.objectives().size() - 1);
  }

  /** The hash of the vertices and edges alone. */
  static String ofMap(Instance instance) {
    return ofMap(instance, edgesByEnds(instance.graph()));
  }

  private static String ofMap(Instance instance, int[] edges) {
    return of(places(instance), ends(instance.graph(), edges));
  }

  /** A {@link Fingerprint} of the first agents for each of the ascending counts, in one pass. */
  static List<String> ofFirstAgents(List<Agent> agents, List<Integer> counts) {
    ByteBuffer bytes = ByteBuffer.allocate(AGENT_BYTES * agents.size());
    agents.forEach(agent -> bytes.putInt(agent.start()).putInt(agent.goal()));
    List<String> hashes = new ArrayList<>();
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      int hashed = 0;
      for (int count : counts) {
        digest.update(bytes.array(), AGENT_BYTES * hashed, AGENT_BYTES * (count - hashed));
        hashed = count;
        byte[] hash = ((MessageDigest) digest.clone()).digest();
        hashes.add(HexFormat.of().formatHex(hash, 0, Long.BYTES));
      }
    } catch (NoSuchAlgorithmException | CloneNotSupportedException e) {
      throw new IllegalStateException("the JDK's SHA-256 is missing", e);
    }
    return hashes;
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
