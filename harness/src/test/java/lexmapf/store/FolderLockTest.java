package lexmapf.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import lexmapf.fixtures.SyntheticResults;
import lexmapf.problem.BadInputException;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
  private static final Duration BRIEFLY = Duration.ofMillis(300);

  @TempDir Path folder;

  @Test
  void aSecondWriterIsRefusedUntilTheFirstCloses() {
    ResultsFolder results = ResultsFolder.at(folder.toString());
    try (ResultsWriter first = results.openWriter()) {
      assertThatThrownBy(results::openWriter)
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("another sweep (process " + ProcessHandle.current().pid());
      first.add(SyntheticResults.outcome(0));
    }
    results.openWriter().close();
    assertThat(results.histories()).hasSize(1);
  }

  @Test
  void aSilentClaimFromAnotherHostIsTakenOver() throws Exception {
    Path claim =
        Files.createFile(
            Files.createDirectory(folder.resolve(".lock")).resolve("999999999@elsewhere@0@x.lock"));
    assertThat(new LockHolder(claim.getFileName().toString()).isKnownDead()).isFalse();
    FolderLock.acquire(storage(), BRIEFLY).requireHeld();
    assertThat(claim).doesNotExist();
  }

  @Test
  void aSuspendedHolderFindsItsLockLost() throws Exception {
    FolderLock suspended = FolderLock.acquire(storage(), BRIEFLY);
    FolderLock successor = FolderLock.acquire(storage(), BRIEFLY);
    assertThatThrownBy(suspended::beat).hasMessageContaining("lost its lock");
    successor.beat();
  }

  @Test
  void aClaimIsWrittenLessThanOnceASecond() throws Exception {
    long start = System.nanoTime();
    FolderLock lock = FolderLock.acquire(storage(), BRIEFLY);
    Set<Long> writes = new HashSet<>();
    while (writes.size() < 3) {
      lock.beat();
      writes.add(storage().list(".lock", LockHolder.SUFFIX).get(0).getModificationTime());
      Thread.sleep(50);
    }
    assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofSeconds(2));
  }

  private Storage storage() {
    return Storage.at(folder.toString(), new Configuration());
  }
}
