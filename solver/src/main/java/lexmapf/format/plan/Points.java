package lexmapf.format.plan;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lexmapf.problem.GridMap;

/**
 * A line of squares, such as {@code (16,5)->(16,6)->} or {@code (5,16,X_PLUS),(21,29,Y_MINUS),}.
 */
final class Points {
  private static final Pattern POINT =
      Pattern.compile(
          "\\s*\\(\\s*(-?\\d{1,9})\\s*,\\s*(-?\\d{1,9})\\s*,?\\s*(?:[XY]_[A-Z]{4,5}\\s*)?\\)\\s*(?:->|,)?");

  private Points() {}

  /** The vertices, or none if the text is not all points. Headings are ignored. */
  static int[] parse(String text, GridMap map, Steps steps) {
    IntStream.Builder vertices = IntStream.builder();
    Matcher point = POINT.matcher(text);
    for (int at = 0; at < text.length(); at = point.end()) {
      if (!point.region(at, text.length()).lookingAt()) {
        return new int[0];
      }
      vertices.add(
          steps.square(map, Integer.parseInt(point.group(1)), Integer.parseInt(point.group(2))));
    }
    return vertices.build().toArray();
  }
}
