package lexmapf.spark;

import java.net.URI;
import java.net.URL;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.apache.spark.util.Utils;

/** The user's Spark properties, over those of spark-submit, over lexmapf's defaults. */
public final class SparkSettings {
  private static final String LOOPBACK = "127.0.0.1";
  private static final Pattern LOCAL = Pattern.compile("local(?:\\[(\\*|\\d+)])?");
  private static final Pattern ON_THIS_MACHINE =
      Pattern.compile("local.*|spark://(127\\.0\\.0\\.1|localhost):\\d+");

  private final SparkConf conf = new SparkConf();

  public SparkSettings(Map<String, String> properties) {
    if (isSubmitted()) {
      useOwnLogging();
    }
    properties.forEach(conf::set);
    conf.setIfMissing("spark.app.name", "lexmapf");
    // A second copy of a cell would take a core, and make its result the best of two.
    conf.set("spark.speculation", "false");
    conf.setMaster(withRetries(conf.get("spark.master", "local[*]")));
    if (ON_THIS_MACHINE.matcher(master()).matches()) {
      Utils.setCustomHostname(LOOPBACK);
      conf.setIfMissing("spark.driver.host", LOOPBACK);
      conf.setIfMissing("spark.driver.bindAddress", LOOPBACK);
      conf.setIfMissing("spark.ui.enabled", "false");
    }
  }

  /** Hadoop's settings, with every {@code spark.hadoop.*} property applied. */
  public Configuration hadoop() {
    return SparkHadoopUtil.get().newConfiguration(conf);
  }

  SparkConf conf() {
    return conf.clone();
  }

  String master() {
    return conf.get("spark.master");
  }

  /** Whether executors lack the jobs jar unless it is sent to them. */
  boolean needsJar() {
    return !isSubmitted() && !master().startsWith("local[");
  }

  /** Embedded Spark gives a task one try, unless its URL says otherwise. */
  private String withRetries(String master) {
    Matcher local = LOCAL.matcher(master);
    if (!local.matches()) {
      return master;
    }
    String threads = local.group(1) == null ? "1" : local.group(1);
    return "local[" + threads + "," + conf.get("spark.task.maxFailures", "4") + "]";
  }

  private boolean isSubmitted() {
    return conf.contains("spark.submit.deployMode") && conf.contains("spark.app.submitTime");
  }

  /** spark-submit sets up logging before it loads this jar, and so misses the jar's settings. */
  private static void useOwnLogging() {
    // Spark's first message would put its defaults back, so that is brought forward, silently.
    SparkHadoopUtil.get().initializeLogIfNecessary(false, true);
    URL settings = SparkSettings.class.getResource("/log4j2.properties");
    if (settings != null) {
      Configurator.reconfigure(URI.create(settings.toString()));
    }
  }
}
