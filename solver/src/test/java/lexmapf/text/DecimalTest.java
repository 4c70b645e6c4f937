package lexmapf.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "-0.0, 0",
    "+3, 3",
    "007, 7",
    ".5, 0.5",
    "5., 5",
    "1.50, 1.5",
    "1E3, 1000",
    "25e-2, 0.25",
    "1.000000000000000000e+00, 1",
    "1.000000000000000056e-01, 0.1",
    "2.999999999999999889e-01, 0.3",
    "0.30000000000000004, 0.3",
    "0.7999999999999999, 0.8",
    "1.000000014901161194e-01, 0.1",
    "0.10000000149011612, 0.1",
    "3.355444800000000000e+07, 33554448",
    "2.441406250000000000e-04, 0.000244140625",
    "0.000000000000000000000012, 1.2e-23",
    "0.123456789012345, 0.123456789012345",
    "1000000000000000000000000, 1e24"
  })
  void readsTheMeantValue(String text, BigDecimal value) {
    assertThat(CostFields.parse("x", text)).isEqualByComparingTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ".",
        "-",
        "-1",
        "e5",
        "1e",
        "1e+",
        "1.2.3",
        "nan",
        "inf",
        "0x1",
        "1f",
        "1,5",
        "1e99999999999"
      })
  void refusesTheRest(String text) {
    assertThatThrownBy(() -> CostFields.parse("x", text)).hasMessageContaining("is no cost");
  }

  @Test
  void recoversEveryShortDecimalFromNumpysNineteenDigits() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      BigDecimal wide = BigDecimal.valueOf(random.nextLong(1_000_000_000_000L), random.nextInt(13));
      assertThat(saved(wide.doubleValue())).isEqualByComparingTo(wide);
      BigDecimal narrow = BigDecimal.valueOf(random.nextInt(10_000), random.nextInt(5));
      assertThat(saved(narrow.floatValue())).isEqualByComparingTo(narrow);
    }
  }

  private static BigDecimal saved(double value) {
    return CostFields.parse("x", new BigDecimal(value).round(new MathContext(19)).toString());
  }
}
