package lexmapf.attempt.process;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the processes that a solver started: children of known ones, members of its session, and
 * orphans that left the session but still carry its mark in their environment.
 */
final class Descendants {
  static final String MARK = "LEXMAPF_ATTEMPT";

  private final ProcessHandle root;
  private final String mark;
  private final long notBeforeTicks;
  private final Set<Long> adopters;
  private final Set<Long> strangers = new HashSet<>();
  private final ProcessTable table;
  private long lastListing = -1;

  /** {@code elder} is a live process that was started just before the solver. */
  Descendants(ProcessHandle root, String mark, long elder, ProcessTable table) {
    this.table = table;
    this.root = root;
    this.mark = mark;
    ProcessSample sample = ProcessSample.of(elder);
    notBeforeTicks = sample == null ? 0 : sample.startTicks();
    adopters =
        Stream.iterate(
                ProcessHandle.current(), Objects::nonNull, process -> process.parent().orElse(null))
            .map(ProcessHandle::pid)
            .collect(Collectors.toCollection(HashSet::new));
    adopters.add(1L);
  }

  /** Adds to {@code members}. Unless {@code afresh}, no process is looked at twice. */
  void addTo(Set<Long> members, boolean afresh) {
    if (!ProcessSample.AVAILABLE) {
      root.descendants().forEach(process -> members.add(process.pid()));
      return;
    }
    long listing = table.refresh(afresh);
    if (listing == lastListing && !afresh) {
      return;
    }
    lastListing = listing;
    Set<Long> running = new HashSet<>(table.startedSince(notBeforeTicks));
    strangers.retainAll(afresh ? Set.of() : running);
    List<ProcessSample> candidates = new ArrayList<>();
    for (long pid : running) {
      ProcessSample sample =
          members.contains(pid) || !strangers.add(pid) ? null : ProcessSample.of(pid);
      if (sample != null) {
        candidates.add(sample);
      }
    }
    boolean grew = true;
    while (grew) {
      grew = candidates.removeIf(sample -> belongs(sample, members) && members.add(sample.pid()));
    }
  }

  private boolean belongs(ProcessSample sample, Set<Long> members) {
    return sample.session() == root.pid()
        || members.contains(sample.parent())
        || (adopters.contains(sample.parent()) && sample.hasVariable(MARK, mark));
  }
}
