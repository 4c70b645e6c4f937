package lexmapf.animation;

import java.util.stream.IntStream;

/** What is drawn under the agents. */
sealed interface MapDrawing permits GridDrawing, RoadmapDrawing {

  /** What the page needs to draw it. */
  Record shape();

  /** The number by which the page knows a vertex that the plan visits. */
  int place(int vertex);

  /** The edges whose costs are shaded, in the page's order. */
  IntStream shadedEdges();
}
