package lexmapf.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import lexmapf.agenda.Assignment;
import lexmapf.agenda.Slot;
import lexmapf.outcome.Outcome;
import org.apache.spark.SparkContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.PluginContext;
import org.apache.spark.api.plugin.SparkPlugin;
import org.apache.spark.scheduler.SparkListener;
import org.jspecify.annotations.Nullable;

/**
 * The Spark plugin through which slots ask the driver for cells, over Spark's own connection, which
 * only {@code spark.authenticate} keeps strangers from. Messages travel as bytes, since Spark's
 * messaging cannot see an application's classes.
 */
public final class DriverLink implements SparkPlugin {
  /** A slot, which is task number {@code index} of its batch, asks what to do. */
  record Request(int batch, int index, Slot slot, @Nullable Outcome finished)
      implements Serializable {}

  private static final MessageTypes REQUESTS = new MessageTypes(Request.class);
  private static final MessageTypes ASSIGNMENTS = new MessageTypes(Assignment.class);

  // Spark makes the plugin from its class name, so only static fields can reach it. A JVM has one
  // Spark application at a time.
  private static volatile Function<Request, Assignment> driver =
      request -> new Assignment.Release();
  private static volatile @Nullable SparkListener listener;
  private static volatile @Nullable PluginContext executor;

  /** On the driver, before Spark starts: a listener that is added later misses executors. */
  static void listenWith(SparkListener events) {
    listener = events;
  }

  /** On the driver. */
  static void answerWith(Function<Request, Assignment> answers) {
    driver = answers;
  }

  /** On an executor. */
  static Assignment ask(Request request) throws Exception {
    PluginContext context = Objects.requireNonNull(executor, "spark.plugins lacks lexmapf's own");
    return (Assignment) read(context.ask(write(request)), ASSIGNMENTS);
  }

  @Override
  public DriverPlugin driverPlugin() {
    return new DriverPlugin() {
      @Override
      public Map<String, String> init(SparkContext spark, PluginContext context) {
        SparkListener events = listener;
        if (events != null) {
          spark.addSparkListener(events);
        }
        return Map.of();
      }

      @Override
      public Object receive(Object message) throws IOException, ClassNotFoundException {
        return write(driver.apply((Request) read(message, REQUESTS)));
      }
    };
  }

  @Override
  public ExecutorPlugin executorPlugin() {
    return new ExecutorPlugin() {
      @Override
      public void init(PluginContext context, Map<String, String> extraConf) {
        executor = context;
      }
    };
  }

  static byte[] write(Serializable message) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(message);
    }
    return bytes.toByteArray();
  }

  private static Object read(Object bytes, MessageTypes expected)
      throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream((byte[]) bytes))) {
      in.setObjectInputFilter(expected);
      return in.readObject();
    }
  }
}
