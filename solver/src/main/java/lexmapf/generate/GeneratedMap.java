package lexmapf.generate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexmapf.problem.BadInputException;
import lexmapf.problem.GridMap;
import lexmapf.text.Messages;
import lexmapf.text.Suggestions;

/**
 * A map that its name describes in full: {@code gen-KIND-WIDTH-HEIGHT[-SIZE][-sSEED]}. The prefix
 * keeps it apart from MovingAI's maps.
 */
public record GeneratedMap(Kind kind, int width, int height, int size, long seed) {
  public static final String PREFIX = "gen-";

  private static final int LONGEST_SIDE = 4096;
  private static final Pattern NAME =
      Pattern.compile("gen-([a-z]+)-(\\d{1,9})[-x](\\d{1,9})(?:-(\\d{1,9}))?(?:-s(\\d{1,18}))?");

  /** The kinds of map, each with what its size means. */
  public enum Kind {
    EMPTY("size", 0, 0, 0),
    RANDOM("percentage of obstacles", 20, 0, 90),
    MAZE("corridor width", 2, 1, LONGEST_SIDE),
    ROOM("distance between walls", 4, 2, LONGEST_SIDE),
    WAREHOUSE("aisle width", 1, 1, LONGEST_SIDE);

    private final String meaning;
    private final int usual;
    private final int least;
    private final int most;

    Kind(String meaning, int usual, int least, int most) {
      this.meaning = meaning;
      this.usual = usual;
      this.least = least;
      this.most = most;
    }

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public GeneratedMap {
    if (Math.min(width, height) < 1 || Math.max(width, height) > LONGEST_SIDE) {
      throw new BadInputException(
          "a generated map's sides must be between 1 and "
              + LONGEST_SIDE
              + ", not "
              + width
              + "x"
              + height);
    }
    if (size < kind.least || size > kind.most) {
      throw new BadInputException(
          kind == Kind.EMPTY
              ? "an empty map takes only a width and a height"
              : "a "
                  + kind.label()
                  + " map's "
                  + kind.meaning
                  + " must be between "
                  + kind.least
                  + " and "
                  + kind.most
                  + ", not "
                  + size);
    }
  }

  /** Whether a name asks for a generated map, well formed or not. */
  public static boolean isName(String name) {
    return name.startsWith(PREFIX) && !name.endsWith(".map");
  }

  public static GeneratedMap parse(String name) {
    Matcher parts = NAME.matcher(name);
    if (!parts.matches()) {
      throw new BadInputException(
          Messages.quote(name)
              + " is no generated map: write gen-KIND-WIDTH-HEIGHT[-SIZE][-sSEED], as in gen-maze-32-32-2-s7");
    }
    List<String> kinds = Arrays.stream(Kind.values()).map(Kind::label).toList();
    if (!kinds.contains(parts.group(1))) {
      throw new BadInputException(Suggestions.unknown("kind of map", parts.group(1), kinds));
    }
    Kind kind = Kind.valueOf(parts.group(1).toUpperCase(Locale.ROOT));
    return new GeneratedMap(
        kind,
        Integer.parseInt(parts.group(2)),
        Integer.parseInt(parts.group(3)),
        parts.group(4) == null ? kind.usual : Integer.parseInt(parts.group(4)),
        parts.group(5) == null ? 1 : Long.parseLong(parts.group(5)));
  }

  /** The name with its size spelled out, and its seed unless that is 1. */
  public String name() {
    return PREFIX
        + kind.label()
        + "-"
        + width
        + "-"
        + height
        + (kind == Kind.EMPTY ? "" : "-" + size)
        + (seed == 1 ? "" : "-s" + seed);
  }

  public GridMap build() {
    Floor floor = new Floor(width, height, new SplitMix("map", seed));
    switch (kind) {
      case EMPTY -> {}
      case RANDOM -> floor.scatter(size);
      case MAZE -> floor.maze(size);
      case ROOM -> floor.rooms(size);
      case WAREHOUSE -> floor.shelves(size);
    }
    return floor.toMap();
  }
}
