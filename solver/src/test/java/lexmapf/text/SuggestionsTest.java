package lexmapf.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestionsTest {
  private static final List<String> KNOWN = List.of("lcbs", "lcbs-plus", "agents", "time-limit");

  @ParameterizedTest
  @CsvSource({
    "lbcs, lcbs",
    "LCBS, lcbs",
    "lcbs_plus, lcbs-plus",
    "agent, agents",
    "timelimit, time-limit",
    "astar,",
    "'',"
  })
  void suggestsOnlyNearWords(String typed, String meant) {
    assertThat(Suggestions.didYouMean(typed, KNOWN))
        .isEqualTo(meant == null ? "" : " Did you mean '" + meant + "'?");
  }
}
