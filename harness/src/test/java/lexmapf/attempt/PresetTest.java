package lexmapf.attempt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import lexmapf.fixtures.Crossing;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.SolverSpec;
import lexmapf.sweep.SweepFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The presets, with stand-ins that take the real programs' flags and answer in their formats. */
class PresetTest {
  private static final String FLAGS =
      """
      #!/bin/sh
      while [ $# -gt 0 ]; do
        case $1 in
          -o) paths=$2 ;;
          --outputPaths=*) paths=${1#*=} ;;
          --output=*) table=${1#*=}-LNS.csv ;;
        esac
        shift
      done
      """;
  private static final String BY_AGENT =
      """
      printf 'Agent 0:(0,0)->(0,1)->(0,2)->\\nAgent 1:(0,2)->(1,2)->(1,1)->(1,0)->(0,0)->\\n' >"$paths"
      """;
  private static final String LNS2_TABLE =
      """
      sleep 0.3
      printf 'runtime,solution cost,runtime of initial solution,solver name\\n0.3,6,4.2e-05,LNS(PP;PP)\\n' >"$table"
      """;
  private static final String LACAM3 =
      """
      sleep 0.3
      cat >"$paths" <<END
      agents=2
      solved=1
      comp_time=300
      comp_time_initial_solution=1
      starts=(0,0),(2,0),
      solution=
      0:(0,0),(2,0),
      1:(1,0),(2,1),
      2:(2,0),(1,1),
      3:(2,0),(0,1),
      4:(2,0),(0,0),
      END
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeInputs() throws IOException {
    Crossing.writeInto(folder);
  }

  @Test
  void lacam3GetsWholeSecondsAndIsTimedByItsFirstPlan() throws Exception {
    Outcome outcome = run("lacam3", LACAM3);
    assertHasAnEarlyPlan(outcome);
    assertThat(arguments(outcome))
        .isEqualTo("-m instance.map -i instance.scen -N 2 -t 22 -o answer.txt --no-multi-thread");
  }

  @Test
  void lns2GetsAMarginAndIsTimedByItsFirstPlan() throws Exception {
    Outcome outcome = run("mapf-lns2", BY_AGENT + LNS2_TABLE);
    assertHasAnEarlyPlan(outcome);
    assertThat(arguments(outcome))
        .isEqualTo(
            "-m instance.map -a instance.scen -k 2 -t 22.5 --outputPaths=answer.txt --output=answer.txt --maxIterations 100000000");
  }

  @Test
  void lns2KeepsItsPlanWithoutItsTable() throws Exception {
    Outcome outcome =
        run(
            "mapf-lns2",
            "sleep 0.2; "
                + BY_AGENT
                + "printf 'runtime,runtime of initial solution,x\\n0.3,0.' >\"$table\"");
    assertThat(outcome.status()).isEqualTo(AttemptStatus.PARTIAL);
    assertThat(outcome.usage().firstPlanSeconds()).isBetween(0.18, outcome.usage().wallSeconds());
  }

  @ParameterizedTest
  @CsvSource({"eecbs", "cbsh2-rtc"})
  void theCompleteSolversGetTheWholeLimit(String preset) throws Exception {
    Outcome outcome = run(preset, BY_AGENT);
    assertThat(outcome.status()).isEqualTo(AttemptStatus.SOLVED);
    assertThat(arguments(outcome))
        .isEqualTo("-m instance.map -a instance.scen -k 2 -t 25 --outputPaths=answer.txt");
  }

  @Test
  void endingWithoutAPlanIsNoFault() throws Exception {
    for (Outcome outcome :
        List.of(
            run("lacam3", "printf 'agents=2\\nsolved=0\\nsolution=\\n' >\"$paths\""),
            run("mapf-lns2", "true"))) {
      assertThat(outcome.status()).isEqualTo(AttemptStatus.NO_PLAN);
      assertThat(outcome.status().isFault()).isFalse();
    }
  }

  @Test
  void extraArgumentsReplaceAnOptionOfTheSameNameAndMakeOtherCells() throws Exception {
    Cell plain = cell("preset: mapf-lns2, path: ./solver", "");
    Cell tuned =
        cell("preset: mapf-lns2, path: ./solver, args: [--maxIterations=0, --seed, 3]", "");
    assertThat(((SolverSpec.External) tuned.solver()).command())
        .endsWith("--output={output}", "--maxIterations=0", "--seed", "3");
    assertThat(plain.label().algorithm()).isEqualTo("mapf-lns2");
    assertThat(tuned.id()).isNotEqualTo(plain.id());
  }

  /** Stored results are found by these ids. */
  @ParameterizedTest
  @CsvSource({
    "lacam3, b4555ffc7511666c",
    "mapf-lns2, ef3d0847bf4b2aa6",
    "eecbs, d0ddad2af64ba3f1",
    "cbsh2-rtc, 98820013613b4a45"
  })
  void aPresetsCellsKeepTheirIds(String preset, String id) throws Exception {
    assertThat(cell("preset: " + preset + ", path: ./solver", "").id()).isEqualTo(id);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          preset: lacam, path: ./solver                | Did you mean 'lacam3'?
          preset: eecbs                                | is missing
          preset: eecbs, path: ./none                  | is no executable file
          preset: eecbs, path: ./solver, args: -s 1    | args is a list
          preset: eecbs, path: ./solver, format: json  | unknown key 'format'
          """)
  void mistakesAreNamed(String entry, String cause) {
    assertThatThrownBy(() -> cell(entry, "")).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "{time-limit}, 400, 0.2", "{time-limit}, 2000, 1.75", "{time-limit}, 10000, 9",
        "{time-limit}, 120000, 108",
    "{whole-seconds}, 500, 1", "{whole-seconds}, 1900, 1", "{whole-seconds}, 2000, 1",
        "{whole-seconds}, 5000, 4"
  })
  void anAnytimeSolverIsToldAShorterLimit(String placeholder, long millis, String told) {
    SolverSpec.External solver =
        new SolverSpec.External(List.of("x", placeholder), AnswerFormat.JSON, true, true);
    assertThat(solver.told(new Limits(Duration.ofMillis(millis), 1)).secondsText()).isEqualTo(told);
  }

  private static void assertHasAnEarlyPlan(Outcome outcome) {
    assertThat(outcome.status()).as(outcome.diagnosis().cause()).isEqualTo(AttemptStatus.PARTIAL);
    assertThat(outcome.answer().cost()).hasToString("[6, 1.05]");
    assertThat(outcome.usage().firstPlanSeconds()).isLessThan(outcome.usage().wallSeconds() - 0.29);
  }

  private static String arguments(Outcome outcome) {
    List<String> command = outcome.diagnosis().command();
    return String.join(" ", command.subList(1, command.size()));
  }

  private Cell cell(String entry, String script) throws IOException {
    assertThat(
            Files.writeString(folder.resolve("solver"), FLAGS + script)
                .toFile()
                .setExecutable(true))
        .isTrue();
    return new SweepFolder(folder)
        .read("maps: yard", "agents: 2", "algorithms: [{" + entry + "}]")
        .series()
        .get(0)
        .cells()
        .get(0);
  }

  private Outcome run(String preset, String script) throws Exception {
    SolverSpec solver = cell("preset: " + preset + ", path: ./solver", script).solver();
    return new AttemptRunner(Crossing.SOLVER_JAR, folder)
        .run(
            Crossing.cell(preset, Crossing.PROBLEM, solver),
            new Limits(Duration.ofSeconds(25), 512L << 20));
  }
}
