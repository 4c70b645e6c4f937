package benchmarks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lexmapf.analysis.Analysis;
import lexmapf.grid.DecidedCell;
import lexmapf.grid.Verdict;
import lexmapf.store.ResultsFolder;
import lexmapf.store.Snapshot;

/**
 * Prints how good our plans are where proofs are out of reach, from the results of sweeps.
 *
 * <p>{@code benchmarks/run Crowds OURS [PEERS]}
 *
 * <p>OURS holds {@code lex-lns} and {@code lcbs-plus} on one setting of the objectives, and the two
 * are compared in the first objective that is not proven. With PEERS, the delays of all follow.
 */
public final class Crowds {
  private static final List<String> OURS = List.of("lex-lns", "lcbs-plus");

  private record Crowd(String map, String scenario, int agents) {}

  /** Without a plan, the cost is empty and the time to the first plan infinite. */
  private record Run(List<BigDecimal> cost, List<BigDecimal> bound, double firstPlanSeconds) {
    double cost(int objective) {
      return cost.isEmpty() ? Double.POSITIVE_INFINITY : cost.get(objective).doubleValue();
    }

    double bound(int objective) {
      return bound.isEmpty() ? 0 : bound.get(objective).doubleValue();
    }
  }

  private Crowds() {}

  public static void main(String[] args) {
    Map<Crowd, Map<String, Run>> ours = read(args[0]);
    printFirstUnproven(ours);
    if (args.length > 1) {
      printDelays(ours, read(args[1]));
    }
  }

  /** The cells that have run, by algorithm. One that a host lost or starved stops the benchmark. */
  private static Map<Crowd, Map<String, Run>> read(String name) {
    ResultsFolder folder = ResultsFolder.at(name);
    Map<String, List<BigDecimal>> bounds = new HashMap<>();
    folder.skimOutcomes(one -> bounds.put(one.attemptId(), one.answer().lowerBound()));
    Map<Crowd, Map<String, Run>> runs = new LinkedHashMap<>();
    for (DecidedCell cell : Analysis.of(folder, Snapshot.read(folder)).cells()) {
      Verdict verdict = cell.verdict();
      if (cell.result().lost() || (verdict != null && verdict.attempt().starved())) {
        throw new IllegalStateException("a host failed " + cell.label().instance() + ": rerun it");
      } else if (verdict != null) {
        List<BigDecimal> bound = bounds.get(verdict.attempt().attemptId());
        Double firstPlan = verdict.attempt().firstPlanSeconds();
        runs.computeIfAbsent(
                new Crowd(cell.label().map(), cell.label().scenario(), cell.label().agents()),
                key -> new LinkedHashMap<>())
            .put(
                cell.label().algorithm(),
                new Run(
                    cell.cost() == null ? List.of() : cell.cost(),
                    bound == null ? List.of() : bound,
                    firstPlan == null ? Double.POSITIVE_INFINITY : firstPlan));
      }
    }
    Set<Set<String>> algorithms =
        runs.values().stream().map(Map::keySet).collect(Collectors.toSet());
    if (algorithms.size() != 1) {
      throw new IllegalStateException("the sweep into " + name + " has not finished");
    }
    return runs;
  }

  private static void printFirstUnproven(Map<Crowd, Map<String, Run>> ours) {
    print("| Map | Agents | First unproven | lcbs-plus | lex-lns | Ratio | Bound |");
    ours.forEach(
        (crowd, runs) -> {
          Run lns = runs.get("lex-lns");
          Run plus = runs.get("lcbs-plus");
          int k = 0;
          while (k < plus.cost.size() && plus.cost(k) == plus.bound(k)) {
            k++;
          }
          if (k == 0 || k < plus.cost.size()) {
            // Where lex-lns is behind in a proven objective, its later costs are no rival.
            boolean behind =
                lns.cost.isEmpty() || !lns.cost.subList(0, k).equals(plus.cost.subList(0, k));
            print(
                "| %s | %d | %d | %,.0f | %,.0f%s | %.4f | %,.0f |",
                crowd.map,
                crowd.agents,
                k + 1,
                plus.cost(k),
                lns.cost(k),
                behind ? " (worse before it)" : "",
                plus.cost(k) == lns.cost(k) ? 1 : plus.cost(k) / lns.cost(k),
                plus.bound(k));
          }
        });
  }

  /** A delay is the first cost less the agents' shortest paths, which are the bound of lex-lns. */
  private static void printDelays(
      Map<Crowd, Map<String, Run>> ours, Map<Crowd, Map<String, Run>> peers) {
    if (!ours.keySet().equals(peers.keySet())) {
      throw new IllegalStateException("the two sweeps have run different instances");
    }
    List<String> names = new ArrayList<>(OURS);
    names.addAll(peers.values().iterator().next().keySet());
    print("%n| Map | Agents | Alone | %s |", String.join(" | ", names));
    Map<String, List<Double>> ratios = new LinkedHashMap<>();
    ours.forEach(
        (crowd, own) -> {
          double alone = own.get("lex-lns").bound(0);
          Map<String, Run> all = new HashMap<>(own);
          all.putAll(peers.get(crowd));
          String delays =
              names.stream()
                  .map(name -> text(all.get(name).cost(0) - alone))
                  .collect(Collectors.joining(" | "));
          print("| %s | %,d | %,.0f | %s |", crowd.map, crowd.agents, alone, delays);
          double best =
              peers.get(crowd).values().stream().mapToDouble(r -> r.cost(0)).min().orElseThrow();
          for (String name : Double.isFinite(best) ? OURS : List.<String>of()) {
            ratios
                .computeIfAbsent(name, key -> new ArrayList<>())
                .add((own.get(name).cost(0) - alone) / (best - alone));
          }
        });
    ratios.forEach((name, own) -> printSummary(name, own, ours));
  }

  private static void printSummary(
      String name, List<Double> ratios, Map<Crowd, Map<String, Run>> ours) {
    DoubleSummaryStatistics logs = ratios.stream().mapToDouble(Math::log).summaryStatistics();
    print(
        "%s: delay over the best peer's, on the %d of %d instances where a peer has a plan:"
            + " geometric mean %.2f, worst %.2f. A first plan after at most %.1f s.",
        name,
        ratios.size(),
        ours.size(),
        Math.exp(logs.getAverage()),
        Math.exp(logs.getMax()),
        ours.values().stream().mapToDouble(r -> r.get(name).firstPlanSeconds).max().orElseThrow());
  }

  private static String text(double delay) {
    return Double.isFinite(delay) ? String.format(Locale.ROOT, "%,.0f", delay) : "-";
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
