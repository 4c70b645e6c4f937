package lexmapf.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import lexmapf.problem.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
  private static final String NAME = "é \"q\" \\ \n\t\0 </script> 😀";

  @Test
  void writesAsciiThatAnotherParserReads() throws IOException {
    String json = Json.write(Map.of(NAME, List.of(NAME, new BigDecimal("1E-9"), true)));
    assertThat(json).isASCII().contains("0.000000001");
    assertThat(new ObjectMapper().readTree(json).get(NAME).get(0).asText()).isEqualTo(NAME);
  }

  @Test
  void readsWhatAnotherLibraryWrites() throws IOException {
    Object tree =
        Map.of(NAME, List.of(NAME, new BigDecimal("-1.5E-9"), false, Map.of(), List.of()));
    byte[] json = new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(tree);
    assertThat(Json.parse(Source.of("a.json", json))).isEqualTo(tree);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[1,]",
        "[1 2]",
        "[01]",
        "{a: 1}",
        "[NaN]",
        "[\"\\x\"]",
        "[\"\\u12\"]",
        "[\"a",
        "1 2",
        "[1e9999]",
        "{\"a\": 1, \"a\": 2}"
      })
  void refusesWhatIsNotJson(String text) {
    assertThatThrownBy(() -> Json.parse(Source.of("a.json", "\r\n" + text)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("a.json:2: ");
  }

  @Test
  void refusesEndlessNesting() {
    assertThatThrownBy(() -> Json.parse(Source.of("a.json", "[".repeat(100_000))))
        .hasMessageContaining("nested");
  }
}
