package lexmapf.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lexmapf.outcome.Cell;
import org.apache.hadoop.conf.Configuration;

/** A folder with a small map, scenarios, a layer and a graph, for sweep files to refer to. */
public final class SweepFolder {
  static final String MAP = "type octile\nheight 2\nwidth 4\nmap\n....\n.@..\n";
  static final String LAYER = "0 0.5 1 2\n0 0 3 1\n";

  private static final Configuration HADOOP = new Configuration();

  private final Path root;

  public SweepFolder(Path root) {
    this.root = root;
    write("maps/yard.map", MAP);
    write("scen/yard-random-1.scen", scenario("0 0 3 1", "3 0 0 1"));
    write("scen/yard-random-2.scen", scenario("1 0 2 1", "3 0 0 1"));
    write("scen/yard-even-1.scen", scenario("2 0 0 0", "3 1 0 1"));
    write("costs/yard/risk.cost", LAYER);
    write("roads.edges", "from to time toll\na b 1 5\nb a 1 0\nb c 2 0\na a 1 0\n");
    write("trips.agents", "a c\n");
  }

  /** Each agent is its start's x and y, then its goal's. */
  static String scenario(String... agents) {
    StringBuilder text = new StringBuilder("version 1\n");
    for (String agent : agents) {
      text.append("0 yard.map 4 2 ").append(agent).append(" 1\n");
    }
    return text.toString();
  }

  Path write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  Path write(String name, byte[] content) {
    try {
      Files.createDirectories(root.resolve(name).getParent());
      return Files.write(root.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Sweep read(String... lines) {
    return read(write("sweep.yaml", String.join("\n", lines)), SweepFile.Overrides.NONE);
  }

  Sweep read(Path file, SweepFile.Overrides overrides) {
    return SweepFile.read(file.toString(), overrides, HADOOP);
  }

  List<Cell> cells(String... lines) {
    return read(lines).series().stream().flatMap(series -> series.cells().stream()).toList();
  }

  List<String> ids(String... lines) {
    return cells(lines).stream().map(Cell::id).toList();
  }
}
