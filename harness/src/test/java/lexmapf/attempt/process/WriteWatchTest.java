package lexmapf.attempt.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WriteWatchTest {
  @TempDir Path folder;

  @Test
  void aFileThatHasGrownIsCopiedOnlyAsFarAsItWasSeen() throws IOException {
    assertThat(copyOf("first plan, and more", 10)).hasContent("first plan");
  }

  @Test
  void theCopyOfAFileThatHasShrunkEnds() throws IOException {
    assertThat(copyOf("first", 10)).hasContent("first");
  }

  private Path copyOf(String content, long seenBytes) throws IOException {
    Path copy = folder.resolve("copy");
    WriteWatch.copyStart(Files.writeString(folder.resolve("answer"), content), copy, seenBytes);
    return copy;
  }
}
