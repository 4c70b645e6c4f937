package lexmapf.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import lexmapf.fixtures.Processes;
import lexmapf.fixtures.SyntheticResults;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.filter2.compat.FilterCompat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KilledWriterTest {
  @TempDir Path folder;

  /** Resumes, then stores and compacts for ever, and prints the count of what is stored. */
  public static void main(String[] args) {
    ResultsFolder results = ResultsFolder.at(args[0]);
    try (ResultsWriter writer = results.openWriter()) {
      for (int index = results.histories().size(); !System.out.checkError(); index++) {
        writer.add(SyntheticResults.outcome(index));
        writer.flush();
        System.out.println(index + 1);
        if (index % 3 == 0) {
          writer.finish();
        }
      }
    }
  }

  @Test
  void killsLoseNothingStoredAndResumingLeavesEachAttemptOnce() throws Exception {
    ResultsFolder results = ResultsFolder.at(folder.toString());
    for (int delayMillis : new int[] {0, 40, 150}) {
      Process writer =
          new ProcessBuilder(Processes.java(KilledWriterTest.class, folder.toString()))
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      int stored;
      try {
        BufferedReader counts = writer.inputReader();
        do {
          stored = Integer.parseInt(counts.readLine());
        } while (stored % 3 != 1 || stored < 4);
        Thread.sleep(delayMillis);
      } finally {
        writer.destroyForcibly().waitFor();
      }
      assertThat(results.histories()).containsKeys(ids(stored));
    }
    int count = results.histories().size();
    results.openWriter().close();
    assertThat(storedRows()).containsExactlyInAnyOrder(ids(count));
    assertThat(folder.resolve(".lock")).isEmptyDirectory();
  }

  @Test
  void aKillBetweenMergingAndDeletingIsMended() throws IOException {
    ResultsFolder results = ResultsFolder.at(folder.toString());
    Path source;
    byte[] content;
    try (ResultsWriter writer = results.openWriter()) {
      writer.add(SyntheticResults.outcome(0));
      writer.finish();
      source = Path.of(files().list().get(0).getPath().toUri());
      content = Files.readAllBytes(source);
      writer.add(SyntheticResults.outcome(1));
    }
    Files.write(source, content);
    assertThat(storedRows()).hasSize(3);
    AtomicInteger seen = new AtomicInteger();
    results.readOutcomes(outcome -> seen.incrementAndGet());
    assertThat(seen).hasValue(2);

    results.openWriter().close();
    assertThat(storedRows()).containsExactlyInAnyOrder(ids(2));
  }

  @Test
  void aReaderMissesNothingWhileFilesAreMerged() throws Exception {
    ResultsFolder results = ResultsFolder.at(folder.toString());
    AtomicInteger stored = new AtomicInteger();
    try (ResultsWriter writer = results.openWriter()) {
      CompletableFuture<Void> writing =
          CompletableFuture.runAsync(
              () -> {
                for (int index = 0; index < 25; index++) {
                  writer.add(SyntheticResults.outcome(index));
                  writer.finish();
                  stored.incrementAndGet();
                }
              });
      while (!writing.isDone()) {
        int atLeast = stored.get();
        assertThat(results.histories())
            .hasSizeGreaterThanOrEqualTo(atLeast)
            .allSatisfy((id, history) -> assertThat(history.attempts()).hasSize(1));
      }
      writing.get();
    }
    assertThat(files().list()).hasSize(1);
  }

  @Test
  void outcomesAreStoredAndMergedUnasked() throws Exception {
    ResultsFolder results = ResultsFolder.at(folder.toString());
    try (ResultsWriter writer = results.openWriter()) {
      for (int index = 0; index < 39; index++) {
        writer.add(SyntheticResults.outcome(index));
        writer.flush();
      }
      writer.add(SyntheticResults.outcome(39));
      Processes.await("the files are merged", () -> files().list().size() == 1);
      assertThat(storedRows()).containsExactlyInAnyOrder(ids(40));
    }
  }

  private static String[] ids(int count) {
    return IntStream.range(0, count)
        .mapToObj(index -> SyntheticResults.label(index).id())
        .toArray(String[]::new);
  }

  /** The rows as any Parquet reader would see them, repeats included. */
  private List<String> storedRows() throws IOException {
    List<String> ids = new ArrayList<>();
    files().scan(OutcomeRows.ATTEMPT, FilterCompat.NOOP, row -> ids.add(row.text("cell_id")));
    return ids;
  }

  private OutcomeFiles files() {
    return OutcomeFiles.attempts(Storage.at(folder.toString(), new Configuration()));
  }
}
