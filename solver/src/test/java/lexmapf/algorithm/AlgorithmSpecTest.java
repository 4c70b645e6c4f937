package lexmapf.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import lexmapf.exact.tree.Technique;
import lexmapf.problem.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlgorithmSpecTest {
  @Test
  void defaultLabelsNeverChange() {
    assertThat(AlgorithmSpec.names().stream().map(name -> AlgorithmSpec.of(name).label()))
        .containsExactly(
            "lcbs",
            "lcbs-plus",
            "lex-lns",
            "bb-mo-cbs",
            "bb-mo-cbs-eps(epsilon=0.03)",
            "bb-mo-cbs-pex(epsilon=0.03)",
            "bb-mo-cbs-k(k=5)",
            "mo-cbs",
            "weighted-cbs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bb-mo-cbs-eps | epsilon | 0.030        | bb-mo-cbs-eps(epsilon=0.03)
          bb-mo-cbs-eps | epsilon | 3e-2         | bb-mo-cbs-eps(epsilon=0.03)
          bb-mo-cbs-pex | epsilon | -0.00        | bb-mo-cbs-pex(epsilon=0)
          bb-mo-cbs-pex | epsilon | 1E+1         | bb-mo-cbs-pex(epsilon=10)
          bb-mo-cbs-k   | k       | 10.0         | bb-mo-cbs-k(k=10)
          weighted-cbs  | weights | 100, 0.50 0  | weighted-cbs(weights=100,0.5,0)
          lcbs-plus     | without | ''           | lcbs-plus
          bb-mo-cbs-k   | without | eager-update,conflict-merging,eager-update \
          | bb-mo-cbs-k(k=5;without=conflict-merging,eager-update)
          """)
  void equalValuesShareOneLabel(String name, String parameter, String text, String label) {
    AlgorithmSpec spec = AlgorithmSpec.of(name, Map.of(parameter, text));
    assertThat(spec.label()).isEqualTo(label);
    assertThat(AlgorithmSpec.of(spec.name(), spec.parameters()))
        .isEqualTo(spec)
        .hasSameHashCodeAs(spec);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          astar         | k       | 1            | Choose from lcbs, lcbs-plus
          bb-mo-cbs-pez | k       | 1            | Did you mean 'bb-mo-cbs-pex'?
          bb-mo-cbs     | without | eagerupdate  | Did you mean 'eager-update'?
          bb-mo-cbs-eps | eps     | 1            | Choose from epsilon, k, weights, gap, without
          lcbs          | epsilon | 1            | only to bb-mo-cbs-eps, bb-mo-cbs-pex
          mo-cbs        | without | eager-update | without does not apply to mo-cbs
          bb-mo-cbs     | without | eager        | bb-mo-cbs technique 'eager'. Choose from eager-update
          bb-mo-cbs-eps | epsilon | -0.1         | must be from 0
          bb-mo-cbs-eps | epsilon | 1e999999999  | must be from 0
          bb-mo-cbs-eps | epsilon | 1e-999999999 | at most 9 decimal places
          bb-mo-cbs-eps | epsilon | NaN          | must be a number
          bb-mo-cbs-k   | k       | 0            | whole number from 1
          bb-mo-cbs-k   | k       | 2.5          | whole number from 1
          bb-mo-cbs-k   | k       | 1e999999999  | whole number from 1
          weighted-cbs  | weights | 0,0          | at least one number above 0
          weighted-cbs  | weights | 1,,2         | an item before each comma
          weighted-cbs  | weights | 1,x          | not 'x'
          """)
  void mistakesAreExplained(String name, String parameter, String text, String message) {
    assertThatThrownBy(() -> AlgorithmSpec.of(name, Map.of(parameter, text)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void flagsSpellOutTheDefaults() {
    assertThat(AlgorithmSpec.of("bb-mo-cbs-k", Map.of("without", "eager-update")).flags())
        .containsExactly("--algorithm", "bb-mo-cbs-k", "--k", "5", "--without", "eager-update");
  }

  @Test
  void everyTechniqueCanBeSwitchedOff() {
    List<String> labels = Arrays.stream(Technique.values()).map(Technique::label).toList();
    AlgorithmSpec spec = AlgorithmSpec.of("lcbs-plus", Map.of("without", String.join(",", labels)));
    assertThat(spec.label()).contains(labels);
  }

  @Test
  void everyReleasedTechniqueKeepsItsNameAndItsLabel() {
    String released =
        """
        anytime cardinal-cuts corridor-cuts cut-pool
        goal-cuts independence interval-pricing joint-search
        level-cuts memoised-pricing partial-pricing plain-turns
        reduced-cost-fixing staged-objectives tie-reopening tube-cuts
        warm-start
        """;
    for (String name : released.strip().split("\\s+", -1)) {
      AlgorithmSpec spec = AlgorithmSpec.of("lcbs-plus", Map.of("without", name));
      assertThat(spec.label()).isEqualTo("lcbs-plus(without=" + name + ")");
    }
  }

  @Test
  void exactnessAndFronts() {
    assertThat(AlgorithmSpec.names().stream().filter(name -> AlgorithmSpec.of(name).isExact()))
        .containsExactly("lcbs", "lcbs-plus", "bb-mo-cbs", "mo-cbs");
    assertThat(AlgorithmSpec.of("bb-mo-cbs-pex", Map.of("epsilon", "0")).isExact()).isTrue();
    assertThat(AlgorithmSpec.names().stream().filter(name -> AlgorithmSpec.of(name).returnsFront()))
        .containsExactly("bb-mo-cbs", "bb-mo-cbs-eps", "bb-mo-cbs-pex", "bb-mo-cbs-k", "mo-cbs");
  }

  @Test
  void weightsServeAsManyObjectivesAsTheyList() {
    AlgorithmSpec spec = AlgorithmSpec.of("weighted-cbs", Map.of("weights", "0,1,2"));
    spec.checkObjectives(2);
    spec.checkObjectives(3);
    assertThatThrownBy(() -> spec.checkObjectives(4)).hasMessageContaining("too few weights");
    assertThatThrownBy(() -> spec.checkObjectives(1)).hasMessageContaining("no weight");
  }
}
