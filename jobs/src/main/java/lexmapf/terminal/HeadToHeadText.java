package lexmapf.terminal;

import java.io.PrintWriter;
import java.util.Locale;
import lexmapf.analysis.HeadToHead;
import lexmapf.analysis.HeadToHead.Achieved;
import lexmapf.analysis.HeadToHead.CostResults;
import lexmapf.analysis.HeadToHead.Decision;
import lexmapf.analysis.RatioEstimate;
import lexmapf.analysis.SignTest;
import lexmapf.text.Messages;
import org.jspecify.annotations.Nullable;

/** Two algorithms or folders, side by side. */
public final class HeadToHeadText {
  private HeadToHeadText() {}

  public static void print(HeadToHead result, PrintWriter out) {
    print("Success (a valid plan)", "Time to the first plan", result.success(), out);
    print("Completion (the search ended)", "Time to complete", result.completion(), out);
    print(result.cost(), out);
  }

  public static void printNotes(PrintWriter out) {
    out.println(
        """

        Each p is from an exact two-sided sign test, which by instance is McNemar's. The instances of a
        scenario share agents, so quote the p by scenario. Ratios are geometric means, and their
        intervals count whole scenarios. An instance counts once, whatever its seeds.""");
  }

  private static void print(String title, String time, Achieved achieved, PrintWriter out) {
    SignTest only = achieved.byInstance();
    int unknown = achieved.open().instances();
    out.printf(
        Locale.ROOT,
        "%n%s%n  Instances: both %,d, only A %,d, only B %,d, neither %,d%s; %s%n",
        title,
        achieved.both(),
        only.a(),
        only.b(),
        achieved.neither(),
        unknown == 0 ? "" : ", unknown " + Quantities.number(unknown),
        p(only));
    if (unknown > 0) {
      out.printf(
          Locale.ROOT,
          "  With the unknown ones, which no p counts: only A %,d to %,d, only B %,d to %,d%n",
          only.a(),
          only.a() + achieved.open().mayBeOnlyA(),
          only.b(),
          only.b() + achieved.open().mayBeOnlyB());
    }
    print(achieved.byScenario(), out);
    print(time, achieved.time(), 3, out);
  }

  private static void print(CostResults cost, PrintWriter out) {
    out.printf(
        Locale.ROOT,
        "%nLexicographic cost, where both have a plan%n  Instances: A wins %,d, ties %,d, loses %,d%s%n",
        cost.wins(),
        cost.ties(),
        cost.losses(),
        cost.unknown() == 0 ? "" : ", unknown at this limit " + Quantities.number(cost.unknown()));
    print(cost.byScenario(), out);
    print("First cost", cost.firstCost(), 4, out);
    if (!cost.decidedBy().isEmpty()) {
      TextTable table = new TextTable();
      table.add("Decided by objective", "A wins", "A loses");
      for (Decision decision : cost.decidedBy()) {
        table.add(
            "  " + decision.objective() + " " + decision.name(),
            Quantities.number(decision.wins()),
            Quantities.number(decision.losses()));
      }
      table.print(out);
    }
  }

  private static void print(SignTest scenarios, PrintWriter out) {
    out.printf(
        Locale.ROOT,
        "  Scenarios: A ahead on %,d, B on %,d; %s%n",
        scenarios.a(),
        scenarios.b(),
        p(scenarios));
  }

  private static void print(
      String what, @Nullable RatioEstimate estimate, int digits, PrintWriter out) {
    if (estimate == null) {
      return;
    }
    Double low = estimate.low();
    Double high = estimate.high();
    String interval =
        low == null || high == null
            ? "no interval"
            : "95% interval " + rounded(low, digits) + " to " + rounded(high, digits);
    out.printf(
        "  %s, A / B: %s (%s; %s of %s)%n",
        what,
        rounded(estimate.ratio(), digits),
        interval,
        Messages.count(estimate.instances(), "instance"),
        Messages.count(estimate.scenarios(), "scenario"));
  }

  private static String p(SignTest test) {
    return test.p() < 1e-300 ? "p < 1e-300" : "p = " + rounded(test.p(), 2);
  }

  private static String rounded(double value, int digits) {
    return String.format(Locale.ROOT, "%." + digits + "g", value);
  }
}
