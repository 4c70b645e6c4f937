package lexmapf.search;

import java.util.ArrayList;
import java.util.List;
import lexmapf.problem.Cost;
import org.jspecify.annotations.Nullable;

/** A short history of the best cost. It keeps the first and last, and thins out the rest. */
public final class Trace {
  static final int MOST_POINTS = 48;

  /** The best plan's cost and the lower bound at one moment. */
  public record Point(double seconds, Cost cost, @Nullable Cost lowerBound) {}

  private final List<Point> points = new ArrayList<>();

  void add(Point point) {
    points.add(point);
    if (points.size() > MOST_POINTS) {
      points.remove(mostCrowded());
    }
  }

  List<Point> points() {
    return List.copyOf(points);
  }

  /** The inner point whose neighbours are closest on a logarithmic time axis. */
  private int mostCrowded() {
    int crowded = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < points.size() - 1; i++) {
      double span = points.get(i + 1).seconds / points.get(i - 1).seconds;
      if (span < least) {
        least = span;
        crowded = i;
      }
    }
    return crowded;
  }
}
