package lexmapf.store;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lexmapf.grid.Warning;

/**
 * What the last sweep in a folder saw of its solvers, which a reader of the folder cannot see.
 *
 * @param builds the build on the driver's disk, by algorithm
 * @param warnings of solvers that do not suit the sweep
 */
public record SolverNotes(Map<String, String> builds, List<Warning> warnings) {
  public static final SolverNotes NONE = new SolverNotes(Map.of(), List.of());

  private static final String FILE = "solvers.json";
  private static final ObjectMapper JSON = new ObjectMapper();

  public SolverNotes {
    builds = Map.copyOf(builds);
    warnings = List.copyOf(warnings);
  }

  void write(Storage storage) throws IOException {
    storage.publish(FILE, out -> out.write(JSON.writeValueAsBytes(this)));
  }

  static SolverNotes read(Storage storage) throws IOException {
    try (InputStream in = storage.files().open(storage.path(FILE))) {
      return Objects.requireNonNullElse(JSON.readValue(in, SolverNotes.class), NONE);
    } catch (FileNotFoundException e) {
      return NONE;
    } catch (JacksonException e) {
      throw new StoreException(
          storage.location()
              + "/"
              + FILE
              + " is damaged: delete it, and the next sweep writes it again",
          e);
    }
  }
}
