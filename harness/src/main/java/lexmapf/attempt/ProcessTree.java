package lexmapf.attempt;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The live processes of one attempt, and the most that they were seen to use. */
final class ProcessTree {
  private static final boolean MEASURABLE = Files.exists(Path.of("/proc/self/stat"));
  private static final Duration LONGEST_DEATH = Duration.ofSeconds(5);
  private static final Duration DEATH_POLL = Duration.ofMillis(2);

  private final long root;
  private final Guard guard;
  private final @Nullable Descendants descendants;
  private final Set<Long> members = new TreeSet<>();
  private double cpuSeconds;
  private long peakBytes;

  /** {@code descendants} is null for a solver that starts no processes. */
  ProcessTree(long root, Guard guard, @Nullable Descendants descendants) {
    this.root = root;
    this.guard = guard;
    this.descendants = descendants;
    members.add(root);
  }

  void sample() {
    refresh(false);
    double cpu = 0;
    long resident = 0;
    for (long pid : members) {
      ProcessSample sample = ProcessSample.of(pid);
      if (sample != null) {
        ProcessSample.Memory memory = sample.memory();
        cpu += sample.cpuSeconds();
        resident += memory.resident();
        peakBytes = Math.max(peakBytes, memory.peak());
      }
    }
    cpuSeconds = Math.max(cpuSeconds, cpu);
    peakBytes = Math.max(peakBytes, resident);
  }

  /** Zero if the processes were never seen; likewise {@link #peakBytes}. */
  double cpuSeconds() {
    return cpuSeconds;
  }

  long peakBytes() {
    return peakBytes;
  }

  void terminate() {
    members.forEach(pid -> ProcessHandle.of(pid).ifPresent(ProcessHandle::destroy));
  }

  /** Returns when all are gone, even on an interrupted thread. */
  void kill() {
    refresh(false);
    // The guard signals the whole group at once, which no process can outrun by forking.
    guard.close();
    long start = System.nanoTime();
    do {
      if (!members.isEmpty()) {
        members.forEach(pid -> ProcessHandle.of(pid).ifPresent(ProcessHandle::destroyForcibly));
        LockSupport.parkNanos(DEATH_POLL.toNanos());
      }
      refresh(true);
    } while (!members.isEmpty() && System.nanoTime() - start < LONGEST_DEATH.toNanos());
  }

  private void refresh(boolean afresh) {
    members.removeIf(
        pid -> MEASURABLE ? ProcessSample.of(pid) == null : ProcessHandle.of(pid).isEmpty());
    if (descendants != null) {
      descendants.addTo(members, afresh);
    }
    guard.watch(root, members);
  }
}
