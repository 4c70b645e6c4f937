package lexmapf.attempt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import lexmapf.fixtures.Crossing;
import lexmapf.host.Executables;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.InputFile;
import lexmapf.outcome.Limits;
import lexmapf.sweep.Sweep;
import lexmapf.sweep.SweepFile;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds docs/walkthrough.md to the example that it describes. */
class WalkthroughTest {
  private static final Path SWEEP = Path.of("../examples/own-solver/sweep.yaml");

  @Test
  void thePageShowsTheSweepFile() throws IOException {
    assertThat(Files.readString(Path.of("../docs/walkthrough.md")))
        .contains(Files.readString(SWEEP).replaceFirst("#.*\n", ""));
  }

  @Test
  void theSolverReturnsAValidPlan(@TempDir Path inputs) throws Exception {
    assumeTrue(Executables.find("python3").isPresent(), "needs python3");
    Sweep sweep = SweepFile.read(SWEEP.toString(), SweepFile.Overrides.NONE, new Configuration());
    for (InputFile file : sweep.inputs()) {
      file.writeInto(inputs);
    }
    Cell cell = sweep.series().get(0).cells().get(1);
    Limits limits = new Limits(Duration.ofMinutes(1), sweep.limits().memoryBytes());

    assertThat(cell.label().algorithm()).isEqualTo("prioritised");
    assertThat(new AttemptRunner(Crossing.SOLVER_JAR, inputs).run(cell, limits).status())
        .isEqualTo(AttemptStatus.PARTIAL);
  }
}
