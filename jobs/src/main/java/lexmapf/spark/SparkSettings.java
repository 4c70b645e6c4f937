package lexmapf.spark;

import java.net.URI;
import java.net.URL;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexmapf.agenda.Scheduler;
import lexmapf.problem.BadInputException;
import lexmapf.text.Messages;
import org.apache.hadoop.conf.Configuration;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.apache.spark.util.Utils;

/** The user's Spark properties, over those of spark-submit, over lexmapf's defaults. */
public final class SparkSettings {
  private static final String LOOPBACK = "127.0.0.1";
  private static final Pattern LOCAL =
      Pattern.compile("local(?:\\[(\\*|\\d+)(?:\\s*,\\s*\\d+)?])?");
  private static final Pattern ON_THIS_MACHINE =
      Pattern.compile("local.*|spark://(127\\.0\\.0\\.1|localhost):\\d+");

  private static final String AUTHENTICATE = "spark.authenticate";
  private static final String MAX_FAILURES = "spark.task.maxFailures";
  private static final int DEFAULT_TRIES = 4;
  private static final String TASK_FAILURES = "1000";
  private static final Duration WAIT_FOR_SOUND_WORKER = Duration.ofSeconds(20);

  private final SparkConf conf = new SparkConf();
  private final int tries;

  public SparkSettings(Map<String, String> properties) {
    if (isSubmitted()) {
      useOwnLogging();
    }
    properties.forEach(conf::set);
    conf.setIfMissing("spark.app.name", "lexmapf");
    // A second copy of a cell would take a core, and make its result the best of two.
    conf.set("spark.speculation", "false");
    tries = Math.max(2, number(MAX_FAILURES, DEFAULT_TRIES));
    // Tries are counted for each cell. A task that ran out of them would abort its whole batch.
    conf.set(MAX_FAILURES, TASK_FAILURES);
    // Spark adds up all results of a job, though none is kept.
    conf.set("spark.driver.maxResultSize", "0");
    String plugins = conf.get("spark.plugins", "");
    conf.set(
        "spark.plugins", DriverLink.class.getName() + (plugins.isEmpty() ? "" : "," + plugins));
    // Spark's daemons take the secret from here, which keeps it out of command lines and files.
    String secret = System.getenv("_SPARK_AUTH_SECRET");
    if (secret != null && !isSubmitted()) {
      conf.setIfMissing(AUTHENTICATE, "true");
      conf.setIfMissing("spark.authenticate.secret", secret);
    }
    conf.setMaster(withRetries(conf.get("spark.master", "local[*]")));
    // Embedded Spark makes its own secret, which keeps out the machine's other users.
    if (isEmbedded()) {
      conf.setIfMissing(AUTHENTICATE, "true");
    }
    // The page asks for no secret, listens on every address, and can kill jobs.
    conf.setIfMissing("spark.ui.enabled", "false");
    if (ON_THIS_MACHINE.matcher(master()).matches()) {
      Utils.setCustomHostname(LOOPBACK);
      conf.setIfMissing("spark.driver.host", LOOPBACK);
      conf.setIfMissing("spark.driver.bindAddress", LOOPBACK);
    }
  }

  /** Hadoop's settings, with every {@code spark.hadoop.*} property applied. */
  public Configuration hadoop() {
    return SparkHadoopUtil.get().newConfiguration(conf);
  }

  public Scheduler.Policy faultPolicy() {
    return new Scheduler.Policy(tries, isEmbedded() ? Duration.ZERO : WAIT_FOR_SOUND_WORKER);
  }

  /** Whether the driver runs in a working folder that the cluster made for it. */
  public boolean isClusterMode() {
    return conf.get("spark.submit.deployMode", "").equals("cluster")
        || conf.get("spark.kubernetes.submitInDriver", "").equals("true");
  }

  SparkConf conf() {
    return conf.clone();
  }

  String master() {
    return conf.get("spark.master");
  }

  /** Whether executors lack the jobs jar unless it is sent to them. */
  boolean needsJar() {
    return !isSubmitted() && !isEmbedded();
  }

  /** Whether the driver's Spark is lexmapf's own, and meets a standalone master's. */
  boolean bringsOwnSpark() {
    return !isSubmitted() && isStandalone();
  }

  boolean isStandalone() {
    return master().startsWith("spark://");
  }

  int coresPerSlot() {
    return Math.max(1, number("spark.task.cpus", 1));
  }

  private boolean isEmbedded() {
    return master().startsWith("local[");
  }

  private int number(String key, int otherwise) {
    String text = conf.get(key, String.valueOf(otherwise)).strip();
    if (!text.matches("\\d{1,9}")) {
      throw new BadInputException(key + " must be a whole number, not " + Messages.quote(text));
    }
    return Integer.parseInt(text);
  }

  /** Embedded Spark gives a task one try, unless its URL says otherwise. */
  private String withRetries(String master) {
    Matcher local = LOCAL.matcher(master);
    if (!local.matches()) {
      return master;
    }
    String threads = local.group(1) == null ? "1" : local.group(1);
    return "local[" + threads + "," + TASK_FAILURES + "]";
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
