package lexmapf.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import lexmapf.problem.VertexNames;
import lexmapf.text.CostFields;
import lexmapf.text.Rounding;
import lexmapf.text.Source;
import org.jspecify.annotations.Nullable;

/** Reads a roadmap from one edge list, or from a DIMACS file for each objective. */
public final class RoadmapFiles {
  private RoadmapFiles() {}

  /** What a file gave, before its waits are settled. */
  record Edges(VertexNames names, RoadmapBuilder builder) {}

  /** Which way a listed edge leads. */
  public enum Direction {
    /** One way, with a notice if the graph looks undirected. */
    UNSTATED,
    ONE_WAY,
    TWO_WAY
  }

  public static Roadmap read(List<String> graphs, @Nullable String waitCost, Opener files) {
    return read(graphs, waitCost, Direction.ONE_WAY, files, Rounding.silent());
  }

  /**
   * Reads {@code graphs}, each {@code [NAME=]FILE}.
   *
   * @param waitCost for vertices without a wait of their own: a cost per objective, parted by
   *     commas, or {@code none}
   */
  public static Roadmap read(
      List<String> graphs,
      @Nullable String waitCost,
      Direction direction,
      Opener files,
      Rounding rounding) {
    SizeLimits.checkObjectives(graphs.size());
    List<LayerSpec> specs = graphs.stream().map(LayerSpec::parse).toList();
    Source first = files.open(specs.get(0).source());
    boolean dimacs = DimacsFiles.isDimacs(first);
    if (!dimacs && (specs.size() > 1 || specs.get(0).name() != null)) {
      throw first.error(
          "an edge list names all its objectives itself: give it alone, without NAME=");
    }
    Edges edges =
        dimacs
            ? DimacsFiles.read(first, specs, files)
            : EdgeListFile.read(first, rounding.notices());
    if (waitCost == null) {
      // Road networks hold a few stray loops, which say nothing about waiting.
      if (edges.builder.waitingVertices() < (dimacs ? edges.names.vertexCount() : 1)) {
        throw first.error(
            "the graph does not say what waiting costs: give a wait cost for each objective, as in"
                + " --wait-cost "
                + "1,".repeat(edges.builder.columns().size() - 1)
                + "1, or --wait-cost none");
      }
    } else if (!waitCost.equals("none")) {
      edges.builder.waitEverywhere(costs(waitCost));
    }
    if (direction == Direction.TWO_WAY) {
      edges.builder.addReverses();
    } else if (direction == Direction.UNSTATED) {
      edges.builder.checkForReverses(rounding.notices());
    }
    return edges.builder.build(edges.names, rounding);
  }

  private static List<BigDecimal> costs(String text) {
    List<BigDecimal> costs = new ArrayList<>();
    for (String cost : text.split(",", -1)) {
      costs.add(CostFields.parse("the wait cost", cost));
    }
    return costs;
  }
}
