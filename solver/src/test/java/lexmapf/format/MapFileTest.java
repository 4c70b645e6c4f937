package lexmapf.format;

import static lexmapf.format.Samples.MAP;
import static lexmapf.format.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import lexmapf.problem.GridMap;
import lexmapf.testing.SharedData;
import lexmapf.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MapFileTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "WIDTH 3|Height 2|TYPE Octile|MAP|..@|...",
        "height 2|width 3|map|GST|SGE",
        "height 2|width 3|map|..O|...",
        "height 2|width 3|map|.gw|...",
        ",height,2|,width,3|,map|,.,.,@|,.,.,.",
        "height,2,|width,3,|map,,|.,.,@|.,.,."
      })
  void readsOtherHeadersAndAllTerrain(String lines) {
    assertThat(Samples.read(MAP, lines.replace('|', '\n'))).isEqualTo(MAP);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      ''                                ~ 1 ~ ends before the line 'map'
      type octile|height 2              ~ 2 ~ ends before the line 'map'
      height 2|map|...|...              ~ 2 ~ gives no width
      height 2|height 2                 ~ 2 ~ once each
      version 1                         ~ 1 ~ but here is 'version'
      height two                        ~ 1 ~ must be a whole number, not 'two'
      height -2                         ~ 1 ~ at least 1
      height 99999999999                ~ 1 ~ too large
      height 100000|width 100000|map    ~ 3 ~ 10000000000 squares are more than the limit of 16777216
      height 2|width 3|map|...          ~ 4 ~ ends after 1 row, but the height is 2
      height 2|width 3|map|...|..       ~ 5 ~ has 2 squares, but the width is 3
      height 2|width 3|map|...|...|...  ~ 6 ~ more rows than its height of 2
      height 2|width 3|map|...|...|#N/A ~ 6 ~ more rows than its height of 2
      height 2|width 3|map|...|#..      ~ 5 ~ at x = 0 is no terrain
      """)
  void refuses(String lines, int line, String cause) {
    assertRefused(() -> Samples.read(MAP, lines.replace('|', '\n')), "f:" + line + ": ", cause);
  }

  @Test
  void readsTheLargeBenchmarkFilesAsFound() {
    for (String name : new String[] {"Berlin_1_256", "den520d", "orz900d"}) {
      Source source = Source.read(SharedData.folder().resolve("large/" + name + ".map"));
      GridMap map = MapFile.read(source);
      assertThat(map.vertexCount()).isEqualTo(source.text().chars().filter(c -> c == '.').count());
      Scenario scenario =
          ScenarioFile.read(
              Source.read(SharedData.folder().resolve("large/" + name + "-random-1.scen")), map);
      assertThat(scenario.first(1000)).hasSize(1000);
    }
  }
}
