package lexmapf.format;

import static java.util.stream.Collectors.joining;
import static lexmapf.format.Samples.AGENTS;
import static lexmapf.format.Samples.DIMACS;
import static lexmapf.format.Samples.EDGES;
import static lexmapf.format.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import lexmapf.format.RoadmapFiles.Direction;
import lexmapf.text.Notices;
import lexmapf.text.Rounding;
import lexmapf.text.Rows;
import lexmapf.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoadmapFilesTest {
  @Test
  void eachDimacsFileIsAnObjective() {
    assertThat(read("1,0.5", DIMACS, "p sp 3 3|a 1 2 0.1|a 2 3 2|a 3 1 3"))
        .isEqualTo("from to f0 f1|1 2 5 0.1|1 1 1 0.5|2 3 7 2|2 2 1 0.5|3 1 0 3|3 3 1 0.5|");
  }

  @Test
  void theWaitCostServesOnlyVerticesWithoutTheirOwn() {
    assertThat(read("9", "from to t|a b 1|a a 2")).isEqualTo("from to t|a a 2|a b 1|b b 9|");
    assertThat(read(null, "From,To,t|a,b,1|a,a,2")).isEqualTo("from to t|a a 2|a b 1|");
  }

  @Test
  void whatWaitingCostsIsNeverGuessed() {
    assertRefused(
        () -> read(null, "from to t r|a b 1 1"), "f0: ", "--wait-cost 1,1, or --wait-cost none");
    assertRefused(() -> read(null, "p sp 2 2|a 1 2 1|a 1 1 0"), "f0: ", "--wait-cost");
    assertRefused(() -> read("1,2", DIMACS), "the wait cost has 2 numbers");
    assertRefused(() -> read("-1", DIMACS), "the wait cost: '-1' is no cost");
  }

  @Test
  void ofParallelEdgesTheDominantOneStays() {
    assertThat(read("none", "from to t r|a b 2 2|a b 1 2|a b 1 2|a b 1 3"))
        .isEqualTo("from to t r|a b 1 2|");
  }

  @Test
  void columnsAreFoundByTheirHeadings() {
    assertThat(read("none", ",t,target,source|0,5,b,a|1,6,a,b"))
        .isEqualTo("from to t|a b 5|b a 6|");
    assertThat(Samples.read(AGENTS, "id,Goal,Start,note\n1,bé,a,x\n2,a,bé,")).isEqualTo(AGENTS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Roads from A to B||from,to,t|a,b,5|b,a,6",
        "from,to,kind,t,name|a,b,road,5,High Street|b,a,ramp,6,",
        "Site 3|,from,to,t|,a,b,5|,b,a,6",
        "\tsource\ttarget\tt|0\ta\tb\t5|1\tb\ta\t6",
        ",from,to,t|#N/A,a,b,5|1,b,a,6"
      })
  void titlesAndMarginsOfAnEdgeListArePassedOver(String lines) {
    assertThat(read("none", lines)).isEqualTo("from to t|a b 5|b a 6|");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Start and goal of each robot|start,goal|a,bé|bé,a",
        "Trips on Monday morning|a,bé|bé,a",
        "source,target|a,bé|bé,a",
        ",a,bé|,bé,a",
        "\tstart\tgoal|0\ta\tbé|1\tbé\ta",
        "id,start,goal|#N/A,a,bé|#N/A,bé,a"
      })
  void titlesAndMarginsOfAgentsArePassedOver(String lines) {
    assertThat(Samples.read(AGENTS, lines.replace('|', '\n'))).isEqualTo(AGENTS);
  }

  @Test
  void anAgentThatStartsOnANameWithAHashIsNoComment() {
    Roadmap roadmap = Samples.roadmap(Source.of("f", "from to t\n\"#1\" a 1\n"));
    assertThat(AgentsFile.read(Source.of("f", "# trips\n#1 a\n"), roadmap.names()).size()).isOne();
  }

  @Test
  void twoWayAddsEachReverseAtTheSameCost() {
    Source edges = Source.of("f", "from to t\na b 1\nb b 7\nc b 3\nb c 2\n");
    Roadmap roadmap =
        RoadmapFiles.read(List.of("f"), "9", Direction.TWO_WAY, name -> edges, Rounding.silent());
    assertThat(Samples.write(roadmap).replace('\n', '|').replace('\t', ' '))
        .isEqualTo("from to t|a b 1|a a 9|b a 1|b b 7|b c 2|c b 2|c c 9|");
  }

  @ParameterizedTest
  @CsvSource({"a b 1|b c 1|a a 1, 1", "a b 1|b c 1|c b 1, 0", "a a 1, 0"})
  void onlyAGraphWithoutAnyReverseGetsANotice(String lines, int count) {
    Source edges = Source.of("f", "from to t\n" + lines.replace('|', '\n'));
    Rounding rounding = Rounding.silent();
    RoadmapFiles.read(List.of("f"), "1", Direction.UNSTATED, name -> edges, rounding);
    assertThat(rounding.notices().lines()).hasSize(count);
  }

  @Test
  void aColumnThatIsLeftOutOrLooksLikeAnIndexGetsANotice() {
    Source edges = Source.of("f", "Unnamed: 0,from,to,t,name\n0,a,b,1,High Street\n");
    Rounding rounding = Rounding.silent();
    RoadmapFiles.read(List.of("f"), "none", Direction.ONE_WAY, name -> edges, rounding);
    assertThat(rounding.notices().lines())
        .extracting(line -> line.substring(0, line.indexOf("): ")))
        .containsExactly("f (Unnamed: 0", "f (name");
  }

  @ParameterizedTest
  @CsvSource({
    "id, 1",
    "ID, 1",
    "key, 1",
    "Index, 1",
    "edge_id, 1",
    "edgeId, 1",
    "osmid, 1",
    "level_0, 1",
    "grid, 0",
    "GRID, 0",
    "idle, 0",
    "turkey, 0",
    "paid, 0"
  })
  void warnsOfAColumnNamedLikeAnIdAndStillCountsIt(String name, int warnings) {
    Source edges = Source.of("g", name + ",source,target,length\n1,a,c,100\n2,a,b,1\n");
    Notices notices = new Notices();

    assertThat(EdgeColumns.read(edges, new Rows(edges), notices).objectives().keySet())
        .containsExactly(name, "length");
    assertThat(notices.lines())
        .hasSize(warnings)
        .allMatch(line -> line.startsWith("g (" + name + "): the column is read as an objective"));
  }

  @Test
  void aSemicolonInANameDoesNotPartACommaFile() {
    assertThat(read("none", "from,to,t|a;1,b,2")).isEqualTo("from to t|\"a;1\" b 2|");
  }

  @Test
  void awkwardNamesSurviveWriting() {
    String written =
        Samples.read(
            EDGES, "source,target,walk time\n\"#1\",Dock A,1\nDock A,\"a,\"\"b\"\";\",2\n");
    assertThat(Samples.read(EDGES, written)).isEqualTo(written);
    Roadmap roadmap = Samples.roadmap(Source.of("f", written));
    assertThat(IntStream.range(0, 3).mapToObj(roadmap.names()::name))
        .containsExactly("#1", "Dock A", "a,\"b\";");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      a b 1                         ~ 1 ~ starts with a heading
      from to t                     ~ 1 ~ lists no edges
      from to t t                   ~ 1 ~ two objectives are named 't'
      from to t r|a b 1             ~ 2 ~ has 3 fields, but the heading has 4
      from to t|a b -1              ~ 2 ~ is negative
      from,to,t|a,,1                ~ 2 ~ has no name
      from to t r|a b 1 2|a b 2 1   ~ 3 ~ two edges lead from 'a' to 'b' (the other is on line 2)
          from to t|a b 1|b a 1|A b 1   ~ 4 ~ the vertex 'A' appears only here, and looks like 'a'
          from to t|a. b 1|b a 1|a b 1  ~ 2 ~ the vertex 'a.' appears only here
          from to t|a\7 b 1             ~ 2 ~ control character
          from to t|a #1 1|#1 a 1       ~ 2 ~ in quotes everywhere
      from,to,t|a,b,1|#REF!,a,1     ~ 3 ~ column 1 holds the spreadsheet's error #REF!
      a,b,1|from,to,t|b,a,1         ~ 1 ~ looks like an edge, but the heading is on line 2
      p sp 2 1|a 1 2 1|#N/A 2 1 1   ~ 3 ~ goes on after its 1 arc
      from,to,t,km|a,b,1,5 km       ~ 2 ~ the cost '5 km' in column 4 is not a number
      from,to,t,r|a,b,1,low|b,a,1,2 ~ 2 ~ the cost 'low' in column 4 is not a number
      from,to,t,r|a,b,1,nan         ~ 2 ~ the cost 'nan' in column 4 is not a number
      p max 2 1                     ~ 1 ~ p sp VERTICES ARCS
      p sp 2000000000 1             ~ 1 ~ more than the limit
      p sp 2 2000000000             ~ 1 ~ more than the limit
      p sp 2 2|a 1 2 1              ~ 2 ~ ends after 1 of its 2 arcs
      p sp 2 1|a 1 2 1|a 2 1 1      ~ 3 ~ goes on after its 1 arc
      p sp 2 1|a 0 1 1              ~ 2 ~ the vertex 0 is not between 1 and 2
      p sp 2 1|a 1 2                ~ 2 ~ expected an arc
      """)
  void refuses(String lines, int line, String cause) {
    assertRefused(() -> read("none", lines), "f0:" + line + ": ", cause);
  }

  @Test
  void refusesFilesThatDoNotBelongTogether() {
    assertRefused(() -> read("none", DIMACS, "p sp 4 3"), "f1:1: ", "differs from f0");
    assertRefused(() -> read("none", DIMACS, "p sp 3 3|a 2 3 1"), "f1:2: ", "same order");
    assertRefused(() -> read("none", EDGES, DIMACS), "f0: ", "give it alone");
    assertRefused(
        () ->
            read(
                "none",
                "from to" + IntStream.range(0, 65).mapToObj(k -> " c" + k).collect(joining())),
        "f0:1: 65 objectives");
  }

  @Test
  void agentsMatchAnAccentHoweverItIsStored() {
    assertThat(Samples.read(AGENTS, "a be\u0301\nbé a")).isEqualTo(AGENTS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      a bé|be a       ~ 2 ~ the start 'be' is no vertex of the graph. Did you mean 'bé'?
      a bé|a a        ~ 2 ~ the start a is shared with the agent on line 1
      a,bé|#N/A,a     ~ 2 ~ the start '#N/A' is no vertex
      #N/A|a bé       ~ 1 ~ has 1 field
      a->bé|bé a      ~ 1 ~ has 1 field
      x y|a bé        ~ 1 ~ the start 'x' is no vertex
      a bé|start goal ~ 1 ~ stands above the heading
      a bé|bé         ~ 2 ~ has 1 field
      """)
  void refusesAgents(String lines, int line, String cause) {
    assertRefused(() -> Samples.read(AGENTS, lines.replace('|', '\n')), "f:" + line + ": ", cause);
  }

  /** Reads files f0, f1, ... and writes the roadmap, with | for a line's end. */
  private static String read(String waitCost, String... files) {
    List<String> names = IntStream.range(0, files.length).mapToObj(i -> "f" + i).toList();
    Opener opener = name -> Source.of(name, files[names.indexOf(name)].replace('|', '\n'));
    return Samples.write(RoadmapFiles.read(names, waitCost, opener))
        .replace('\n', '|')
        .replace('\t', ' ');
  }
}
