package lexmapf.terminal;

import java.io.PrintWriter;
import java.util.List;
import lexmapf.grid.HostRow;
import lexmapf.report.HostSummary;
import lexmapf.text.Messages;

/** Speed and results by host. */
public final class HostText {
  private HostText() {}

  /** The {@code most} hosts that are most likely to need attention. */
  public static void print(List<HostRow> rows, int most, PrintWriter out) {
    if (rows.isEmpty()) {
      return;
    }
    List<HostSummary> hosts = HostSummary.of(rows);
    TextTable table = new TextTable();
    table.add(
        Messages.count(hosts.size(), "host"),
        "speed",
        "attempts",
        "successes",
        "completions",
        "faults",
        "lost",
        "set aside");
    for (HostSummary host : hosts.subList(0, Math.min(most, hosts.size()))) {
      HostRow row = host.row();
      Double speed = host.speed();
      table.add(
          StatusText.printable(row.host()),
          speed == null ? "?" : Math.round(100 * speed) + "%",
          Quantities.number(row.attempts()),
          Quantities.number(row.successes()),
          Quantities.number(row.completions()),
          Quantities.number(row.faults()),
          Quantities.number(row.lostTries()),
          Quantities.number(row.setAside()));
      table.remark(host.finding());
    }
    out.println();
    table.print(out);
    if (hosts.size() > most) {
      out.println(
          "  and "
              + Quantities.number(hosts.size() - most)
              + " more: 'lexmapf status --all' lists every one.");
    }
    if (hosts.size() > 1) {
      out.println("Speed is a share of the fastest host's. Faulty and slow hosts come first.");
    }
  }
}
