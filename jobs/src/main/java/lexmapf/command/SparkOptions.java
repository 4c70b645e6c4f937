package lexmapf.command;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import lexmapf.spark.SparkSettings;
import lexmapf.text.Source;
import lexmapf.text.UserPaths;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where Spark runs. They mean what they mean to spark-submit. */
final class SparkOptions {
  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "spark://HOST:PORT, or local[N] for N cores. Default: embedded, on all cores.")
  @Nullable String master;

  @Option(names = "--conf", paramLabel = "KEY=VALUE", description = "A Spark property. Repeats.")
  Map<String, String> conf = new HashMap<>();

  @Option(
      names = "--properties-file",
      paramLabel = "FILE",
      description = "Spark properties, as in conf/standalone.conf.")
  @Nullable String propertiesFile;

  SparkSettings settings() {
    Map<String, String> properties = new HashMap<>();
    if (propertiesFile != null) {
      properties.putAll(read(Source.read(propertiesFile)));
    }
    properties.putAll(conf);
    if (master != null) {
      properties.put("spark.master", master);
    }
    return new SparkSettings(properties);
  }

  /** The flags to store with the results. {@code --conf} is left out, as it may hold a secret. */
  List<String> lastingFlags() {
    List<String> flags = new ArrayList<>();
    if (master != null) {
      flags.addAll(List.of("--master", master));
    }
    if (propertiesFile != null) {
      flags.addAll(
          List.of("--properties-file", UserPaths.of(propertiesFile).toAbsolutePath().toString()));
    }
    return flags;
  }

  private static Map<String, String> read(Source file) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(file.text()));
    } catch (IOException | IllegalArgumentException e) {
      throw file.error("this is no properties file: " + e.getMessage());
    }
    Map<String, String> stripped = new HashMap<>();
    properties.forEach((key, value) -> stripped.put(key.toString(), value.toString().strip()));
    return stripped;
  }
}
