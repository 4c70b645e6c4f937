package lexmapf.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lexmapf.grid.DecidedCell;
import lexmapf.grid.Measure;
import lexmapf.outcome.CellLabel;
import org.jspecify.annotations.Nullable;

/**
 * Two sides, A and B, on the same instances. Ratios are A's over B's.
 *
 * @param instances on which both have a cell, known or not
 */
public record HeadToHead(
    String a, String b, int instances, Achieved success, Achieved completion, CostResults cost) {
  /** A clock's reading of 0 must not make a ratio infinite. */
  private static final double LEAST_SECONDS = 1e-4;

  /**
   * Who achieved a measure, on the instances where it is known of both.
   *
   * @param byInstance those that only A and only B achieved. Its p takes them to be independent.
   * @param byScenario the scenarios on which A achieved more, and those on which B did
   * @param time over the instances that both achieved
   */
  public record Achieved(
      int both,
      int neither,
      SignTest byInstance,
      SignTest byScenario,
      @Nullable RatioEstimate time) {}

  /**
   * Who has the lexicographically smaller cost, on the instances where both have one.
   *
   * @param byScenario the scenarios on which A won more often, and those on which B did
   * @param firstCost over the instances where neither first cost is 0
   */
  public record CostResults(
      int wins,
      int ties,
      int losses,
      List<Decision> decidedBy,
      SignTest byScenario,
      @Nullable RatioEstimate firstCost) {}

  /**
   * A's wins and losses in which one objective was the first to differ.
   *
   * @param objective its priority, from 1
   * @param name empty if it has several names
   */
  public record Decision(int objective, String name, int wins, int losses) {
    Decision plus(Decision other) {
      return new Decision(
          objective, name.equals(other.name) ? name : "", wins + other.wins, losses + other.losses);
    }
  }

  private record Pair(DecidedCell a, DecidedCell b) {}

  /** Two algorithms of one folder. */
  public static HeadToHead ofAlgorithms(String a, String b, List<InstanceCells> instances) {
    List<Pair> pairs = new ArrayList<>();
    for (InstanceCells instance : instances) {
      DecidedCell one = instance.of(a);
      DecidedCell other = instance.of(b);
      if (one != null && other != null) {
        pairs.add(new Pair(one, other));
      }
    }
    return of(a, b, pairs);
  }

  /** The cells that two folders have in common, for each algorithm that has any. */
  public static Map<String, HeadToHead> ofFolders(
      String a, List<DecidedCell> inA, String b, List<DecidedCell> inB) {
    Map<String, DecidedCell> unpaired = new HashMap<>();
    inB.forEach(cell -> unpaired.put(cell.label().id(), cell));
    Map<String, List<Pair>> pairs = new LinkedHashMap<>();
    for (DecidedCell cell : inA) {
      DecidedCell other = unpaired.remove(cell.label().id());
      if (other != null) {
        pairs
            .computeIfAbsent(cell.label().algorithm(), name -> new ArrayList<>())
            .add(new Pair(cell, other));
      }
    }
    Map<String, HeadToHead> results = new LinkedHashMap<>();
    pairs.forEach((algorithm, own) -> results.put(algorithm, of(a, b, own)));
    return results;
  }

  private static HeadToHead of(String a, String b, List<Pair> pairs) {
    // Two orders that begin alike share instances, whose one run must count once.
    Set<String> seen = new HashSet<>();
    Map<List<String>, List<Pair>> byScenario = new HashMap<>();
    for (Pair pair : pairs) {
      CellLabel cell = pair.a.label();
      if (seen.add(cell.instanceId())) {
        byScenario
            .computeIfAbsent(List.of(cell.map(), cell.scenario()), key -> new ArrayList<>())
            .add(pair);
      }
    }
    Collection<List<Pair>> scenarios = byScenario.values();
    return new HeadToHead(
        a,
        b,
        seen.size(),
        achieved(scenarios, Measure.SUCCESS),
        achieved(scenarios, Measure.COMPLETION),
        costs(scenarios));
  }

  private static Achieved achieved(Collection<List<Pair>> scenarios, Measure measure) {
    int both = 0;
    int neither = 0;
    int onlyA = 0;
    int onlyB = 0;
    List<Integer> balances = new ArrayList<>();
    List<DoubleSummaryStatistics> times = new ArrayList<>();
    for (List<Pair> scenario : scenarios) {
      int balanceBefore = onlyA - onlyB;
      DoubleSummaryStatistics logarithms = new DoubleSummaryStatistics();
      for (Pair pair : scenario) {
        if (!measure.known(pair.a.verdict()) || !measure.known(pair.b.verdict())) {
          continue;
        }
        Double a = measure.seconds(pair.a.verdict());
        Double b = measure.seconds(pair.b.verdict());
        if (a != null && b != null) {
          both++;
          logarithms.accept(Math.log(Math.max(a, LEAST_SECONDS) / Math.max(b, LEAST_SECONDS)));
        } else if (a != null) {
          onlyA++;
        } else if (b != null) {
          onlyB++;
        } else {
          neither++;
        }
      }
      balances.add(onlyA - onlyB - balanceBefore);
      times.add(logarithms);
    }
    return new Achieved(
        both,
        neither,
        SignTest.of(onlyA, onlyB),
        SignTest.ofBalances(balances),
        RatioEstimate.of(times));
  }

  private static CostResults costs(Collection<List<Pair>> scenarios) {
    int ties = 0;
    Map<Integer, Decision> decisions = new TreeMap<>();
    List<Integer> balances = new ArrayList<>();
    List<DoubleSummaryStatistics> firstCosts = new ArrayList<>();
    for (List<Pair> scenario : scenarios) {
      int balance = 0;
      DoubleSummaryStatistics logarithms = new DoubleSummaryStatistics();
      for (Pair pair : scenario) {
        List<BigDecimal> a = pair.a.cost();
        List<BigDecimal> b = pair.b.cost();
        if (a == null || b == null) {
          continue;
        }
        if (a.get(0).signum() > 0 && b.get(0).signum() > 0) {
          logarithms.accept(Math.log(a.get(0).doubleValue() / b.get(0).doubleValue()));
        }
        Decision decision = decide(a, b, pair.a.detail().objectiveNames());
        if (decision == null) {
          ties++;
        } else {
          balance += decision.wins - decision.losses;
          decisions.merge(decision.objective, decision, Decision::plus);
        }
      }
      balances.add(balance);
      firstCosts.add(logarithms);
    }
    return new CostResults(
        decisions.values().stream().mapToInt(Decision::wins).sum(),
        ties,
        decisions.values().stream().mapToInt(Decision::losses).sum(),
        List.copyOf(decisions.values()),
        SignTest.ofBalances(balances),
        RatioEstimate.of(firstCosts));
  }

  private static @Nullable Decision decide(
      List<BigDecimal> a, List<BigDecimal> b, List<String> names) {
    for (int k = 0; k < a.size(); k++) {
      int order = a.get(k).compareTo(b.get(k));
      if (order != 0) {
        return new Decision(k + 1, names.get(k), order < 0 ? 1 : 0, order > 0 ? 1 : 0);
      }
    }
    return null;
  }
}
