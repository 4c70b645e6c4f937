package lexmapf.command;

import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import lexmapf.store.ResultsFolder;
import lexmapf.text.Source;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give Spark properties, of which a command without Spark takes Hadoop's. */
final class StorageOptions {
  private static final String HADOOP = "spark.hadoop.";

  @Option(
      names = "--conf",
      paramLabel = "KEY=VALUE",
      description = "A Spark property, such as spark.hadoop.KEY=VALUE for storage. Repeats.")
  Map<String, String> conf = new HashMap<>();

  @Option(
      names = "--properties-file",
      paramLabel = "FILE",
      description = "Spark properties, as in conf/standalone.conf.")
  @Nullable String propertiesFile;

  Map<String, String> properties() {
    Map<String, String> properties = new HashMap<>();
    if (propertiesFile != null) {
      properties.putAll(read(Source.read(propertiesFile)));
    }
    properties.putAll(conf);
    return properties;
  }

  /** The folder under these flags, over spark-submit's properties, which are the JVM's own. */
  ResultsFolder folder(String location) {
    Map<String, String> properties = texts(System.getProperties());
    properties.putAll(properties());
    Configuration settings = new Configuration();
    properties.forEach(
        (key, value) -> {
          if (key.startsWith(HADOOP)) {
            settings.set(key.substring(HADOOP.length()), value);
          }
        });
    return ResultsFolder.at(location, settings);
  }

  private static Map<String, String> read(Source file) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(file.text()));
    } catch (IOException | IllegalArgumentException e) {
      throw file.error("this is no properties file: " + e.getMessage());
    }
    return texts(properties);
  }

  private static Map<String, String> texts(Properties properties) {
    Map<String, String> stripped = new HashMap<>();
    properties.forEach((key, value) -> stripped.put(key.toString(), value.toString().strip()));
    return stripped;
  }
}
