package lexmapf.outcome;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lexmapf.problem.GridMap;
import lexmapf.problem.Path;
import lexmapf.problem.VertexNames;
import org.junit.jupiter.api.Test;

class PlanTextTest {
  @Test
  void aGridPlanIsStartsAndLetters() {
    GridMap map = new GridMap(3, 2, new boolean[] {false, true, true, true, true, true});
    List<Path> paths = List.of(Path.of(0, 1, 4, 3, 3, 0), Path.of(2));
    assertThat(PlanText.encode(map, paths)).isEqualTo("1,0:RDLWU;0,1:");
    assertThat(PlanText.decode(map, "1,0:RDLWU;0,1:")).isEqualTo(paths);
    assertThat(PlanText.makespan("0,1:;1,0:RDLWU;2,0:L")).isEqualTo(5);
  }

  @Test
  void aRoadmapPlanSurvivesAnyNames() {
    VertexNames names = new VertexNames(List.of("a,b", "c;d", "é +%"));
    List<Path> paths = List.of(Path.of(0, 1), Path.of(2));
    assertThat(PlanText.encode(names, paths)).isEqualTo("a%2Cb,c%3Bd;%C3%A9+%2B%25");
    assertThat(PlanText.decode(names, PlanText.encode(names, paths))).isEqualTo(paths);
    assertThat(PlanText.makespan(PlanText.encode(names, paths))).isOne();
  }
}
