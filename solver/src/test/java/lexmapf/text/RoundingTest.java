package lexmapf.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      1 0.000000000001           ~   ~ 1 0.000000000001        ~
      1.4142135623730951 1       ~   ~ 1.41421356237 1         ~ 11 decimal places.
      0.3333333333333333 1e-300  ~   ~ 0.333333333333 0        ~ 12 decimal places, which makes 1 of them 0
      1e9 0.0005 0.0004          ~   ~ 1000000000 0.001 0      ~ 3 decimal places
      9.99999999999996 0.5       ~   ~ 10 0.5                  ~ 11 decimal places
      1.4142135623730951 0.005   ~ 2 ~ 1.41 0.01               ~
      1.25 3                     ~ 0 ~ 1 3                     ~
      1.25 3000                  ~ 18 ~ 1.25 3000              ~
      """)
  void rounds(String costs, Integer decimals, String rounded, String notice) {
    Notices notices = new Notices();
    CostColumn column = column(parse(costs)).rounded(new Rounding(decimals, notices), "a.cost");
    assertThat(values(column))
        .usingElementComparator(BigDecimal::compareTo)
        .isEqualTo(parse(rounded));
    if (notice == null) {
      assertThat(notices.lines()).isEmpty();
    } else {
      assertThat(notices.lines())
          .singleElement()
          .asString()
          .startsWith("a.cost: ")
          .contains(notice);
    }
  }

  @Test
  void refusesPlacesThatCannotAdd() {
    CostColumn column = column(parse("1000.3333333333333"));
    assertThatThrownBy(() -> column.rounded(new Rounding(9, new Notices()), "a"))
        .hasMessageEndingWith("ask for at most 8");
  }

  @Test
  void roundsAsBigDecimalDoesAndReadsBackTheSame() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      double size = Math.pow(10, random.nextInt(18) - 6);
      List<BigDecimal> costs =
          Stream.generate(() -> size * Math.pow(random.nextDouble(), 3))
              .limit(40)
              .map(cost -> CostFields.parse("x", cost.toString()))
              .toList();
      BigDecimal largest = Collections.max(costs);
      int places = Math.min(18, 12 - largest.precision() + largest.scale());
      CostColumn rounded = column(costs).rounded(Rounding.silent(), "x");
      assertThat(values(rounded))
          .usingElementComparator(BigDecimal::compareTo)
          .isEqualTo(
              costs.stream().map(cost -> cost.setScale(places, RoundingMode.HALF_UP)).toList());
      assertThat(column(values(rounded)).toArray()).isEqualTo(rounded.toArray());
    }
  }

  @Test
  void placesThatRoundingEmptiesAreDropped() {
    assertThat(column(parse("2.50000000000001 1")).rounded(Rounding.silent(), "x").scale()).isOne();
  }

  private static List<BigDecimal> parse(String costs) {
    return Arrays.stream(costs.split(" +")).map(cost -> CostFields.parse("x", cost)).toList();
  }

  private static CostColumn column(List<BigDecimal> costs) {
    CostColumn column = new CostColumn("x", 0);
    costs.forEach(column::add);
    return column;
  }

  private static List<BigDecimal> values(CostColumn column) {
    return IntStream.range(0, column.size())
        .mapToObj(i -> BigDecimal.valueOf(column.units(i), column.scale()))
        .toList();
  }
}
