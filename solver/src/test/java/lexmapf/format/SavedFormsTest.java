package lexmapf.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static lexmapf.format.Samples.AGENTS;
import static lexmapf.format.Samples.EDGES;
import static lexmapf.format.Samples.LAYER;
import static lexmapf.format.Samples.MAP;
import static lexmapf.format.Samples.READERS;
import static lexmapf.format.Samples.SCENARIO;
import static lexmapf.format.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lexmapf.text.Source;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways of saving a file that every format must see through. */
class SavedFormsTest {
  static Stream<Named<UnaryOperator<String>>> forms() {
    return Stream.of(
        Named.of("CRLF", text -> text.replace("\n", "\r\n")),
        Named.of("CR", text -> text.replace("\n", "\r")),
        Named.of("CR CR LF", text -> text.replace("\n", "\r\r\n")),
        Named.of("no final newline", String::strip),
        Named.of("DOS end of file", text -> text + (char) 0x1A),
        Named.of("blank lines", text -> "\n \n" + text.replace("\n", "\n\t\n\n")),
        Named.of("padded lines", text -> text.replaceAll("(?m)^(.+)$", " \t$1\t ")),
        Named.of("spaces for tabs", text -> text.replace("\t", "   ")),
        Named.of("tabs for spaces", text -> text.replace(' ', '\t')),
        Named.of("no-break spaces", text -> text.replaceAll("[ \t]", "\u00A0")),
        Named.of("a comment", text -> "# saved today, by \"me\n" + text),
        Named.of("commas", text -> text.replaceAll("[ \t]", ",")),
        Named.of("commas and spaces", text -> text.replaceAll("[ \t]", ", ")),
        Named.of("empty cells", text -> text.replaceAll("[ \t]", ",").replace("\n", ",,\n,,,\n")),
        Named.of(
            "quotes", text -> text.replaceAll("[ \t]", "\",\"").replaceAll("(?m)^(.+)$", "\"$1\"")),
        Named.of("semicolons", text -> "sep=;\n" + decimalCommas(text.replaceAll("[ \t]", ";"))),
        Named.of("decimal commas", SavedFormsTest::decimalCommas),
        Named.of("decimal commas and spaces", text -> decimalCommas(text.replace('\t', ' '))),
        Named.of("decimal commas and tabs", text -> decimalCommas(text.replace(' ', '\t'))));
  }

  @Test
  void canonicalFilesAreWrittenAsTheyWereRead() {
    for (String sample : List.of(MAP, SCENARIO, LAYER, EDGES, AGENTS)) {
      assertThat(Samples.read(sample, sample)).isEqualTo(sample);
    }
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormatGivesTheCleanResult(UnaryOperator<String> form) {
    for (String sample : READERS.keySet()) {
      assertThat(Samples.read(sample, form.apply(sample))).isEqualTo(Samples.read(sample, sample));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyUnicodeEncodingIsReadWithAndWithoutItsMark(String encoding) {
    READERS.forEach(
        (sample, reader) -> {
          for (String mark : List.of("", "\uFEFF")) {
            Source source = Source.of("f", (mark + sample).getBytes(Charset.forName(encoding)));
            assertThat(reader.apply(source)).isEqualTo(Samples.read(sample, sample));
          }
        });
  }

  @Test
  void aCodePageIsRefusedOnlyWhereItSpellsAName() {
    assertRefused(
        () -> Samples.roadmap(Source.of("f", EDGES.getBytes(ISO_8859_1))), "f:3: ", "UTF-8");
    byte[] scenario = ("# é\n" + SCENARIO.replace("m.map", "é.map")).getBytes(ISO_8859_1);
    assertThat(READERS.get(SCENARIO).apply(Source.of("f", scenario))).isEqualTo(SCENARIO);
  }

  @Test
  void binaryFilesAreNamedForWhatTheyAre() {
    assertRefused(() -> Source.of("f", "PK\3\4...".getBytes(UTF_8)), "f: ", "save it as CSV");
    assertRefused(() -> Source.of("f", "\37\213...".getBytes(ISO_8859_1)), "f: ", "gunzip");
    assertRefused(() -> Source.of("f", "\223NUMPY".getBytes(ISO_8859_1)), "f: ", "savetxt");
  }

  private static String decimalCommas(String text) {
    return text.replaceAll("(\\d)\\.(\\d)", "$1,$2");
  }
}
