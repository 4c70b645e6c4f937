package lexmapf.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import lexmapf.grid.HostRow;
import org.jspecify.annotations.Nullable;

/**
 * A host, as the report and the terminal show it.
 *
 * @param speed as a share of the fastest host's, if it was measured
 * @param finding what is wrong with it; empty if nothing is
 */
public record HostSummary(HostRow row, @Nullable Double speed, String finding) {
  /** Lost tries are a finding if they are at least this many, and this share of the attempts. */
  private static final int FEW_LOST = 5;

  private static final double MANY_LOST = 0.2;

  private static final Comparator<HostSummary> WORST_FIRST =
      Comparator.<HostSummary, Boolean>comparing(host -> host.finding.isEmpty())
          .thenComparingDouble(host -> Objects.requireNonNullElse(host.speed, 1.0))
          .thenComparing(host -> host.row.host());

  /** Those with a finding first, and then the slowest, so that a short list misses nothing. */
  public static List<HostSummary> of(List<HostRow> hosts) {
    double fastest =
        hosts.stream()
            .mapToDouble(host -> Objects.requireNonNullElse(host.speed(), 0.0))
            .max()
            .orElse(0);
    return hosts.stream().map(host -> of(host, fastest)).sorted(WORST_FIRST).toList();
  }

  private static HostSummary of(HostRow host, double fastest) {
    List<String> findings = new ArrayList<>();
    if (!host.faultyFor().isEmpty()) {
      findings.add("faulty for " + String.join(", ", host.faultyFor()));
    }
    if (host.tooSlow()) {
      findings.add("too slow");
    }
    if (host.lostTries() >= Math.max(FEW_LOST, MANY_LOST * host.attempts())) {
      findings.add("loses tries");
    }
    Double speed = host.speed();
    return new HostSummary(
        host, speed == null || fastest == 0 ? null : speed / fastest, String.join("; ", findings));
  }
}
