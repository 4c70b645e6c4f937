package lexmapf.grid;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.AttemptStatus;
import org.jspecify.annotations.Nullable;

/**
 * What one host has run of a sweep's cells, under whatever limits.
 *
 * @param speed the median of its measurements; higher is faster
 * @param attempts those that were not lost, whether they count or not
 * @param faults attempts that crashed, were invalid or ran out of memory
 * @param setAside attempts that do not count because they ran here
 * @param faultyFor the algorithms for which it is or was faulty
 */
public record HostRow(
    String host,
    String cpuModel,
    @Nullable Double speed,
    int attempts,
    int successes,
    int completions,
    int faults,
    int lostTries,
    int setAside,
    List<String> faultyFor,
    boolean tooSlow) {
  private static final class Counts {
    String cpuModel = "";
    int attempts;
    int successes;
    int completions;
    int faults;
    int lostTries;
    int setAside;

    void add(Attempt attempt, boolean isSetAside) {
      cpuModel = attempt.cpuModel();
      attempts++;
      successes += attempt.status().isSuccess() ? 1 : 0;
      completions += attempt.status() == AttemptStatus.SOLVED ? 1 : 0;
      faults += attempt.status().isFault() ? 1 : 0;
      setAside += isSetAside ? 1 : 0;
    }

    HostRow row(String host, HostEvidence evidence) {
      return new HostRow(
          host,
          cpuModel,
          evidence.speed(host),
          attempts,
          successes,
          completions,
          faults,
          lostTries,
          setAside,
          evidence.faultyFor(host),
          evidence.isTooSlow(host));
    }
  }

  /** Sorted by name. */
  public static List<HostRow> of(Counting counting) {
    Map<String, Counts> hosts = new TreeMap<>();
    for (CellResult cell : counting.cells()) {
      for (Attempt attempt : cell.history().attempts()) {
        if (attempt.measured()) {
          boolean setAside =
              cell.setAside() > 0
                  && counting.hosts().setsAside(cell.label(), cell.history(), attempt);
          hosts.computeIfAbsent(attempt.host(), host -> new Counts()).add(attempt, setAside);
        }
      }
      for (Attempt lost : cell.history().lostTries()) {
        hosts.computeIfAbsent(lost.host(), host -> new Counts()).lostTries++;
      }
    }
    hosts.remove("");
    return hosts.entrySet().stream()
        .map(host -> host.getValue().row(host.getKey(), counting.hosts()))
        .toList();
  }
}
