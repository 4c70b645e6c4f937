package lexmapf.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import lexmapf.problem.BadInputException;
import lexmapf.text.Source;
import lexmapf.validate.PlanValidator;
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
          "sep=");

  @Test
  void tables() {
    Samples.READERS.forEach(FuzzTest::fuzz);
  }

  @Test
  void plans() {
    for (String sample :
        List.of(Samples.PLAN, "Agent 0: (0,0)->(0,1)->\n", "0:(0,0),\n1:(1,0),\n")) {
      fuzz(sample, FuzzTest::validate);
    }
  }

  private static String validate(Source source) {
    PlanFile.Claim claim = PlanFile.readAny(source, PlanFileTest.INSTANCE).get(0);
    return PlanValidator.check(PlanFileTest.INSTANCE, claim.paths()).toString();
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
            .startsWith("f:")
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
