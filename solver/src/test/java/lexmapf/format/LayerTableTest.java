package lexmapf.format;

import static lexmapf.format.Samples.LAYER;
import static lexmapf.format.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lexmapf.problem.GridMap;
import lexmapf.problem.Layer;
import lexmapf.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Layers as pandas, R and spreadsheets save them. */
class LayerTableTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 0.25 inf|10 0 2.5",
        "1 0.25 -Infinity|10 0 2.5",
        "1 0.25 -1|10 0 2.5",
        "1,0.25,#N/A|10,0,2.5",
        "1,0.25,|10,0,2.5",
        "1\t0.25\t|10\t0\t2.5",
        ",0,1,2|0,1,0.25,|1,10,0,2.5",
        "0,1,2|1,0.25,nan|10,0,2.5",
        "0,1,0.25,0|1,10,0,2.5",
        "y\\x;-0,5;0;0,5|7;1;0,25;|3;10;0;2,5",
        "\"V1\" \"V2\" \"V3\"|\"1\" 1 0.25 NA|\"2\" 10 0 2.5",
        "    0     1    2|0   1  0.25  NaN|1  10  0.00  2.5",
        "Safety; floor 2, May||1 0.25 0|10 0 2.5",
        "Safety,,,|,,,|,1,0.25,0|,,,|,10,0,2.5|,,,",
        ",,a,b,c|,north,1,0.25,0|,south,10,0,2.5"
      })
  void readsTheLayer(String lines) {
    assertThat(Samples.read(LAYER, lines.replace('|', '\n'))).isEqualTo(LAYER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      inf 1 1|1 1 1             ~ 1 ~ but the square (0, 0) is passable: give it a cost, or block the square in the map
      1,1,1|#N/A,1,1            ~ 2 ~ the cost '#N/A' in column 1 is not a number, but the square (0, 1)
      1,1,1|1,1,                ~ 2 ~ column 3 is empty, but the square (2, 1) is passable
      ,0,1,2|0,1,1,|1,1,-1,1    ~ 3 ~ the cost '-1' in column 3 is negative, but the square (1, 1)
      1 1 wall|1 1 1            ~ 1 ~ the cost 'wall' in column 3 is not a number
      1 1 1|#REF! 1 1|1 1 1     ~ 2 ~ has 3 rows of 3 columns
      1 2 3|1 1 1|1 1 1         ~ 3 ~ has 3 rows of 3 columns
      1 1 1 1|2 1 1 1           ~ 1 ~ has 2 rows of 4 columns
      1 l 1|1 1 1|1 1 1         ~ 1 ~ has 3 rows of 3 columns
      safety|1 1|1 1            ~ 1 ~ does not fit without titles and labels either
      """)
  void refuses(String lines, int line, String cause) {
    assertRefused(() -> Samples.read(LAYER, lines.replace('|', '\n')), "f:" + line + ": ", cause);
  }

  @Test
  void refusesATableWithTwoReadings() {
    GridMap map = MapFile.of(List.of("@.@"));
    assertRefused(() -> LayerFile.read(Source.of("f", "title\n,1,2,"), map), "f: ", "could start");
  }

  @Test
  void aSpreadsheetMayLeaveOutEmptyWallsButASmallerLayerIsRefused() {
    GridMap map = MapFile.of(List.of("@@@@", "@..@", "@.@@", "@@@@"));
    Layer layer = LayerFile.read(Source.of("f", "1,2\n3,\n"), map);
    assertThat(IntStream.range(0, 3).mapToLong(layer::units)).containsExactly(1L, 2L, 3L);
    assertRefused(() -> LayerFile.read(Source.of("f", "1,2\n3,4\n"), map), "f:1: ", "(2x2)");
  }

  @Test
  void anyMixOfFormsGivesTheCostsOfThePassableSquares() {
    Random random = new Random(1);
    for (int trial = 0; trial < 3000; trial++) {
      GridMap map = walledMap(random);
      long[] costs = random.longs(map.vertexCount(), 10, 100).toArray();
      String table = table(map, costs, random);
      Layer layer = LayerFile.read(Source.of(table, table), map);
      assertThat(IntStream.range(0, costs.length).mapToLong(layer::units).toArray())
          .as(table)
          .isEqualTo(costs);
    }
  }

  /** Two free rows and columns, random squares below and beside them, and walls on some sides. */
  private static GridMap walledMap(Random random) {
    int width = 5 + random.nextInt(3);
    int height = 5 + random.nextInt(3);
    int walls = random.nextInt(16);
    boolean[] passable = new boolean[width * height];
    for (int square = 0; square < passable.length; square++) {
      int x = square % width;
      int y = square / width;
      int sides =
          (x == 0 ? 1 : 0)
              | (y == 0 ? 2 : 0)
              | (x == width - 1 ? 4 : 0)
              | (y == height - 1 ? 8 : 0);
      passable[square] = (sides & walls) == 0 && (x < 3 || y < 3 || random.nextInt(3) > 0);
    }
    return new GridMap(width, height, passable);
  }

  private static String table(GridMap map, long[] costs, Random random) {
    String separator = List.of(",", ";", "\t", " ").get(random.nextInt(4));
    String obstacle = List.of("", "", "nan", "inf", "-1", "#N/A", "0").get(random.nextInt(7));
    String margin = random.nextInt(4) == 0 ? separator : "";
    boolean header = random.nextBoolean();
    boolean index = random.nextBoolean();
    List<String> lines = new ArrayList<>(random.nextBoolean() ? List.of("Risk") : List.of());
    for (int y = header ? -1 : 0; y < map.height(); y++) {
      List<String> cells = new ArrayList<>(index ? List.of(y < 0 ? "" : "" + y) : List.of());
      for (int x = 0; x < map.width(); x++) {
        cells.add(y < 0 ? "" + x : map.vertex(x, y) < 0 ? obstacle : "" + costs[map.vertex(x, y)]);
      }
      lines.add(margin + String.join(separator, cells));
    }
    return String.join("\n", lines) + "\n";
  }
}
