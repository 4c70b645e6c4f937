package lexmapf.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lexmapf.fixtures.Processes;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScratchFolderTest {
  /** Fills a folder, names it, and never closes it. */
  static final class Holder {
    public static void main(String[] arguments) throws IOException, InterruptedException {
      Path folder = ScratchFolder.create().path();
      Files.writeString(folder.resolve("answer.txt"), "text");
      System.out.println(folder);
      Thread.sleep(Long.MAX_VALUE);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStoppedJvmLeavesNoFolderAndSparesOthers(boolean killed, @TempDir Path temp)
      throws Exception {
    Path parent = temp.resolve("a [b] *");
    Path other = Files.createDirectories(parent.resolve("lexmapf-1"));
    List<String> command = new ArrayList<>(Processes.java(Holder.class));
    command.add(1, "-Djava.io.tmpdir=" + parent);
    Process holder = new ProcessBuilder(command).start();
    try {
      Path folder = Path.of(holder.inputReader(UTF_8).readLine());
      assertThat(folder).hasParent(parent).isNotEmptyDirectory();

      assertThat(killed ? holder.toHandle().destroyForcibly() : holder.toHandle().destroy())
          .isTrue();

      Processes.await("the folder is gone", () -> !Files.exists(folder));
      assertThat(other).isDirectory();
    } finally {
      holder.destroyForcibly();
    }
  }
}
