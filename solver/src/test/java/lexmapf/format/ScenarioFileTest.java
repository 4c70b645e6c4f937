package lexmapf.format;

import static lexmapf.format.Samples.GRID;
import static lexmapf.format.Samples.SCENARIO;
import static lexmapf.format.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lexmapf.problem.Agent;
import lexmapf.text.Notices;
import lexmapf.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioFileTest {
  private static final String FIRST = "version 1\n0 m.map 3 2 0 0 2 1 3\n";

  @Test
  void xIsTheColumn() {
    assertThat(read(FIRST).first(1))
        .containsExactly(new Agent(GRID.vertex(0, 0), GRID.vertex(2, 1)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "version 1.0|0 m.map 3 2 0 0 2 1 3.41421356|0 m.map 3 2 1 1 1 0 1",
        "VERSION 1|0\tmy map.map\t3\t2\t0\t0\t2\t1\t3|0 my map.map 3 2 1 1 1 0 1",
        "0 m.map 3 2 0.0 0.0 2.0 1.0 3|0\tm.map 3 2\t1 1\t1 0 1",
        "0 m.map 0 0 0 0 2 1 3|0 m.map 0 0 1 1 1 0 1",
        "version 1|#N/A,m.map,3,2,0,0,2,1,3|#REF!,m.map,3,2,1,1,1,0,1",
        "2026 night shift, floor 3||version 1|0 m.map 3 2 0 0 2 1 3|0 m.map 3 2 1 1 1 0 1",
        ",Orders|,version 1|,0,m.map,3,2,0,0,2,1,3|,0,m.map,3,2,1,1,1,0,1",
        ",0,1,2,3,4,5,6,7,8|0,0,m.map,3,2,0,0,2,1,3|1,0,m.map,3,2,1,1,1,0,1",
        ",id,map,w,h,sx,sy,gx,gy,d|0,0,m.map,3,2,0,0,2,1,3|1,0,m.map,3,2,1,1,1,0,1",
        "version 1;;;;;;;;|0;m.map;3;2;0;0;2;1;3,41|0;m.map;3;2;1;1;1;0;1",
        "version 1|bucket,map,width,height,sx,sy,gx,gy,distance|0,m.map,3,2,0,0,2,1,3|0,m.map,3,2,1,1,1,0,1"
      })
  void readsOtherForms(String lines) {
    assertThat(Samples.read(SCENARIO, lines.replace('|', '\n'))).isEqualTo(SCENARIO);
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text = (lines + "||# 2 agents|").replace("|", end);
      assertThat(ScenarioFile.size(Source.of("f", text))).isEqualTo(read(text).size()).isEqualTo(2);
    }
  }

  @Test
  void countingRefusesAFileWithoutAgents() {
    assertThatThrownBy(() -> ScenarioFile.size(Source.of("f", "version 1\n")))
        .hasMessage("f: the file lists no agents");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      0 m.map 3 2 2 0 1 0 1    ~ the start (2, 0) is blocked
      0 m.map 3 2 1 0 2 0 1    ~ the goal (2, 0) is blocked
      0 m.map 3 2 -1 0 1 0 1   ~ the start (-1, 0) is off the 3x2 map
      0 m.map 3 2 1 0 1 2 1    ~ the goal (1, 2) is off the 3x2 map. Are x and y swapped? (2, 1) is free
      0 m.map 3 2 0 0 1 0 1    ~ the start (0, 0) is shared with the agent on line 2
      0 m.map 3 2 1 0 2 1 1    ~ the goal (2, 1) is shared with the agent on line 2
      0 m.map 32 16 1 0 1 1 1  ~ a map of 32x16 (width x height), but the map is 3x2
      0 m.map 3 2 1 0 1 1      ~ cut short
      0 m.map 3 2 1 0 1 1 1 1  ~ the row has 10 fields
      0 m.map 3 2 1.5 0 1 1 1  ~ the start's x must be a whole number, not '1.5'
      """)
  void refusesASecondRow(String row, String cause) {
    assertRefused(() -> read(FIRST + row).first(2), "f:3: ", cause);
  }

  @Test
  void suggestsSwappingOnlyIfThatFits() {
    assertThatThrownBy(() -> read("0 m.map 3 2 2 0 1 0 1").first(1))
        .hasMessageNotContaining("swapped");
  }

  @Test
  void anUnusedAgentMayBeMisplaced() {
    assertThat(read(FIRST + "0 m.map 3 2 0 0 2 0 1").first(1)).hasSize(1);
  }

  @Test
  void refusesCountsThatTheFileCannotServe() {
    assertRefused(() -> read(FIRST).first(5), "f:2: ", "5 agents", "after 1 agent");
    assertRefused(() -> read(FIRST).first(0), "the number of agents must be at least 1");
    assertRefused(() -> read(FIRST).first(100_001), "100001 agents are more than the limit");
    assertRefused(() -> read("version 1\n"), "f: ", "no agents");
    assertRefused(() -> read("version 2\n"), "f:1: ", "version 1");
  }

  @Test
  void aDamagedFirstAgentIsNoTitle() {
    for (String row : List.of("0 m.map 3 2", "m.map 3 2", "#N/A,#N/A,#N/A", "x m 3 2 0 0 2")) {
      assertRefused(() -> read(row + "\n0 m.map 3 2 1 1 1 0 1"), "f:1: ", "the row has");
    }
  }

  @Test
  void aHeadingWithYBeforeXIsRefused() {
    assertRefused(() -> read("id map w h sy sx gy gx d\n" + FIRST), "f:1: ", "y before x");
    assertRefused(() -> read("id map w h row col row2 col2 d\n" + FIRST), "f:1: ", "y before x");
    assertThat(read("id map w h sx sy gx gy d note\n" + FIRST).size()).isOne();
  }

  @ParameterizedTest
  @CsvSource({
    "m.map, data/m.map, false",
    "maps/My_Floor.map, my floor.map, false",
    "my floor.map, my floor.map.txt, false",
    "m, m.map, false",
    "-, m.map, false",
    "m.map, /dev/fd/63, false",
    "floor-1.map, floor-10.map, true"
  })
  void anotherMapsNameGetsANotice(String named, String file, boolean other) {
    Notices notices = new Notices();
    String row = "0 " + named + " 3 2 0 0 2 1 3\n";
    ScenarioFile.read(Source.of("f", row + row), GRID, file, notices);
    assertThat(notices.lines()).hasSize(other ? 1 : 0);
  }

  private static Scenario read(String text) {
    return ScenarioFile.read(Source.of("f", text), GRID);
  }
}
