package lexmapf.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Outcome;
import lexmapf.store.ResultsFolder;

/**
 * A sweep of five cells, of which the last two hang until a gate is opened. On two cores, the other
 * three have then finished, so a test knows just what a fault must not lose.
 */
final class GatedSweep {
  private static final String SOLVER =
      """
      #!/bin/sh
      here=$(dirname "$0")
      agents=$1
      shift
      if [ "$agents" -le 2 ] && [ ! -e "$here/open" ]; then
        echo $$ >>"$here/waiting"
        until [ -e "$here/open" ]; do sleep 0.2; done
      fi
      exec "$@"
      """;

  private final Path folder;

  GatedSweep(Path folder) throws IOException {
    this.folder = folder;
    Path script = Files.writeString(folder.resolve("gated"), SOLVER);
    assertThat(script.toFile().setExecutable(true)).isTrue();
    Files.writeString(folder.resolve("waiting"), "");
    Files.writeString(
        file(),
        """
        maps: gen-empty-8-8
        agents: 1-5
        time-limit: 20m
        algorithms:
          - name: gated
            command: [./gated, "{agents}", "%s", solve, "{problem}", --json]
        """
            .formatted(Child.LEXMAPF));
  }

  Path file() {
    return folder.resolve("gated.yaml");
  }

  /** The process ids of all solvers that have waited at the gate. */
  List<Long> arrivals() throws IOException {
    return Files.readAllLines(folder.resolve("waiting")).stream().map(Long::valueOf).toList();
  }

  /** Those that wait now. A zombie has no command. */
  List<ProcessHandle> waiting() throws IOException {
    return arrivals().stream()
        .flatMap(pid -> ProcessHandle.of(pid).stream())
        .filter(solver -> solver.info().command().isPresent())
        .toList();
  }

  void open() throws IOException {
    Files.writeString(folder.resolve("open"), "");
  }

  static List<Outcome> outcomes(ResultsFolder results) {
    List<Outcome> outcomes = new ArrayList<>();
    results.readOutcomes(outcomes::add);
    return outcomes;
  }

  static void assertSolvedOnceEach(ResultsFolder results, Integer... agents) {
    List<Outcome> outcomes = outcomes(results);
    assertThat(outcomes).map(one -> one.cell().label().agents()).containsExactlyInAnyOrder(agents);
    assertThat(outcomes).map(Outcome::status).containsOnly(AttemptStatus.SOLVED);
  }
}
