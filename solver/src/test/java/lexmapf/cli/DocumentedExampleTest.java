package lexmapf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentedExampleTest {
  @Test
  void theJavaExampleCompilesAgainstTheJarAndPrintsWhatTheDocsSay(@TempDir Path dir)
      throws Exception {
    Matcher blocks =
        Pattern.compile("(?s)```java\n(.*?)```.*?```text\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/solver.md")));
    assertThat(blocks.find()).isTrue();
    Path source = Files.writeString(dir.resolve("Example.java"), blocks.group(1));
    Process java =
        new ProcessBuilder(Invocation.JAVA, "-cp", Invocation.JAR, source.toString()).start();
    assertThat(Invocation.of(java)).isEqualTo(new Invocation(0, blocks.group(2), ""));
  }
}
