package lexmapf.command;

import static lexmapf.command.Child.HOME;
import static lexmapf.command.Child.LEXMAPF;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import lexmapf.outcome.Outcome;
import lexmapf.store.ResultsFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class HostsIT {
  private static final String SOLVER =
      """
      #!/bin/sh
      [ "$1" = 1 ] || [ -e "$(dirname "$0")/library" ] || exit 127
      echo "$0" "$(grep Cpus_allowed_list /proc/$$/status)" >&2
      echo '{"status": "unsolvable"}'
      """;

  @TempDir Path folder;

  @Test
  void anUnmeasuredCellIsUnknownAndTheSameCommandRunsItShippedAndPinned() throws Exception {
    Path solver = Files.createDirectory(folder.resolve("my solver"));
    assertThat(Files.writeString(solver.resolve("run"), SOLVER).toFile().setExecutable(true))
        .isTrue();
    Files.writeString(
        folder.resolve("s.yaml"),
        """
        maps: gen-empty-8-8
        agents: 1-2
        algorithms: {name: own, command: [./my solver/run, "{agents}"]}
        """);
    Object[] sweep = {
      "env",
      "JAVA_TOOL_OPTIONS=-XX:+UseG1GC",
      LEXMAPF,
      "sweep",
      "s.yaml",
      "--ship=my solver",
      "--pin-cores",
      "--conf=spark.task.maxFailures=2"
    };

    Child first = Child.start(folder, sweep).endsWith(75);
    assertThat(first.out())
        .contains("1 done, 1 missing, 0 failed", "unknown: own on", "missing or cannot be run");
    assertThat(first.err()).contains("kept 1 cell from being measured");

    Files.writeString(solver.resolve("library"), "");
    assertThat(Child.run(folder, sweep).out()).startsWith("1 of 2 cells").contains("2 done");
    List<Outcome> outcomes = GatedSweep.outcomes(ResultsFolder.at(folder + "/results/s"));
    assertThat(outcomes)
        .filteredOn(outcome -> !outcome.attempt().lost())
        .map(outcome -> outcome.diagnosis().stderrTail())
        .hasSize(2)
        .allMatch(line -> line.matches(".*/shipped/.*/run Cpus_allowed_list:\\s+\\d+\n"));
  }

  @Test
  void solveStartsWithTheUsersCollector() throws Exception {
    Child.run(folder, "env", "JAVA_TOOL_OPTIONS=-XX:+UseG1GC", LEXMAPF, "solve", "--help");
  }

  /** Spark 4.0's Scala makes this master as deaf to the driver as a master of Spark 4.0 is. */
  @Test
  void aMasterOfAnotherVersionIsNamedWithTheWayOut() throws Exception {
    Files.writeString(folder.resolve("s.yaml"), "maps: gen-empty-8-8\nagents: 1");
    try (Child master =
        Child.start(
            folder,
            "env",
            "SPARK_LOCAL_IP=127.0.0.1",
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-Dspark.master.rest.enabled=false",
            "-cp",
            HOME + "/jobs/target/other-scala/*:" + HOME + "/jobs/target/spark/jars/*",
            "org.apache.spark.deploy.master.Master",
            "--host",
            "127.0.0.1",
            "--port",
            "0",
            "--webui-port",
            "0")) {
      Pattern address = Pattern.compile("spark://127\\.0\\.0\\.1:\\d+");
      master.reaches("it listens", () -> address.matcher(master.err()).find());
      String url = address.matcher(master.err()).results().findFirst().orElseThrow().group();

      assertThat(Child.start(folder, LEXMAPF, "sweep", "s.yaml", "--master", url).endsWith(1).err())
          .contains("another version of Spark", "spark-submit")
          .hasLineCount(1);
    }
  }
}
