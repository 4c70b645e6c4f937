package lexmapf.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import lexmapf.store.Manifest;
import lexmapf.store.ResultsFolder;
import lexmapf.store.ResultsWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterSettingsTest {
  private final StringWriter said = new StringWriter();
  @TempDir Path folder;

  /** Only the setting makes the URI lead to the folder. */
  @ParameterizedTest
  @ValueSource(strings = {"status", "report", "animate", "reproduce"})
  void everyCommandThatReadsAFolderTakesHadoopsSettings(String command) {
    try (ResultsWriter writer = ResultsFolder.at(folder.toString()).openWriter()) {
      writer.writeManifest(new Manifest(Duration.ofSeconds(1), "s.yaml", "", List.of(), List.of()));
    }
    String uri = "viewfs://site/results";
    String link = "--conf=spark.hadoop.fs.viewfs.mounttable.site.link./results=" + folder.toUri();

    if (command.equals("status") || command.equals("report")) {
      assertThat(run(command, uri)).isEqualTo(2);
      assertThat(run(command, uri, link)).as("%s", said).isZero();
    } else {
      run(command, uri, "abc", link);
      assertThat(said.toString()).contains("no cell whose id starts with abc");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"spark.submit.deployMode=cluster", "spark.kubernetes.submitInDriver=true"})
  void resultsAreNotLeftInAFolderThatTheClusterDiscards(String mode) throws Exception {
    String file =
        Files.writeString(folder.resolve("s.yaml"), "maps: gen-empty-8-8\nagents: 1") + "";

    assertThat(run("sweep", file, "--conf", mode, "--dry-run")).isEqualTo(2);
    assertThat(said.toString()).contains("results/s would be discarded", "--out");
    assertThat(run("sweep", file, "--conf", mode, "--dry-run", "--out", folder + "/r")).isZero();
    assertThat(said.toString()).contains("unless its disk is shared");
  }

  @Test
  void theShippedSettingsCanUploadTheJarAndChooseNoCollector() {
    assertThat(settings("kubernetes")).containsKey("spark.kubernetes.file.upload.path");
    for (String name : List.of("standalone", "yarn", "kubernetes")) {
      assertThat(settings(name).values()).noneMatch(value -> value.matches(".*\\+Use\\w+GC.*"));
    }
  }

  @Test
  void theShippedSettingsAuthenticateWhereSparkCanAndServeNoWebPage() {
    for (String name : List.of("yarn", "kubernetes")) {
      assertThat(settings(name)).containsEntry("spark.authenticate", "true");
    }
    for (String name : List.of("standalone", "yarn", "kubernetes")) {
      assertThat(settings(name)).containsEntry("spark.ui.enabled", "false");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "0.5", "-2", "NaN", "fast", "1,5"})
  void aSpeedFactorMustBeANumberAboveOne(String factor) {
    HostOptions options = new HostOptions();
    options.speedFactor = factor;

    assertThatThrownBy(options::speedFactor).hasMessageContainingAll("above 1", factor);
  }

  private static Map<String, String> settings(String name) {
    StorageOptions options = new StorageOptions();
    options.propertiesFile = "../conf/" + name + ".conf";
    return options.properties();
  }

  private int run(String... arguments) {
    PrintWriter out = new PrintWriter(said, true);
    return Main.commandLine().setOut(out).setErr(out).execute(arguments);
  }
}
