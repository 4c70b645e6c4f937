package lexmapf.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static lexmapf.format.Samples.READERS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import lexmapf.format.plan.OtherToolsPlansTest;
import lexmapf.format.plan.PlanFile;
import lexmapf.problem.BadInputException;
import lexmapf.text.Notices;
import lexmapf.text.Rounding;
import lexmapf.text.Source;
import lexmapf.validate.ClaimValidator;
import org.junit.jupiter.api.Test;

/** Damaged files are either read or refused cleanly. {@code -Dfuzz.rounds=N} tries more of them. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 4000);
  private static final List<String> PIECES =
      List.of(
          "\n",
          "\r",
          "\t",
          " ",
          ",",
          ";",
          "\"",
          "\"\"",
          "#",
          ".",
          "-",
          "e",
          "0",
          "9",
          "\0",
          "\302\240",
          "\302",
          "\377\376",
          "\357\273\277",
          "2147483648",
          "1e-400",
          "1e400",
          "99999999999999999999",
          "0.333333333333333333333",
          "[",
          "]",
          "{",
          "\\",
          "\\u",
          "null",
          "#N/A",
          "inf",
          ",,",
          "1.4142135623730951",
          "from to",
          "sep=");

  @Test
  void tables() {
    READERS.forEach(FuzzTest::fuzz);
  }

  @Test
  void tablesWithTitlesLabelsAndEmptyCells() {
    fuzz("Risk\n,0,1,2\n0,1,0.3333333333333333,\n1,10,0,2.5\n", READERS.get(Samples.LAYER));
    fuzz("\ta\tb\tc\nn\t1\t2\tnan\ns\t3\t4\t5\n", READERS.get(Samples.LAYER));
    fuzz("Roads\n\tfrom\tto\tt\n0\ta\tb\t1.4142135623730951\n", READERS.get(Samples.EDGES));
    fuzz("from,to,t,name\na,b,1,High Street\nb,a,2,\n", READERS.get(Samples.EDGES));
    fuzz("All our trips\n,a,bé\n,bé,a\n", READERS.get(Samples.AGENTS));
    fuzz("Trips\n\tstart\tgoal\n0\ta\tbé\n1\tbé\ta\n", READERS.get(Samples.AGENTS));
    fuzz(
        "Orders\n,version 1\n,0,m.map,0,0,0,0,2,1,3\n,0,m.map,0,0,1,1,1,0,1\n",
        READERS.get(Samples.SCENARIO));
  }

  @Test
  void twoWayGraphsWithGivenDecimals() {
    fuzz(
        Samples.EDGES.replace("1.25", "0.5"),
        source ->
            Samples.write(
                RoadmapFiles.read(
                    List.of("f"),
                    "none",
                    RoadmapFiles.Direction.TWO_WAY,
                    name -> source,
                    new Rounding(1, new Notices()))));
  }

  @Test
  void plans() {
    for (String sample :
        List.of(
            Samples.PLAN,
            "Agent 0: (0,0)->(0,1)->\nAgent 1: (0,1)->(1,1)->(1,2)->\n",
            "solved=1\nsolution=\n0:(0,0,X_PLUS),(1,0),\n1:(1,0,X_PLUS),(1,1),\n",
            OtherToolsPlansTest.TRACKER,
            OtherToolsPlansTest.SCHEDULE)) {
      fuzz(sample, FuzzTest::validate);
    }
  }

  private static String validate(Source source) {
    PlanFile.Claim claim = PlanFile.readAny(source, OtherToolsPlansTest.INSTANCE).get(0);
    return ClaimValidator.check(OtherToolsPlansTest.INSTANCE, claim).toString();
  }

  private static void fuzz(String sample, Function<Source, String> reader) {
    Random random = new Random(sample.hashCode());
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String bytes = damage(new String(sample.getBytes(UTF_8), ISO_8859_1), random);
      try {
        assertThat(reader.apply(Source.of("f", bytes.getBytes(ISO_8859_1)))).isNotEmpty();
      } catch (BadInputException e) {
        assertThat(e.getMessage())
            .as(bytes)
            .matches("(?s)f(:| \\().*")
            .doesNotContain("\n", "\r")
            .hasSizeLessThan(400);
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError("no clean refusal of: " + bytes, e);
      }
    }
    assertThat(refused).as("both outcomes are reached").isBetween(1, ROUNDS - 1);
  }

  private static String damage(String clean, Random random) {
    StringBuilder text = new StringBuilder(clean);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), at + random.nextInt(4));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(at);
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(at, text.substring(random.nextInt(at + 1), at));
        case 3 -> text.insert(at, (char) random.nextInt(256));
        default -> text.replace(at, end, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString();
  }
}
