package lexmapf.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import lexmapf.problem.BadInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
  @ParameterizedTest
  @CsvSource({
    "10, 10000, 10s",
    "0.5, 500, 0.5s",
    "250ms, 250, 0.25s",
    "90s, 90000, 90s",
    "2m, 120000, 2m",
    "2 MIN, 120000, 2m",
    "1m30s, 90000, 90s",
    "1.5h, 5400000, 90m",
    "1d, 86400000, 24h"
  })
  void readsAndWrites(String text, long millis, String written) {
    assertThat(Durations.parse(text)).isEqualTo(Duration.ofMillis(millis));
    assertThat(Durations.format(Duration.ofMillis(millis))).isEqualTo(written);
    assertThat(Durations.parse(written)).isEqualTo(Duration.ofMillis(millis));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "0", "-1", "s", "1m30", "1,5", "1e3", "NaN", "1.2.3", "10 years", "400d"})
  void refuses(String text) {
    assertThatThrownBy(() -> Durations.parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'" + text + "'");
  }
}
