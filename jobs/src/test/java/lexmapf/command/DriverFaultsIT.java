package lexmapf.command;

import static lexmapf.command.Child.LEXMAPF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lexmapf.store.ResultsFolder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DriverFaultsIT {
  /** A job in the background inherits SIGINT as ignored, and a shell cannot undo that. */
  private static final String WITH_SIGINT = "$SIG{INT} = 'DEFAULT'; exec @ARGV";

  @TempDir Path folder;
  private GatedSweep gated;
  private ResultsFolder results;
  private Child driver;

  @BeforeEach
  void runUpToTheGate() throws Exception {
    gated = new GatedSweep(folder);
    results = ResultsFolder.at(folder.resolve("results/gated").toString());
    driver =
        Child.start(
            folder, "perl", "-e", WITH_SIGINT, LEXMAPF, "sweep", gated.file(), "--master=local[2]");
    driver.reaches("two solvers wait", () -> gated.waiting().size() == 2);
  }

  @AfterEach
  void stop() {
    driver.close();
  }

  @Test
  void aKilledDriverLeavesNoSolverAndIsResumed() throws Exception {
    driver.reaches("three cells are stored", () -> results.histories().size() == 3);
    assertThat(Child.start(folder, LEXMAPF, "sweep", gated.file()).endsWith(2).err())
        .contains(String.valueOf(driver.pid()))
        .hasLineCount(1);
    assertThat(Child.run(folder, LEXMAPF, "status", results.location()).out())
        .contains("3 done, 2 missing, 0 failed");

    driver.close();

    Child.await("the solvers are gone", () -> gated.waiting().isEmpty());
    gated.open();
    assertThat(Child.run(folder, LEXMAPF, "sweep", gated.file()).out()).startsWith("2 of 5 cells");
    GatedSweep.assertSolvedOnceEach(results, 1, 2, 3, 4, 5);
  }

  @Test
  void ctrlCKeepsAllThatHadFinished() throws Exception {
    Child.run(folder, "sh", "-c", "kill -INT " + driver.pid());

    assertThat(driver.endsWith(130).err()).contains("same command resumes").doesNotContain("\tat ");
    GatedSweep.assertSolvedOnceEach(results, 3, 4, 5);
    Child.await("the solvers are gone", () -> gated.waiting().isEmpty());
  }

  @Test
  void embeddedSparkListensOnLoopbackOnly() throws IOException {
    Path process = Path.of("/proc/" + driver.pid());
    assumeTrue(Files.isDirectory(process), "needs /proc");
    List<String> open = new ArrayList<>();
    try (Stream<Path> descriptors = Files.list(process.resolve("fd"))) {
      descriptors.forEach(descriptor -> open.add(target(descriptor)));
    }
    List<String> addresses = new ArrayList<>();
    for (Path table : List.of(process.resolve("net/tcp"), process.resolve("net/tcp6"))) {
      for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
        String[] fields = line.strip().split("\\s+", -1);
        boolean listening = fields[3].equals("0A");
        if (listening && open.contains("socket:[" + fields[9] + "]")) {
          addresses.add(fields[1]);
        }
      }
    }
    assertThat(addresses).isNotEmpty().allMatch(address -> address.contains("0100007F:"));
  }

  private static String target(Path descriptor) {
    try {
      return Files.readSymbolicLink(descriptor).toString();
    } catch (IOException closedMeanwhile) {
      return "";
    }
  }
}
