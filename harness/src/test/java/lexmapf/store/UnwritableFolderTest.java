package lexmapf.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lexmapf.fixtures.Processes;
import lexmapf.fixtures.SyntheticResults;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnwritableFolderTest {
  @TempDir Path folder;
  private boolean mounted;

  @AfterEach
  void unmount() throws Exception {
    if (mounted) {
      assertThat(succeeds("umount", folder.toString())).isTrue();
    }
  }

  @Test
  void aFullDiskIsReportedAndLosesNothing() throws Exception {
    mountSmallDisk();
    ResultsFolder results = ResultsFolder.at(folder.toString());
    Path filler = folder.resolve("filler");
    try (ResultsWriter writer = results.openWriter()) {
      writer.add(SyntheticResults.outcome(0));
      writer.flush();
      assertThatThrownBy(() -> Files.write(filler, new byte[2 << 20]))
          .isInstanceOf(IOException.class);

      writer.add(SyntheticResults.outcome(1));
      assertThatThrownBy(writer::flush)
          .isInstanceOf(StoreException.class)
          .hasMessageContaining("cannot write to " + folder + ": No space left");
      Processes.await(
          "the background flush fails too", () -> catchThrowable(writer::requireHealthy) != null);
      assertThat(results.histories()).hasSize(1);
      Files.delete(filler);
    }
    assertThat(results.histories()).hasSize(2);
  }

  @Test
  void aReadOnlyFolderCanBeReadButNotWritten() throws Exception {
    mountSmallDisk();
    ResultsFolder results = ResultsFolder.at(folder.toString());
    SyntheticResults.write(results, 10);
    assumeTrue(succeeds("mount", "-o", "remount,ro", folder.toString()), "cannot remount");

    assertThatThrownBy(results::openWriter)
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("Read-only file system");
    assertThat(Snapshot.read(results).cells()).hasSize(10).allMatch(cell -> cell.verdict() != null);
  }

  /** Unlike a mount, this needs no privilege. */
  @Test
  void aFileSizeLimitIsReportedAndLosesNothing() throws Exception {
    ResultsFolder results = ResultsFolder.at(folder.toString());
    SyntheticResults.write(results, 10);
    List<String> limited =
        Stream.concat(
                Stream.of("/bin/sh", "-c", "ulimit -f 4096; exec \"$@\"", "sh"),
                Processes.java(UnwritableFolderTest.class, folder.toString()).stream())
            .toList();
    Process writer = new ProcessBuilder(limited).redirectErrorStream(true).start();
    assertThat(String.join("\n", writer.inputReader().lines().toList()))
        .contains("cannot write to " + folder + ": File too large");
    assertThat(results.requireManifest().cells()).hasSize(10);
    assertThat(folder.resolve(".staging")).isEmptyDirectory();
  }

  /** Replaces the manifest by one of several megabytes. */
  public static void main(String[] args) {
    try (ResultsWriter writer = ResultsFolder.at(args[0]).openWriter()) {
      writer.writeManifest(
          new Manifest(
              SyntheticResults.LIMITS.time(), "", "#".repeat(5 << 20), List.of(), List.of()));
    }
  }

  @Test
  void aFileIsNoFolder() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    assertThatThrownBy(() -> ResultsFolder.at(file.toString()).openWriter())
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("cannot write to " + file);
  }

  private void mountSmallDisk() throws InterruptedException {
    mounted = succeeds("mount", "-t", "tmpfs", "-o", "size=1m", "tmpfs", folder.toString());
    assumeTrue(mounted, "mounting a small tmpfs needs Linux and root");
  }

  private static boolean succeeds(String... command) throws InterruptedException {
    try {
      return new ProcessBuilder(command)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          == 0;
    } catch (IOException e) {
      return false;
    }
  }
}
