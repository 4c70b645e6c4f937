package lexmapf.generate;

import java.util.Locale;
import lexmapf.problem.GridMap;
import lexmapf.problem.Layer;
import org.jspecify.annotations.Nullable;

/** The kinds of layer that are written as {@code KIND:SEED}. */
public enum SeededLayer {
  RANDOM,
  ZONES,
  SPARSE,
  TERRAIN;

  /** The kind that a layer's source names before its colon, or null. */
  public static @Nullable SeededLayer named(String source) {
    for (SeededLayer kind : values()) {
      if (source.startsWith(kind.label() + ":")) {
        return kind;
      }
    }
    return null;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Layer of(GridMap map, long seed) {
    return switch (this) {
      case RANDOM -> RandomLayer.of(map, seed);
      case ZONES -> HazardZones.of(map, seed);
      case SPARSE -> SparseLayer.of(map, seed);
      case TERRAIN -> Terrain.of(map, seed);
    };
  }

  /** Obstacles have a value too, so that moving one leaves the other costs as they were. */
  static Layer onVertices(GridMap map, byte[] squares) {
    long[] units = new long[map.vertexCount()];
    for (int vertex = 0; vertex < units.length; vertex++) {
      units[vertex] = squares[map.y(vertex) * map.width() + map.x(vertex)];
    }
    return new Layer(units, 0);
  }
}
