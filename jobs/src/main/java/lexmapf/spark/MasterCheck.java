package lexmapf.spark;

import java.io.IOException;
import java.io.InvalidClassException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.package$;
import org.apache.spark.resource.ResourceProfileBuilder;
import org.apache.spark.rpc.RpcAddress;
import scala.collection.immutable.ArraySeq;
import scala.reflect.ClassTag;

/**
 * Finds out why a standalone master does not answer. One of another version cannot read an
 * application's registration, and says so only in its own log. But it does reply with that failure
 * to a question which holds the same classes.
 *
 * <p>This runs only with the Spark that {@code ./lexmapf} brings, never under spark-submit.
 */
final class MasterCheck {
  private static final String SCHEME = "spark://";
  private static final long USUAL_START_SECONDS = 1;

  private MasterCheck() {}

  /** Starts Spark, and gives up as soon as it is clear that the master will never take it. */
  static JavaSparkContext start(String master, Callable<JavaSparkContext> start) throws Exception {
    FutureTask<JavaSparkContext> starting = new FutureTask<>(start);
    Thread thread = new Thread(starting, "spark-start");
    thread.setDaemon(true);
    thread.start();
    try {
      while (SparkEnv.get() == null && !starting.isDone()) {
        Thread.sleep(50);
      }
      try {
        return starting.get(USUAL_START_SECONDS, TimeUnit.SECONDS);
      } catch (TimeoutException slow) {
        require(master);
        return starting.get();
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof Exception cause ? cause : e;
    }
  }

  static String wayOut() {
    return "./lexmapf brings Spark "
        + package$.MODULE$.SPARK_VERSION()
        + ", and needs a master of that version. For another, use the cluster's own spark-submit:"
        + " spark-submit --master URL lexmapf-jobs.jar sweep FILE";
  }

  private static void require(String master) {
    List<String> addresses = List.of(master.substring(SCHEME.length()).split(",", -1));
    int unreachable = 0;
    for (String address : addresses) {
      try {
        ask(address);
      } catch (Exception e) { // Scala throws checked exceptions without declaring them.
        for (Throwable cause = e; cause != null; cause = cause.getCause()) {
          String text = cause.toString();
          if (text.contains(InvalidClassException.class.getName())
              || text.contains(ClassNotFoundException.class.getName())) {
            throw new ClusterException(
                "the master " + master + " runs another version of Spark. " + wayOut());
          }
          if (text.contains("Expected SaslMessage")) {
            throw new ClusterException(
                "the master "
                    + master
                    + " refuses a driver without its secret: set spark.authenticate and"
                    + " spark.authenticate.secret in a --properties-file");
          }
          if (cause instanceof IOException && text.contains("Failed to connect")) {
            unreachable++;
            break;
          }
        }
      }
    }
    if (unreachable == addresses.size()) {
      throw new ClusterException(
          "no Spark master can be reached at " + master + ": check its host and port");
    }
  }

  /** A master that can read the question refuses it as unsupported. */
  private static void ask(String address) {
    SparkEnv env = SparkEnv.get();
    Object[] question = {
      ArraySeq.unsafeWrapArray(new String[] {"lexmapf checks the version"}),
      new ResourceProfileBuilder().build()
    };
    env.rpcEnv()
        .setupEndpointRef(RpcAddress.fromSparkURL(SCHEME + address), "Master")
        .askSync(question, ClassTag.Object());
  }
}
