package lexmapf.cli;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import lexmapf.problem.Cost;
import lexmapf.search.Result;
import org.jspecify.annotations.Nullable;

/**
 * Saves the first plan the moment it is found, and a better one now and then. A JVM that is
 * collecting a full heap at its time limit is killed before it can answer, and its success would go
 * uncounted. The file is replaced by renaming, so it is never seen half written.
 */
final class Checkpoint {
  private static final double LEAST_SECONDS_APART = 0.5;

  /** The pause after saving is at least this many times as long as saving took. */
  private static final int PAUSE_FACTOR = 40;

  private final File file;
  private @Nullable Cost saved;
  private double due;

  private Checkpoint(File file) {
    this.file = file;
  }

  /** The checkpoint that a harness asked for, if any. */
  static @Nullable Checkpoint requested() {
    String file = System.getProperty("lexmapf.checkpoint");
    return file == null ? null : new Checkpoint(new File(file));
  }

  void offer(SolveOutput output) {
    Result result = output.result();
    if (result.plans().isEmpty()
        || result.seconds() < due
        || Objects.equals(result.plans().get(0).cost(), saved)) {
      return;
    }
    long start = System.nanoTime();
    try {
      save(JsonAnswer.of(output));
    } catch (IOException e) {
      System.err.println("the plan could not be saved: " + e.getMessage());
    }
    double took = (System.nanoTime() - start) / 1e9;
    // The first saving is slow for loading classes, which says nothing of the next.
    double pause = saved == null ? 0 : PAUSE_FACTOR * took;
    due = result.seconds() + took + Math.max(LEAST_SECONDS_APART, pause);
    saved = result.plans().get(0).cost();
  }

  private void save(String json) throws IOException {
    File aside = new File(file.getPath() + ".new");
    try (OutputStream out = new FileOutputStream(aside)) {
      out.write(json.getBytes(StandardCharsets.UTF_8));
    }
    // Windows does not rename onto a file that exists.
    if (!aside.renameTo(file) && !(file.delete() && aside.renameTo(file))) {
      throw new IOException("cannot replace " + file);
    }
  }
}
