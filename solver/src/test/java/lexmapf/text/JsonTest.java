package lexmapf.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonTest {
  private static final String NAME = "é \"q\" \\ \n\t\0 </script> 😀";

  @Test
  void writesAsciiThatAnotherParserReads() throws IOException {
    String json = Json.write(Map.of(NAME, List.of(NAME, new BigDecimal("1E-9"), true)));
    assertThat(json).isASCII().contains("0.000000001");
    assertThat(new ObjectMapper().readTree(json).get(NAME).get(0).asText()).isEqualTo(NAME);
  }
}
