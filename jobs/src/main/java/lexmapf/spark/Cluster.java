package lexmapf.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** A running Spark application, embedded or on a cluster. */
public final class Cluster implements AutoCloseable {
  private final JavaSparkContext spark;

  public Cluster(SparkSettings settings, ShippedFiles staging) {
    try {
      SparkConf conf = settings.conf();
      if (settings.needsJar()) {
        conf.set("spark.jars", staging.jobsJar().toUri() + "," + conf.get("spark.jars", ""));
      }
      spark =
          settings.bringsOwnSpark()
              ? MasterCheck.start(settings.master(), () -> new JavaSparkContext(conf))
              : new JavaSparkContext(conf);
    } catch (ClusterException e) {
      throw e;
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      throw new ClusterException("cannot start Spark on " + settings.master(), e);
    }
    // Cancelling a task does not end its solver, unless its thread is interrupted.
    spark.setInterruptOnCancel(true);
  }

  JavaSparkContext spark() {
    return spark;
  }

  @Override
  public void close() {
    spark.close();
  }
}
