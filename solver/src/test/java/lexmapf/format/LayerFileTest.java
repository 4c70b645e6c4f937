package lexmapf.format;

import static lexmapf.format.Samples.GRID;
import static lexmapf.format.Samples.LAYER;
import static lexmapf.format.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexmapf.problem.Layer;
import lexmapf.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayerFileTest {
  @Test
  void unitsAreThoseOfTheFinestPassableSquare() {
    Layer layer = LayerFile.read(Source.of("f", "1 0.250 0.123456789\n1e1 0 2.5"), GRID);
    assertThat(layer.scale()).isEqualTo(2);
    assertThat(IntStream.range(0, 5).mapToLong(layer::units))
        .containsExactly(100L, 25L, 1000L, 0L, 250L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      1.000000000000000056e-01 2.000000000000000000e+00 1e300|0 0 0 ~ 0.1 2 0|0 0 0
      "1,5","1,250",0|1,1,1        ~ 1.5 1.25 0|1 1 1
      1,250;1;1|1;1;1              ~ 1.25 1 0|1 1 1
      1.250;0.5;1|1;1;1            ~ 1.25 0.5 0|1 1 1
      1.250,1,1|1,1,1              ~ 1.25 1 0|1 1 1
      1000000000000 0 0|0 0 1      ~ 1000000000000 0 0|0 0 1
      1 2\t3|4\t5 6                ~ 1 2 0|4 5 6
      """)
  void reads(String lines, String canonical) {
    assertThat(Samples.read(LAYER, lines.replace('|', '\n')))
        .isEqualTo(canonical.replace('|', '\n') + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      1 1|1 1|1 1           ~ 1 ~ has 3 rows of 2 columns (2x3), but the map has 2 rows of 3 columns (3x2). Is it transposed?
      1 1 1 1 1 1           ~ 1 ~ has 1 row of 6 columns (6x1), but the map has 2 rows of 3 columns
      1 1 1                 ~ 1 ~ has 1 row of 3 columns
      1 1 1|1 1 1|1 1 1     ~ 3 ~ has 3 rows of 3 columns
      1 1 1|1 1             ~ 2 ~ has 2 rows of 2 to 3 columns
      ''                    ~ 1 ~ has no rows
      1 1 1|1 -2 1          ~ 2 ~ the cost '-2' in column 2 is negative
      1 1 1|1 1 nan         ~ 2 ~ the cost 'nan' in column 3 is not a number
      1,,1|1,1,1            ~ 1 ~ column 2 is empty
      1;1,5;1|1;1.5;1       ~ 2 ~ another decimal mark
      "1,250",1,1|1,1,1     ~ 1 ~ could be a decimal or thousands
      1;1;1|1.250;1;1       ~ 2 ~ could be a decimal or thousands
      1 1 1|1 1e13 1        ~ 2 ~ the cost 10000000000000 is too large
      0 0 0|0 0 1e-400      ~ 2 ~ too small to keep nine digits
      0 0 0|0 0 99999999999999999999 ~ 2 ~ too large to add exactly
      """)
  void refuses(String lines, int line, String cause) {
    assertRefused(() -> Samples.read(LAYER, lines.replace('|', '\n')), "f:" + line + ": ", cause);
  }

  @Test
  void specsGiveDistinctNames() {
    Stream<String> specs =
        Stream.of("unit", "unit", "a/risk.cost", "risk=b.cost", "random:7", "./k=2.cost", "3.cost");
    assertThat(LayerSpec.names(specs.map(LayerSpec::parse).toList()))
        .containsExactly("unit", "unit#2", "risk#2", "risk", "random:7", "k_2", "cost3");
    assertRefused(
        () -> LayerSpec.names(Stream.of("a=unit", "a=b").map(LayerSpec::parse).toList()),
        "two objectives are named 'a'");
    assertRefused(() -> LayerSpec.parse("random:x"), "the seed in 'random:x'");
    assertRefused(() -> LayerSpec.parse("a="), "'a=' names no layer");
  }
}
