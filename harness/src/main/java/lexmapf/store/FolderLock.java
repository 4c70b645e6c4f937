package lexmapf.store;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import lexmapf.problem.BadInputException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * Keeps a second sweep out of a folder. A sweep first leaves its own claim and then looks for
 * others, so of two that start together at least one sees the other.
 *
 * <p>A holder keeps touching its claim. A claim is dead if its process is known to be gone, or if
 * it is watched for a while and does not change, so no two clocks are ever compared. A holder that
 * was only suspended finds its claim gone, and writes no more.
 */
final class FolderLock {
  static final Duration BEAT = Duration.ofSeconds(2);
  static final Duration PATIENCE = Duration.ofSeconds(20);

  /** Google Cloud Storage allows one write a second to an object. */
  private static final Duration LEAST_BETWEEN_WRITES = Duration.ofMillis(1500);

  private static final Duration POLL = Duration.ofMillis(250);
  private static final String FOLDER = ".lock";

  private final Storage storage;
  private final Path claim;
  private long writtenAtNanos;

  private FolderLock(Storage storage) {
    this.storage = storage;
    claim = storage.path(FOLDER + "/" + LockHolder.thisProcess().fileName());
  }

  /** The caller must go on calling {@link #beat}. */
  static FolderLock acquire(Storage storage, Duration patience) throws IOException {
    FolderLock lock = new FolderLock(storage);
    storage.files().create(lock.claim).close();
    lock.writtenAtNanos = System.nanoTime();
    try {
      lock.outlastOthers(patience);
      return lock;
    } catch (IOException | RuntimeException e) {
      lock.release();
      throw e;
    }
  }

  private void outlastOthers(Duration patience) throws IOException {
    Map<Path, Long> firstSeen = new HashMap<>();
    long start = System.nanoTime();
    while (true) {
      boolean overdue = System.nanoTime() - start > patience.toNanos();
      boolean alone = true;
      for (FileStatus other : storage.list(FOLDER, LockHolder.SUFFIX)) {
        LockHolder holder = new LockHolder(other.getPath().getName());
        if (holder.fileName().equals(claim.getName())) {
          continue;
        }
        Long touched = firstSeen.putIfAbsent(other.getPath(), other.getModificationTime());
        if (touched != null && touched != other.getModificationTime()) {
          throw new BadInputException(
              "another sweep (%s) is writing to %s: wait for it, stop it, or choose another --out"
                  .formatted(holder.describe(), storage.location()));
        }
        if (holder.isKnownDead() || (overdue && touched != null)) {
          storage.delete(other.getPath());
        } else {
          alone = false;
        }
      }
      if (alone) {
        return;
      }
      pause();
      beat();
    }
  }

  private static void pause() throws InterruptedIOException {
    try {
      Thread.sleep(POLL.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for the lock");
    }
  }

  void beat() throws IOException {
    long before = touchedAt();
    if (System.nanoTime() - writtenAtNanos < LEAST_BETWEEN_WRITES.toNanos()) {
      return;
    }
    storage.files().setTimes(claim, Math.max(System.currentTimeMillis(), before + 1), -1);
    if (touchedAt() == before) {
      // Object stores ignore setTimes.
      storage.files().create(claim).close();
    }
    writtenAtNanos = System.nanoTime();
  }

  void requireHeld() throws IOException {
    touchedAt();
  }

  private long touchedAt() throws IOException {
    try {
      return storage.files().getFileStatus(claim).getModificationTime();
    } catch (FileNotFoundException e) {
      throw new StoreException(
          "this sweep has lost its lock on "
              + storage.location()
              + ": another sweep took over, or the folder was removed",
          e);
    }
  }

  void release() throws IOException {
    storage.delete(claim);
  }
}
