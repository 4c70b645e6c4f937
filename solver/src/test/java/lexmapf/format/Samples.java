package lexmapf.format;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lexmapf.problem.BadInputException;
import lexmapf.problem.GridMap;
import lexmapf.text.Source;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** A clean file of each format, in its canonical form where it has one. */
public final class Samples {
  static final String MAP = "type octile\nheight 2\nwidth 3\nmap\n..@\n...\n";
  static final String SCENARIO =
      "version 1\n0\tm.map\t3\t2\t0\t0\t2\t1\t3\n0\tm.map\t3\t2\t1\t1\t1\t0\t1\n";
  static final String LAYER = "1 0.25 0\n10 0 2.5\n";
  static final String EDGES = "from\tto\ttime\trisk\na\ta\t1\t0\na\tbé\t2\t0.5\nbé\ta\t3\t1.25\n";
  static final String AGENTS = "start\tgoal\na\tbé\nbé\ta\n";
  static final String DIMACS = "c roads, in metres; made up\np sp 3 3\na 1 2 5\na 2 3 7\na 3 1 0\n";
  static final String PLAN = "{\"cost\": [3], \"paths\": [[[0, 0], [0, 1], [1, 1], [2, 1]]]}\n";

  public static final GridMap GRID = MapFile.read(Source.of("m.map", MAP));

  /** For each sample, a reader that gives back what it understood as text. */
  static final Map<String, Function<Source, String>> READERS =
      Map.of(
          MAP, source -> MapFile.write(MapFile.read(source)),
          SCENARIO,
              source -> ScenarioFile.write("m", GRID, ScenarioFile.read(source, GRID).first(2)),
          LAYER, source -> LayerFile.write(GRID, LayerFile.read(source, GRID)),
          EDGES, source -> write(roadmap(source)),
          DIMACS, source -> write(roadmap(source)),
          AGENTS, Samples::agents);

  private Samples() {}

  static Roadmap roadmap(Source source) {
    return RoadmapFiles.read(List.of(source.name()), "none", name -> source);
  }

  static String write(Roadmap roadmap) {
    return EdgeListFile.write(roadmap.names(), roadmap.graph(), roadmap.objectives());
  }

  /** What the reader of {@code sample}'s format makes of another text, in a file called f. */
  static String read(String sample, String text) {
    return READERS.get(sample).apply(Source.of("f", text));
  }

  public static void assertRefused(ThrowingCallable reading, String start, String... parts) {
    assertThatThrownBy(reading)
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(start)
        .hasMessageNotContaining("\n");
    for (String part : parts) {
      assertThatThrownBy(reading).hasMessageContaining(part);
    }
  }

  private static String agents(Source source) {
    Roadmap roadmap = roadmap(Source.of("e", EDGES));
    return AgentsFile.write(roadmap.names(), AgentsFile.read(source, roadmap.names()).first(2));
  }
}
