package lexmapf.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperSweepsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "paper-success    | 34,300  | 1,143.3",
        "paper-contours   | 110,250 | 9,187.5",
        "paper-optimality | 7,000   | 583.3",
        "paper-reduced    | 3,200   | 8.89",
        "paper-safety-first | 360   | 1.00",
        "paper-deciding   | 384     | 1.07"
      })
  void hasTheDocumentedSize(String name, String cells, String coreHours, @TempDir Path results) {
    Optional<Path> data =
        Stream.of("data", "../shared/data")
            .map(Child.HOME::resolve)
            .filter(Files::exists)
            .findFirst();
    assumeTrue(data.isPresent(), "needs the MovingAI benchmark: run lexmapf fetch");
    StringWriter out = new StringWriter();

    Main.commandLine()
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(out))
        .execute(
            "sweep",
            Child.HOME.resolve("conf/" + name + ".yaml").toString(),
            "--dry-run",
            "--data=" + data.orElseThrow(),
            "--out=" + results);

    assertThat(out.toString()).contains(cells + " cells to run", coreHours + " core-hours");
  }
}
