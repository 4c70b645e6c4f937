package lexmapf.terminal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import lexmapf.analysis.Ranking;
import lexmapf.analysis.Ranking.MeanReach;
import lexmapf.analysis.Ranking.Standing;
import lexmapf.text.Durations;
import lexmapf.text.Messages;

/** The few lines that rank a sweep's algorithms. */
public final class RankingText {
  private RankingText() {}

  public static void print(Ranking ranking, Duration limit, PrintWriter out) {
    if (ranking.standings().isEmpty()) {
      return;
    }
    boolean common = ranking.commonInstances() > 0;
    out.println(
        "\nReach within "
            + Durations.format(limit)
            + ", in agents: the mean over scenarios and objective counts\n");
    TextTable table = new TextTable();
    table.add("", "success ", "completion ", common ? "suboptimality" : "");
    for (Standing standing : ranking.standings()) {
      Double suboptimality = standing.suboptimality();
      table.add(
          ranking.rank(standing)
              + (ranking.isSettled(standing) ? ". " : "? ")
              + standing.algorithm(),
          text(standing.success()),
          text(standing.completion()),
          suboptimality == null ? "" : String.format(Locale.ROOT, "%.4f", suboptimality));
    }
    table.print(out);
    if (!ranking.standings().stream().allMatch(ranking::isSettled)) {
      out.println("\n? unknown cells could change this rank, which is by the least reach");
    }
    if (ranking.standings().stream()
        .anyMatch(one -> one.success().censored() || one.completion().censored())) {
      out.println("\n+ may be higher: on some scenarios, no count is known to fail");
    }
    if (common) {
      out.println(
          "Suboptimality is the mean on the "
              + Messages.count(ranking.commonInstances(), "instance")
              + " where all that show one have a plan of known cost.");
    }
  }

  private static String text(MeanReach reach) {
    return String.format(Locale.ROOT, "%.1f", reach.agents())
        + (reach.most() > reach.agents() ? String.format(Locale.ROOT, "-%.1f", reach.most()) : "")
        + (reach.censored() ? "+" : " ");
  }
}
