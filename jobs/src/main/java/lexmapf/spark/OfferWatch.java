package lexmapf.spark;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.AbstractAppender;
import org.apache.logging.log4j.core.config.LoggerConfig;
import org.apache.logging.log4j.core.config.Property;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorAdded;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;

/**
 * Tells {@link Offers} of executors. Spark has events only for those that reach the driver. Of one
 * that a standalone master has granted, its log is the only word.
 */
final class OfferWatch extends SparkListener {
  static final String BACKEND = "org.apache.spark.scheduler.cluster.StandaloneSchedulerBackend";

  private static final Pattern GRANTED =
      Pattern.compile("Granted executor ID \\S+/(\\d+) on hostPort (\\S+):\\d+ with (\\d+) core");
  private static final Pattern REMOVED = Pattern.compile("Executor \\S+/(\\d+) removed: (.*)");

  private final Offers offers;

  OfferWatch(Offers offers) {
    this.offers = offers;
  }

  @Override
  public void onExecutorAdded(SparkListenerExecutorAdded added) {
    offers.registered(
        added.executorId(), added.executorInfo().executorHost(), added.executorInfo().totalCores());
  }

  @Override
  public void onExecutorRemoved(SparkListenerExecutorRemoved removed) {
    offers.removed(removed.executorId(), removed.reason().lines().findFirst().orElse(""));
  }

  /** What the user has asked to see of that log is still shown. */
  void readLog() {
    LoggerContext logging = LoggerContext.getContext(false);
    logging.getConfiguration().removeLogger(BACKEND);
    LoggerConfig shown = logging.getConfiguration().getLoggerConfig(BACKEND);
    AbstractAppender reader =
        new AbstractAppender("offers", null, null, true, Property.EMPTY_ARRAY) {
          @Override
          public void append(LogEvent event) {
            read(event.getMessage().getFormattedMessage());
            if (event.getLevel().isMoreSpecificThan(shown.getLevel())) {
              shown.log(event);
            }
          }
        };
    reader.start();
    Level level = shown.getLevel().isLessSpecificThan(Level.INFO) ? shown.getLevel() : Level.INFO;
    LoggerConfig tapped = new LoggerConfig(BACKEND, level, false);
    tapped.addAppender(reader, null, null);
    logging.getConfiguration().addLogger(BACKEND, tapped);
    logging.updateLoggers();
  }

  private void read(String line) {
    Matcher granted = GRANTED.matcher(line);
    Matcher removed = REMOVED.matcher(line);
    if (granted.find()) {
      offers.granted(granted.group(1), granted.group(2), Integer.parseInt(granted.group(3)));
    } else if (removed.find()) {
      offers.removed(removed.group(1), removed.group(2));
    }
  }
}
