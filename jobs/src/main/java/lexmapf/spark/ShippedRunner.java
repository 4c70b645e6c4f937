package lexmapf.spark;

import java.io.Serializable;
import java.nio.file.Path;
import lexmapf.attempt.AttemptRunner;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;

/** The runner over the shipped files. It is broadcast, so that an executor's tasks share one. */
final class ShippedRunner implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String folderName;
  private transient @Nullable AttemptRunner runner;

  ShippedRunner(String folderName) {
    this.folderName = folderName;
  }

  synchronized AttemptRunner get() {
    if (runner == null) {
      Path folder = Path.of(SparkFiles.get(folderName));
      runner = new AttemptRunner(folder.resolve(AttemptRunner.SOLVER_JAR), folder);
    }
    return runner;
  }
}
