package lexmapf.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import lexmapf.outcome.InputFile;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** A running Spark application, embedded or on a cluster. */
public final class Cluster implements AutoCloseable {
  private final JavaSparkContext spark;
  private final ShippedFiles staging;

  public Cluster(SparkSettings settings, ShippedFiles staging) {
    this.staging = staging;
    try {
      SparkConf conf = settings.conf();
      if (settings.needsJar()) {
        conf.set("spark.jars", staging.jobsJar().toUri() + "," + conf.get("spark.jars", ""));
      }
      spark = new JavaSparkContext(conf);
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      throw new ClusterException("cannot start Spark on " + settings.master(), e);
    }
    // Cancelling a task does not end its solver, unless its thread is interrupted.
    spark.setInterruptOnCancel(true);
  }

  JavaSparkContext spark() {
    return spark;
  }

  /** How many cells can run at once. It changes as executors come and go. */
  int slots() {
    return spark.defaultParallelism();
  }

  /** Whether any executor has joined. The driver is listed too, and is one only when embedded. */
  public boolean hasExecutors() {
    return spark.isLocal() || spark.statusTracker().getExecutorInfos().length > 1;
  }

  /** Sends the solver and the inputs to every executor. */
  Broadcast<ShippedRunner> ship(List<InputFile> inputs) {
    try {
      Path archive = staging.archive(inputs);
      spark.sc().addArchive(archive.toUri().toString());
      return spark.broadcast(new ShippedRunner(archive.getFileName().toString()));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write to the temporary folder", e);
    }
  }

  @Override
  public void close() {
    spark.close();
  }
}
