package lexmapf.animation;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import lexmapf.format.plan.PlanFile;

/** What is drawn under the agents. */
sealed interface MapDrawing permits GridDrawing, RoadmapDrawing {

  /** What the page needs to draw it. */
  Record shape();

  /** The number by which the page knows a vertex that the plan visits. */
  int place(int vertex);

  /** The number of a place that is no vertex, if it can be drawn. */
  default OptionalInt place(PlanFile.Stray stray) {
    return OptionalInt.empty();
  }

  /** The edges whose costs are shaded, in the page's order. */
  IntStream shadedEdges();
}
