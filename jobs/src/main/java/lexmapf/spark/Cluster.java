package lexmapf.spark;

import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.TaskScheduler;

/** A running Spark application, embedded or on a cluster. */
public final class Cluster implements AutoCloseable {
  private final JavaSparkContext spark;
  private final Offers offers;

  public Cluster(SparkSettings settings, ShippedFiles staging) {
    offers =
        new Offers(settings.coresPerSlot(), () -> TimeUnit.NANOSECONDS.toMillis(System.nanoTime()));
    OfferWatch watch = new OfferWatch(offers);
    DriverLink.listenWith(watch);
    if (settings.isStandalone()) {
      watch.readLog();
    }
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

  Offers offers() {
    return offers;
  }

  /** The address that executors are told to connect to. */
  String driverAddress() {
    SparkConf conf = spark.getConf();
    return conf.get("spark.driver.host") + ":" + conf.get("spark.driver.port");
  }

  /** Whether an executor is being decommissioned. Spark then waits for its tasks to end. */
  boolean isDraining(String executor) {
    TaskScheduler tasks = spark.sc().taskScheduler();
    return tasks != null && tasks.getExecutorDecommissionState(executor).isDefined();
  }

  @Override
  public void close() {
    spark.close();
  }
}
