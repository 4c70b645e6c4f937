package lexmapf.attempt;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import lexmapf.fixtures.Crossing;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A stand-in for our jar freezes after its second plan, as a JVM does in a long collection. */
class FrozenSolverTest {
  private static final String SOURCE =
      """
      package lexmapf.cli;
      import java.nio.file.*;
      public class Main {
        public static void main(String[] args) throws Exception {
          save("[[[0,0],[0,0],[1,0],[2,0]],[[2,0],[2,1],[1,1],[0,1],[0,0]]]");
          save("PATHS, 'trace': [{'seconds': 0, 'cost': [7, 1.15]}, {'seconds': 0, 'cost': [6, 1.05]}]");
          System.out.print("{");
          Thread.sleep(300_000);
        }
        static void save(String paths) throws Exception {
          String json = "{'status': 'partial', 'seconds': 0, 'first_plan_seconds': 0, 'paths': " + paths + "}";
          Path file = Path.of(System.getProperty("lexmapf.checkpoint"));
          Files.move(Files.writeString(Path.of(file + ".new"), json.replace((char) 39, '"')), file, StandardCopyOption.ATOMIC_MOVE);
        }
      }
      """
          .replace("PATHS", Crossing.PATHS);

  @Test
  void itsLatestPlanStillCounts(@TempDir Path folder) throws Exception {
    Path source = Files.writeString(folder.resolve("Main.java"), SOURCE);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", folder.toString(), source.toString()))
        .isZero();
    Path jar = folder.resolve("frozen.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("lexmapf/cli/Main.class"));
      Files.copy(folder.resolve("Main.class"), out);
    }
    Crossing.writeInto(folder);
    // A cache that is not private is not used, which spares the stand-in its training runs.
    Path cache =
        Files.setPosixFilePermissions(
            Files.createDirectory(folder.resolve("cache")),
            PosixFilePermissions.fromString("rwxr-xr-x"));

    Outcome outcome =
        new AttemptRunner(jar, folder, cache)
            .run(Crossing.builtIn("lcbs"), new Limits(Duration.ofSeconds(4), 64L << 20));

    assertThat(outcome.status()).isEqualTo(AttemptStatus.PARTIAL);
    assertThat(outcome.answer().cost()).hasToString("[6, 1.05]");
    assertThat(outcome.answer().convergence().trace()).hasSize(2);
    assertThat(outcome.diagnosis().cause()).contains("stopped at the time limit");
  }
}
