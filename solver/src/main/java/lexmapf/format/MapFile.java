package lexmapf.format;

import java.util.List;
import java.util.Locale;
import lexmapf.problem.BadInputException;
import lexmapf.problem.GridMap;
import lexmapf.text.Messages;
import lexmapf.text.Rows;
import lexmapf.text.Source;

/** MovingAI's {@code .map} format, with the stations E and S of the League of Robot Runners. */
public final class MapFile {
  private static final String PASSABLE = ".GSE";
  private static final String BLOCKED = "@OTW";

  private MapFile() {}

  private record Size(int width, int height) {}

  public static GridMap read(Source source) {
    Rows rows = new Rows(source);
    return squares(rows, header(rows));
  }

  /** The map that rows of terrain draw. Messages count the rows from 1. */
  public static GridMap of(List<String> terrain) {
    if (terrain.isEmpty() || terrain.get(0).isEmpty()) {
      throw new BadInputException("a map needs at least one square");
    }
    Size size = new Size(terrain.get(0).length(), terrain.size());
    return squares(new Rows(Source.of("the map", String.join("\n", terrain))), size);
  }

  public static String write(GridMap map) {
    StringBuilder out = new StringBuilder("type octile\n");
    out.append("height ").append(map.height()).append("\nwidth ").append(map.width());
    out.append("\nmap\n");
    for (int y = 0; y < map.height(); y++) {
      for (int x = 0; x < map.width(); x++) {
        out.append(map.vertex(x, y) < 0 ? '@' : '.');
      }
      out.append('\n');
    }
    return out.toString();
  }

  private static Size header(Rows rows) {
    int width = 0;
    int height = 0;
    while (true) {
      if (!rows.next()) {
        throw rows.error("the file ends before the line 'map'");
      }
      rows.dropMargin();
      rows.fit(2);
      String word = rows.word(0).toLowerCase(Locale.ROOT);
      if (word.equals("map")) {
        break;
      } else if (word.equals("width") && width == 0) {
        width = side(rows, "the width");
      } else if (word.equals("height") && height == 0) {
        height = side(rows, "the height");
      } else if (!word.equals("type")) {
        throw rows.error(
            "a map starts with the lines type, height, width and map, once each, but here is "
                + Messages.quote(rows.word(0)));
      }
    }
    if (width == 0 || height == 0) {
      throw rows.error("the header gives no " + (width == 0 ? "width" : "height"));
    }
    return new Size(width, height);
  }

  private static GridMap squares(Rows rows, Size size) {
    if ((long) size.width * size.height > SizeLimits.MAX_SIZE) {
      throw rows.error(
          SizeLimits.exceeded((long) size.width * size.height, "squares", SizeLimits.MAX_SIZE));
    }
    boolean[] passable = new boolean[size.width * size.height];
    for (int y = 0; y < size.height; y++) {
      if (!rows.nextOrComment()) {
        throw rows.error(
            "the file ends after "
                + Messages.count(y, "row")
                + ", but the height is "
                + size.height);
      }
      String terrain = terrain(rows);
      if (terrain.length() != size.width) {
        throw rows.error(
            "the row has "
                + Messages.count(terrain.length(), "square")
                + ", but the width is "
                + size.width);
      }
      for (int x = 0; x < size.width; x++) {
        passable[y * size.width + x] = PASSABLE.indexOf(terrain.charAt(x)) >= 0;
      }
    }
    if (rows.next()) {
      throw rows.error("the map has more rows than its height of " + size.height);
    }
    return new GridMap(size.width, size.height, passable);
  }

  private static int side(Rows rows, String what) {
    int side = rows.size() == 2 ? rows.integer(1, what) : 0;
    if (side < 1) {
      throw rows.error(what + " must be one number, at least 1");
    }
    return side;
  }

  /** The row's squares, which a spreadsheet saves as a field each. */
  private static String terrain(Rows rows) {
    StringBuilder terrain = new StringBuilder();
    for (int field = 0; field < rows.size(); field++) {
      terrain.append(rows.word(field));
    }
    for (int x = 0; x < terrain.length(); x++) {
      char square = Character.toUpperCase(terrain.charAt(x));
      if (PASSABLE.indexOf(square) < 0 && BLOCKED.indexOf(square) < 0) {
        throw rows.error(
            Messages.quote(terrain.substring(x, x + 1))
                + " at x = "
                + x
                + " is no terrain: . G S E are passable, and @ O T W are blocked");
      }
      terrain.setCharAt(x, square);
    }
    return terrain.toString();
  }
}
