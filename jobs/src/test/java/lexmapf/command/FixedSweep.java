package lexmapf.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A sweep whose solver always gives a cell the same answer, of every kind. The solver is found on
 * the PATH, so a worker can lack it, and it is slow while the file {@code slow} exists.
 */
record FixedSweep(Path folder, int scenarios) {
  static final String SOLVER = "fixed-solver";
  static final int AGENTS = 10;
  static final int LIMIT_SECONDS = 4;

  /** Each agent steps to the right, from the column that has the scenario's number. */
  private static final String SCRIPT =
      """
      #!/bin/sh
      if [ -e "${0%/*}/slow" ]; then sleep 0.7; fi
      exec awk -v agents="$1" '
        NR > 1 { x = $5; paths = paths (NR > 2 ? "," : "") "[[" x "," $6 "],[" x + 1 "," $6 "]]" }
        END {
          kind = (agents + x) % 10
          if (agents == 10 && x % 20 == 1) system("sleep 600")
          else if (kind == 0) exit 3
          else if (kind == 1) print "{\\"status\\": \\"unsolvable\\"}"
          else if (kind == 2) print "{\\"cost\\": [0], \\"paths\\": [" paths "]}"
          else if (kind == 3) print "{\\"status\\": \\"partial\\", \\"paths\\": [" paths "]}"
          else print "{\\"paths\\": [" paths "]}"
        }' "$2"
      """;

  void write() throws IOException {
    Path script = Files.writeString(folder.resolve(SOLVER), SCRIPT);
    assertThat(script.toFile().setExecutable(true)).isTrue();
    int width = scenarios + 2;
    Files.writeString(
        folder.resolve("hall.map"),
        "type octile\nheight %d\nwidth %d\nmap\n".formatted(AGENTS, width)
            + (".".repeat(width) + "\n").repeat(AGENTS));
    for (int x = 1; x <= scenarios; x++) {
      StringBuilder rows = new StringBuilder("version 1\n");
      for (int y = 0; y < AGENTS; y++) {
        rows.append("0 hall.map %d %d %d %d %d %d 1\n".formatted(width, AGENTS, x, y, x + 1, y));
      }
      Files.writeString(folder.resolve("hall-random-" + x + ".scen"), rows);
    }
    Files.writeString(
        file(),
        """
        data: .
        maps: hall
        scenarios: 1-%d
        agents: 1-%d
        time-limit: %ds
        algorithms: {name: fixed, command: [%s, "{agents}", "{scen}"]}
        """
            .formatted(scenarios, AGENTS, LIMIT_SECONDS, SOLVER));
  }

  Path file() {
    return folder.resolve("fixed.yaml");
  }

  Path slow() {
    return folder.resolve("slow");
  }

  /** For {@code env}, before a command that is to find the solver. */
  String path() {
    return "PATH=" + folder + ":" + System.getenv("PATH");
  }
}
