package lexmapf.cli;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import lexmapf.algorithm.AlgorithmSpec;
import lexmapf.problem.Instance;
import lexmapf.search.Result;
import org.jspecify.annotations.Nullable;

/**
 * Saves the first plan the moment it is found. A JVM that is collecting a full heap at its time
 * limit is killed before it can answer, and its success would go uncounted.
 */
record Checkpoint(String file, AlgorithmSpec algorithm, Instance instance)
    implements Consumer<Result> {

  /** The checkpoint that a harness asked for, if any. */
  static @Nullable Checkpoint requested(AlgorithmSpec algorithm, Instance instance) {
    String file = System.getProperty("lexmapf.checkpoint");
    return file == null ? null : new Checkpoint(file, algorithm, instance);
  }

  @Override
  public void accept(Result result) {
    String json = JsonAnswer.of(new SolveOutput(algorithm, instance, result));
    try (OutputStream out = new FileOutputStream(file)) {
      out.write(json.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      System.err.println("the first plan could not be saved: " + e.getMessage());
    }
  }
}
