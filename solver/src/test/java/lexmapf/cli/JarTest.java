package lexmapf.cli;

import static lexmapf.cli.Invocation.WAREHOUSE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way in which the real process can end. */
@EnabledOnOs(OS.LINUX)
class JarTest {
  /** Far too many agents for the plain constraint tree. */
  private static final String HARD =
      "--map DIR/maps/gen-maze-32-32-1.map --scen DIR/scen-randomized/gen-maze-32-32-1-randomized-1.scen"
          + " --agents 100 --algorithm lcbs --json";

  @TempDir Path dir;

  @BeforeEach
  void generate() {
    assertThat(Invocation.of(dir, "generate gen-maze-32-32-1 --scenarios 1 --out DIR").code())
        .isZero();
  }

  @Test
  void aPlanComesWithItsMeasurementsWhileStandardInputIsOpen() throws Exception {
    Invocation run = run("", WAREHOUSE + " --json --exit-with-stdin");
    JsonNode json = run.json();
    assertThat(run.code()).isZero();
    assertThat(json.get("first_plan_seconds").asDouble())
        .isPositive()
        .isLessThanOrEqualTo(json.get("seconds").asDouble());
    assertThat(json.get("cpu_seconds").asDouble()).isPositive();
    assertThat(json.get("peak_memory_bytes").asLong()).isBetween(1L << 20, 1L << 32);
    assertThat(json.get("statistics")).isNotEmpty();
  }

  @Test
  void aPlainRunStartsWithoutLibrariesOrLambdas() throws Exception {
    assertThat(
            run("-Xlog:class+load:file=DIR/classes", WAREHOUSE + " --json --exit-with-stdin")
                .code())
        .isZero();
    assertThat(Files.readAllLines(dir.resolve("classes")))
        .anyMatch(line -> line.contains("lexmapf.cli.JsonAnswer"))
        .noneMatch(line -> line.matches(".*(picocli|jackson|snakeyaml|ObjectMethods).*"))
        .noneMatch(line -> line.matches(".*lexmapf\\.(cli|format|text|generate)\\..*Lambda.*"));
  }

  @Test
  void noClassHasToBeInflated() throws IOException {
    try (ZipFile jar = new ZipFile(Invocation.JAR)) {
      assertThat(jar.stream().map(ZipEntry::getMethod)).containsOnly(ZipEntry.STORED);
    }
  }

  @Test
  void theJarHasTheLibrariesThatReadPlans() throws Exception {
    Files.writeString(dir.resolve("plan"), Invocation.of(dir, WAREHOUSE + " --json").out());
    assertThat(run("", "validate " + WAREHOUSE + " --plan DIR/plan").out()).startsWith("valid");
    Files.writeString(dir.resolve("plan"), "schedule: {agent0: [{x: 0, y: 3, t: 0}]}");
    assertThat(run("", "validate " + WAREHOUSE + " --plan DIR/plan").out()).contains("paths is 1");
  }

  @Test
  void theFirstPlanIsSavedForAHarnessThatAsks() throws Exception {
    JsonNode answer = run("-Dlexmapf.checkpoint=DIR/first", WAREHOUSE + " --json").json();
    JsonNode saved = new Invocation(0, Files.readString(dir.resolve("first")), "").json();
    assertThat(saved.get("status").asText()).isEqualTo("partial");
    assertThat(saved.get("first_plan_seconds")).isEqualTo(answer.get("first_plan_seconds"));
    assertThat(Invocation.of(dir, "validate " + WAREHOUSE + " --plan DIR/first").out())
        .startsWith("valid");
  }

  @Test
  void anAnswerThatCannotBeWrittenIs1() throws Exception {
    ProcessBuilder help = new ProcessBuilder(Invocation.JAVA, "-jar", Invocation.JAR, "--help");
    Invocation run = Invocation.of(help.redirectOutput(new File("/dev/full")).start());
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("could not be written");
  }

  @Test
  void badInputIs2() throws Exception {
    run("", WAREHOUSE + " --agents 3 --exit-with-stdin").assertRefused("orders.scen:3: ");
  }

  @Test
  void aTimeoutInTheSearchIs3() throws Exception {
    assertEnds(run("", HARD + " --time-limit 1"), 3, "timeout");
  }

  @Test
  void aTimeoutInAReadThatNeverEndsIs3() throws Exception {
    assertEnds(run("", "--map /dev/stdin --scen s --json --time-limit 0.3"), 3, "timeout");
  }

  @Test
  void theHarnessCanSayWhenTheClockStarted() throws Exception {
    Invocation run =
        run(
            "-Dlexmapf.started=" + (System.currentTimeMillis() - 30_000),
            HARD + " --time-limit 20");
    assertEnds(run, 3, "timeout");
    assertThat(run.json().get("seconds").asDouble()).isGreaterThan(30);
  }

  @Test
  void aFullHeapInTheSearchIs4() throws Exception {
    assertEnds(run("-Xmx8m -XX:+UseSerialGC", HARD + " --time-limit 100"), 4, "out_of_memory");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bb-mo-cbs-pex", "bb-mo-cbs-k"})
  void aFullHeapInAParetoSearchIs4(String algorithm) throws Exception {
    String flags =
        HARD.replace("lcbs", algorithm) + " --cost unit --cost random:1 --time-limit 100";
    assertEnds(run("-Xmx8m -XX:+UseSerialGC", flags), 4, "out_of_memory");
  }

  @Test
  void aFullHeapWhileReadingIs4() throws Exception {
    Files.writeString(
        dir.resolve("m"),
        "height 2000\nwidth 2000\nmap\n" + (".".repeat(2000) + "\n").repeat(2000));
    assertEnds(run("-Xmx16m", "--map DIR/m --scen s --json"), 4, "out_of_memory");
  }

  @Test
  void anUnreachableGoalIs5() throws Exception {
    Files.writeString(dir.resolve("m"), "height 1\nwidth 3\nmap\n.@.\n");
    Files.writeString(dir.resolve("s"), "0 m 3 1 0 0 2 0 2\n");
    assertEnds(run("", "--map DIR/m --scen DIR/s --json"), 5, "unsolvable");
  }

  @Test
  void anInvalidPlanOnStandardInputIs6() throws Exception {
    Process process = Invocation.start(dir, "", "validate " + WAREHOUSE + " --plan -");
    try (var stdin = process.outputWriter()) {
      stdin.write("0:(0,3),(12,4),\n");
    }
    assertThat(Invocation.of(process))
        .isEqualTo(
            new Invocation(6, "invalid: agent 0 ends at (0, 3), not at its goal (12, 3)\n", ""));
  }

  @Test
  void aClosedStandardInputIs7() throws Exception {
    Process process = Invocation.start(dir, "", HARD + " --time-limit 1h --exit-with-stdin");
    process.getOutputStream().close();
    assertThat(Invocation.of(process)).isEqualTo(new Invocation(7, "", ""));
  }

  /** A shell makes the names, which this JVM's own locale may be unable to spell. */
  @ParameterizedTest
  @ValueSource(strings = {"C", "C.UTF-8"})
  void spacesAndAccentsWorkInAnyLocale(String locale) throws Exception {
    String script =
        """
        e=$(printf '\\303\\251'); cp -r ../examples/warehouse "$3/d$e p"; cd "$3/d$e p"
        mv floor.map "$e tage.map"; sed -i "s/floor/$e tage/" orders.scen; trap 'rm -r "$PWD"' EXIT
        "$1" -Duser.language=tr -Duser.country=TR -jar "$2" --map "$e tage.map" \\
          --scen "$PWD/orders.scen" --cost "${e}nergie=energy.cost" --time-limit 1MIN
        """;
    ProcessBuilder shell =
        new ProcessBuilder(
            "sh", "-ec", script, "sh", Invocation.JAVA, Invocation.JAR, dir.toString());
    shell.environment().put("LC_ALL", locale);
    Invocation run = Invocation.of(shell.start());
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("énergie = 28");
  }

  private Invocation run(String javaOptions, String arguments)
      throws IOException, InterruptedException {
    return Invocation.of(Invocation.start(dir, javaOptions, arguments));
  }

  private static void assertEnds(Invocation run, int code, String status) throws IOException {
    assertThat(run.json().get("status").asText()).isEqualTo(status);
    assertThat(run.json().has("paths")).isFalse();
    assertThat(run.code()).isEqualTo(code);
  }
}
