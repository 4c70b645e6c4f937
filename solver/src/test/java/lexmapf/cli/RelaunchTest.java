package lexmapf.cli;

import static lexmapf.cli.Invocation.WAREHOUSE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bare jar searches under the options of a sweep's cell, and still acts as one process. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class RelaunchTest {
  private static final String CROWD =
      "--map DIR/maps/gen-empty-12-12.map --agents 70 --cost unit --cost random:1 --time-limit 1h"
          + " --scen DIR/scen-randomized/gen-empty-12-12-randomized-1.scen";

  @TempDir Path dir;
  private final List<ProcessHandle> started = new ArrayList<>();

  @BeforeEach
  void generate() {
    assertThat(Invocation.of(dir, "generate gen-empty-12-12 --scenarios 1 --out DIR").code())
        .isZero();
  }

  @AfterEach
  void endProcesses() {
    started.forEach(ProcessHandle::destroyForcibly);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--algorithm=lcbs-plus"})
  void theSearchRunsWithoutTheOptimisingCompilerInTheHeapThatWasGiven(String flag)
      throws Exception {
    ProcessHandle solver = searching("-Xmx99m", flag).children().findAny().orElseThrow();
    assertThat(solver.info().arguments().orElseThrow())
        .contains("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx99m");
    assertThat(solver.children()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'', --algorithm lex-lns",
    "-Dlexmapf.optimise=true, ''",
    "-XX:TieredStopAtLevel=1, ''",
    "-Xlog:gc:file=DIR/log, ''"
  })
  void itStaysInOneJvmIfThatIsBetterOrWasSetUp(String options, String flags) throws Exception {
    assertThat(searching(options, flags).children()).isEmpty();
  }

  @Test
  void aSignalStillPrintsTheBestPlan() throws Exception {
    Process first = searching("", "");
    first.toHandle().destroy();
    Invocation run = Invocation.of(first);
    assertThat(run.code()).isEqualTo(143);
    assertThat(run.out()).startsWith("partial: the best found before the interrupt");
  }

  @Test
  void killingTheFirstJvmEndsTheSecond() throws Exception {
    Process first = searching("", "");
    ProcessHandle solver = first.children().findAny().orElseThrow();
    first.toHandle().destroyForcibly();
    // A process that has ended but was not reaped counts as alive, but has no command.
    while (solver.info().command().isPresent()) {
      Thread.sleep(50);
    }
    assertThat(first.waitFor()).isEqualTo(137);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--map <(cat \"$3\")", "--map /dev/stdin <\"$3\""})
  void pipesAreRead(String map) throws Exception {
    String folder = "../examples/warehouse/";
    String script = "\"$1\" -jar \"$2\" --json --scen " + folder + "orders.scen " + map;
    Process shell =
        new ProcessBuilder(
                "bash", "-c", script, "bash", Invocation.JAVA, Invocation.JAR, folder + "floor.map")
            .start();
    String files = "--json --map " + folder + "floor.map --scen " + folder + "orders.scen";
    assertThat(new Invocation(0, Invocation.of(shell).out(), "").json().get("paths"))
        .isNotEmpty()
        .isEqualTo(Invocation.of(dir, files).json().get("paths"));
  }

  @Test
  void optionsFromTheEnvironmentAreAnnouncedOnce() throws Exception {
    List<String> command = new ArrayList<>(List.of(Invocation.JAVA, "-jar", Invocation.JAR));
    command.addAll(List.of(WAREHOUSE.split(" ", -1)));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("JAVA_TOOL_OPTIONS", "-XX:+UseParallelGC");
    Invocation run = Invocation.of(builder.start());
    assertThat(run.code()).isZero();
    assertThat(run.err()).containsOnlyOnce("UseParallelGC");
  }

  /** Starts the jar on a search that does not end, and waits for its first plan. */
  private Process searching(String options, String flags) throws IOException, InterruptedException {
    Process first =
        Invocation.start(dir, "-Dlexmapf.checkpoint=DIR/saved " + options, CROWD + " " + flags);
    started.add(first.toHandle());
    while (!Files.exists(dir.resolve("saved"))) {
      assertThat(first.isAlive()).isTrue();
      Thread.sleep(50);
    }
    first.children().forEach(started::add);
    return first;
  }
}
