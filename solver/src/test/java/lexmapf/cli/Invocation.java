package lexmapf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** What a command printed and returned. Arguments are parted by spaces, and DIR is a folder. */
record Invocation(int code, String out, String err) {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final String JAR = Path.of("target/lexmapf-solver.jar").toAbsolutePath().toString();
  static final String WAREHOUSE =
      "--map ../examples/warehouse/floor.map --scen ../examples/warehouse/orders.scen"
          + " --cost ../examples/warehouse/safety.cost --cost time=unit"
          + " --cost ../examples/warehouse/energy.cost";

  /** Runs in this JVM. */
  static Invocation of(Path folder, String arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            words(folder, arguments),
            System.nanoTime(),
            new PrintWriter(out),
            new PrintWriter(err));
    return new Invocation(code, out.toString(), err.toString());
  }

  /** Starts the jar. */
  static Process start(Path folder, String javaOptions, String arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(JAVA));
    command.addAll(words(folder, javaOptions));
    command.addAll(List.of("-jar", JAR));
    command.addAll(words(folder, arguments));
    return new ProcessBuilder(command).start();
  }

  /** Waits for a process whose output fits in a pipe. Its standard input stays open meanwhile. */
  static Invocation of(Process process) throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("the process ends").isTrue();
      return new Invocation(
          process.exitValue(),
          new String(process.getInputStream().readAllBytes(), UTF_8),
          new String(process.getErrorStream().readAllBytes(), UTF_8));
    } finally {
      process.destroyForcibly();
    }
  }

  JsonNode json() throws IOException {
    assertThat(err).isEmpty();
    return new ObjectMapper()
        .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
        .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
        .readTree(out);
  }

  void assertRefused(String cause) {
    assertThat(err).contains(cause).hasLineCount(1);
    assertThat(out).isEmpty();
    assertThat(code).isEqualTo(2);
  }

  private static List<String> words(Path folder, String text) {
    return List.of(text.split(" ", -1)).stream()
        .filter(word -> !word.isEmpty())
        .map(word -> word.replace("DIR", folder.toString()))
        .toList();
  }
}
