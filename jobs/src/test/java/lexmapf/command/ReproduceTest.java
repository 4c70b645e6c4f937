package lexmapf.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproduceTest {
  private static final Path VERSION_1 = Child.HOME.resolve("harness/src/test/fixtures/results-v1");

  @Test
  void aStoredCellIsReproducedFromTheFolderAlone(@TempDir Path folder) {
    StringWriter out = new StringWriter();
    Path kept = folder.resolve("kept");

    int code =
        Main.commandLine()
            .setOut(new PrintWriter(out))
            .execute(
                "reproduce", VERSION_1.toString(), "aa01", "--time-limit=2m", "--keep=" + kept);

    assertThat(code).isZero();
    assertThat(out.toString()).contains("now:     solved [6, 0.9]", "--time-limit 120");
    assertThat(kept)
        .isDirectoryContaining("glob:**.map")
        .isDirectoryContaining("glob:**/lexmapf-solver.jar");
  }
}
