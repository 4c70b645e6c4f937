package lexmapf.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lexmapf.spark.SparkSettings;
import lexmapf.text.UserPaths;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say where Spark runs. They mean what they mean to spark-submit. */
final class SparkOptions {
  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "spark://HOST:PORT, or local[N] for N cores. Default: embedded, on all cores.")
  @Nullable String master;

  @Mixin StorageOptions given;

  SparkSettings settings() {
    Map<String, String> properties = given.properties();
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
    if (given.propertiesFile != null) {
      flags.addAll(
          List.of(
              "--properties-file", UserPaths.of(given.propertiesFile).toAbsolutePath().toString()));
    }
    return flags;
  }
}
