package lexmapf.format.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lexmapf.problem.GridMap;
import lexmapf.problem.Path;
import lexmapf.text.Messages;
import lexmapf.text.Rows;

/**
 * One agent's moves as the MAPF Tracker spells them: {@code rrrdw}, or with counts {@code 3rdw}.
 */
record Moves(List<Repeat> repeats) {
  record Repeat(int count, char move) {}

  private static final Pattern REPEAT = Pattern.compile("(\\d{1,9})?([udlrw])");

  /** Reads one line of a cell in the current row. */
  static Moves parse(String line, Rows rows) {
    String text = line.strip();
    List<Repeat> repeats = new ArrayList<>();
    Matcher repeat = REPEAT.matcher(text);
    for (int at = 0; at < text.length(); at = repeat.end()) {
      if (!repeat.region(at, text.length()).lookingAt()) {
        throw rows.error(
            "expected the moves u, d, l, r and w, but here is "
                + Messages.quote(text.substring(at)));
      }
      int count = repeat.group(1) == null ? 1 : Integer.parseInt(repeat.group(1));
      repeats.add(new Repeat(count, repeat.group(2).charAt(0)));
    }
    return new Moves(repeats);
  }

  long length() {
    return repeats.stream().mapToLong(Repeat::count).sum();
  }

  /** How many more moves go one way than the other. */
  long net(char forth, char back) {
    return repeats.stream().mapToLong(one -> (long) one.count * sign(one.move, forth, back)).sum();
  }

  /** The path from a start, where {@code u} adds {@code up} to y. */
  Path from(int start, int up, GridMap map, Steps steps) {
    IntStream.Builder vertices = IntStream.builder().add(start);
    int x = map.x(start);
    int y = map.y(start);
    int vertex = start;
    for (Repeat repeat : repeats) {
      // The first square that is no vertex makes the plan invalid, whatever follows.
      for (int i = 0; i < repeat.count && vertex >= 0; i++) {
        x += sign(repeat.move, 'r', 'l');
        y += up * sign(repeat.move, 'u', 'd');
        vertex = steps.square(map, x, y);
        vertices.add(vertex);
      }
    }
    return Path.of(vertices.build().toArray());
  }

  private static int sign(char move, char forth, char back) {
    return move == forth ? 1 : move == back ? -1 : 0;
  }
}
