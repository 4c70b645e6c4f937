package lexmapf.attempt.process;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The live processes of one attempt, and the most that they were seen to use. */
final class ProcessTree {
  private static final Duration LONGEST_DEATH = Duration.ofSeconds(5);
  private static final Duration DEATH_POLL = Duration.ofMillis(2);

  private final long root;
  private final Guard guard;
  private final @Nullable Descendants descendants;
  private final Set<Long> members = new TreeSet<>();
  private final RunQueue runQueue = new RunQueue();
  private double cpuSeconds;
  private long peakBytes;
  private boolean stopped;

  /** {@code descendants} is null for a solver that starts no processes. */
  ProcessTree(long root, Guard guard, @Nullable Descendants descendants) {
    this.root = root;
    this.guard = guard;
    this.descendants = descendants;
    members.add(root);
  }

  void sample() {
    if (descendants != null) {
      descendants.addTo(members, false);
    }
    stopped = false;
    double cpu = 0;
    long resident = 0;
    for (long pid : List.copyOf(members)) {
      ProcessSample sample = ProcessSample.of(pid);
      if (sample == null) {
        if (hasEnded(pid)) {
          members.remove(pid);
        }
      } else {
        stopped |= sample.stopped();
        ProcessSample.Memory memory = sample.memory();
        cpu += sample.cpuSeconds();
        resident += memory.resident();
        peakBytes = Math.max(peakBytes, memory.peak());
      }
    }
    runQueue.sample(members);
    cpuSeconds = Math.max(cpuSeconds, cpu);
    peakBytes = Math.max(peakBytes, resident);
    guard.watch(root, members);
  }

  /** Whether one of them was suspended at the last sample. */
  boolean stopped() {
    return stopped;
  }

  /** Zero if the processes were never seen; likewise {@link #peakBytes}. */
  double cpuSeconds() {
    return cpuSeconds;
  }

  /** How long their threads were ready to run, and had no CPU. */
  double cpuWaitSeconds() {
    return runQueue.seconds();
  }

  long peakBytes() {
    return peakBytes;
  }

  void terminate() {
    members.forEach(pid -> ProcessHandle.of(pid).ifPresent(ProcessHandle::destroy));
  }

  /** Returns when all are gone, even on an interrupted thread. */
  void kill() {
    refresh();
    if (descendants != null) {
      // The guard signals the whole group at once, which no process can outrun by forking.
      guard.close();
    }
    long start = System.nanoTime();
    do {
      if (!members.isEmpty()) {
        members.forEach(pid -> ProcessHandle.of(pid).ifPresent(ProcessHandle::destroyForcibly));
        LockSupport.parkNanos(DEATH_POLL.toNanos());
      }
      refresh();
    } while (!members.isEmpty() && System.nanoTime() - start < LONGEST_DEATH.toNanos());
  }

  private void refresh() {
    members.removeIf(ProcessTree::hasEnded);
    if (descendants != null) {
      descendants.addTo(members, true);
    }
    guard.watch(root, members);
  }

  private static boolean hasEnded(long pid) {
    return ProcessSample.AVAILABLE
        ? ProcessSample.of(pid) == null
        : ProcessHandle.of(pid).isEmpty();
  }
}
