package lexmapf.exact.cuts;

import java.util.Arrays;
import lexmapf.exact.pricing.Tube;
import lexmapf.problem.Graph;
import lexmapf.search.StateGraph;

/**
 * Two agents' tubes over one window, with the pairs of places that they can reach together without
 * colliding, from the window's start and from its end. This is mutex propagation on bit sets.
 * Agents are side 0 and side 1, and layers count from the window's start.
 */
final class TubePair {
  static final int WIDTH = Long.SIZE;
  static final int FORWARD = 0;
  static final int BACKWARD = 1;

  private static final int SLOT_BITS = 8;
  private static final int SLOTS = 1 << SLOT_BITS;
  private static final int MOST_KNOWN = 2 * WIDTH;

  /** One side's vertices at one time. */
  private static final class Layer {
    final int[] vertices = new int[WIDTH];

    /** By direction of travel: the places one layer back from which each can be reached. */
    final long[][] sources = new long[2][WIDTH];

    /** By direction of travel: the other side's places that can be reached along with each. */
    final long[][] partners = new long[2][WIDTH];

    int size;

    /** A hash table of the vertices that are inside or were refused, with their bits or 0. */
    final int[] keys = new int[SLOTS];

    final long[] bits = new long[SLOTS];
    final byte[] usedSlots = new byte[MOST_KNOWN];
    int known;

    void clear() {
      for (; known > 0; known--) {
        int slot = usedSlots[known - 1] & (SLOTS - 1);
        keys[slot] = 0;
        bits[slot] = 0;
      }
      size = 0;
    }

    int slot(int vertex) {
      int slot = (vertex * 0x9E3779B1) >>> (Integer.SIZE - SLOT_BITS);
      while (keys[slot] != vertex + 1 && keys[slot] != 0) {
        slot = (slot + 1) & (SLOTS - 1);
      }
      return slot;
    }

    void note(int vertex, long bit) {
      int slot = slot(vertex);
      keys[slot] = vertex + 1;
      bits[slot] = bit;
      usedSlots[known++] = (byte) slot;
    }

    long bit(int vertex) {
      return bits[slot(vertex)];
    }
  }

  private final StateGraph vertices;
  private final Graph graph;
  private final Layer[][] layers = new Layer[2][0];
  private int length;

  /** By direction of travel: how many layers from its start have their partners up to date. */
  private final int[] upToDate = new int[2];

  TubePair(StateGraph vertices) {
    this.vertices = vertices;
    graph = vertices.arcs();
  }

  void reset(int layerCount) {
    length = layerCount;
    Arrays.fill(upToDate, 0);
    for (int side = 0; side < 2; side++) {
      if (layers[side].length < length) {
        layers[side] = Arrays.copyOf(layers[side], length);
      }
      for (int i = 0; i < length; i++) {
        if (layers[side][i] == null) {
          layers[side][i] = new Layer();
        }
        layers[side][i].clear();
      }
    }
  }

  int length() {
    return length;
  }

  int size(int side, int layer) {
    return layers[side][layer].size;
  }

  int vertex(int side, int layer, int index) {
    return layers[side][layer].vertices[index];
  }

  boolean contains(int side, int layer, int vertex) {
    return layers[side][layer].bit(vertex) != 0;
  }

  /** Whether a vertex is neither inside nor refused, and the layer has room. */
  boolean isCandidate(int side, int layer, int vertex) {
    Layer here = layers[side][layer];
    return here.size < WIDTH && here.keys[here.slot(vertex)] == 0;
  }

  /** Adds a vertex that the layer lacks and has room for. */
  void add(int side, int layer, int vertex) {
    Layer here = layers[side][layer];
    upToDate[FORWARD] = Math.min(upToDate[FORWARD], layer);
    upToDate[BACKWARD] = Math.min(upToDate[BACKWARD], length - 1 - layer);
    int index = here.size++;
    here.vertices[index] = vertex;
    here.note(vertex, 1L << index);
    for (int direction = FORWARD; direction <= BACKWARD; direction++) {
      long sources = sources(direction, side, layer, vertex);
      here.sources[direction][index] = sources;
      for (; sources != 0; sources &= sources - 1) {
        layers[side][back(direction, layer)]
                .sources[1 - direction][Long.numberOfTrailingZeros(sources)] |=
            1L << index;
      }
    }
  }

  /** Whether no two paths get through the tubes without colliding. */
  boolean isBlocked() {
    for (int layer = length - 1; layer >= 0; layer--) {
      propagate(BACKWARD, layer);
    }
    for (int i = 0; i < size(0, 0); i++) {
      if (layers[0][0].partners[BACKWARD][i] != 0) {
        return false;
      }
    }
    return true;
  }

  /** Brings one layer's partners up to date from those of the layer before it. */
  void propagate(int direction, int layer) {
    int distance = direction == FORWARD ? layer : length - 1 - layer;
    if (distance < upToDate[direction]) {
      return;
    }
    upToDate[direction] = distance + 1;
    Layer first = layers[0][layer];
    Layer second = layers[1][layer];
    Arrays.fill(second.partners[direction], 0, second.size, 0);
    for (int i = 0; i < first.size; i++) {
      long partners = partners(direction, 0, layer, first.vertices[i], first.sources[direction][i]);
      first.partners[direction][i] = partners;
      for (; partners != 0; partners &= partners - 1) {
        second.partners[direction][Long.numberOfTrailingZeros(partners)] |= 1L << i;
      }
    }
  }

  /**
   * Whether a vertex leaves the pair blocked, and joins its tube at both ends unless it may lie
   * loose. The layer before must be up to date going forward, and the one after going backward.
   */
  boolean admits(int side, int layer, int vertex, boolean mayLieLoose) {
    long through = -1L;
    for (int direction = FORWARD; direction <= BACKWARD; direction++) {
      long sources = sources(direction, side, layer, vertex);
      if (sources == 0 && !isEdge(direction, layer)) {
        return mayLieLoose;
      }
      through &= through == 0 ? 0 : partners(direction, side, layer, vertex, sources);
    }
    // More vertices only open more ways through, so a refusal is final.
    Layer here = layers[side][layer];
    if (through != 0 && here.known - here.size < MOST_KNOWN - WIDTH) {
      here.note(vertex, 0);
    }
    return through == 0;
  }

  Tube tube(int side, int firstTime) {
    int[][] copy = new int[length][];
    for (int i = 0; i < length; i++) {
      copy[i] = Arrays.copyOf(layers[side][i].vertices, size(side, i));
    }
    return new Tube(firstTime, copy);
  }

  boolean isEdge(int direction, int layer) {
    return layer == (direction == FORWARD ? 0 : length - 1);
  }

  static int back(int direction, int layer) {
    return direction == FORWARD ? layer - 1 : layer + 1;
  }

  /** Staying is always allowed here, since a parked agent needs no edge for it. */
  private long sources(int direction, int side, int layer, int vertex) {
    if (isEdge(direction, layer)) {
      return 0;
    }
    Layer before = layers[side][back(direction, layer)];
    long sources = before.bit(vertex);
    int end = direction == FORWARD ? vertices.endIncoming(vertex) : graph.endEdge(vertex);
    int first = direction == FORWARD ? vertices.firstIncoming(vertex) : graph.firstEdge(vertex);
    for (int i = first; i < end; i++) {
      sources |= before.bit(direction == FORWARD ? vertices.incomingSource(i) : graph.target(i));
    }
    return sources;
  }

  private long partners(int direction, int side, int layer, int vertex, long sources) {
    Layer other = layers[1 - side][layer];
    long reached = 0;
    if (isEdge(direction, layer)) {
      reached = -1L >>> (WIDTH - other.size);
    } else {
      Layer before = layers[side][back(direction, layer)];
      Layer otherBefore = layers[1 - side][back(direction, layer)];
      long[] onward = otherBefore.sources[1 - direction];
      long swapper = otherBefore.bit(vertex);
      long together = 0;
      for (long left = sources; left != 0; left &= left - 1) {
        int source = Long.numberOfTrailingZeros(left);
        together |= before.partners[direction][source];
        if ((before.partners[direction][source] & swapper) != 0) {
          reached |=
              onward[Long.numberOfTrailingZeros(swapper)] & ~other.bit(before.vertices[source]);
        }
      }
      for (together &= ~swapper; together != 0; together &= together - 1) {
        reached |= onward[Long.numberOfTrailingZeros(together)];
      }
    }
    return reached & ~other.bit(vertex);
  }
}
