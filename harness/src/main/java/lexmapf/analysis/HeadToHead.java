package lexmapf.analysis;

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
import org.jspecify.annotations.Nullable;

/**
 * Two sides, A and B, on the same instances. Ratios are A's over B's. An instance counts once,
 * whatever its seeds: see {@link Pairing}.
 *
 * @param instances on which both have a cell, known or not
 */
public record HeadToHead(
    String a, String b, int instances, Achieved success, Achieved completion, CostResults cost) {
  /** The instances on which a measure is unknown for a side, and how many may yet go to each. */
  public record Open(int instances, int mayBeOnlyA, int mayBeOnlyB) {}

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
      @Nullable RatioEstimate time,
      Open open) {}

  /**
   * Who has the lexicographically smaller cost, on the instances where both have one.
   *
   * @param byScenario the scenarios on which A won more often, and those on which B did
   * @param firstCost over the instances where neither first cost is 0
   * @param unknown the instances on which both have or may have a plan, but a cost is unknown
   */
  public record CostResults(
      int wins,
      int ties,
      int losses,
      List<Decision> decidedBy,
      SignTest byScenario,
      @Nullable RatioEstimate firstCost,
      int unknown) {}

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

  /** Two algorithms of one folder. */
  public static HeadToHead ofAlgorithms(String a, String b, List<InstanceCells> instances) {
    return of(
        a,
        b,
        instances.stream()
            .map(instance -> new Pairing(instance.of(a), instance.of(b)))
            .filter(pairing -> !pairing.a().isEmpty() && !pairing.b().isEmpty())
            .toList());
  }

  /** The cells that two folders have in common, for each algorithm that has any. */
  public static Map<String, HeadToHead> ofFolders(
      String a, List<DecidedCell> inA, String b, List<DecidedCell> inB) {
    Map<String, DecidedCell> unpaired = new HashMap<>();
    inB.forEach(cell -> unpaired.put(cell.label().id(), cell));
    Map<String, Map<String, Pairing>> pairings = new LinkedHashMap<>();
    for (DecidedCell cell : inA) {
      DecidedCell other = unpaired.remove(cell.label().id());
      if (other != null) {
        Pairing pairing =
            pairings
                .computeIfAbsent(cell.label().algorithm(), name -> new LinkedHashMap<>())
                .computeIfAbsent(
                    cell.label().instanceId(),
                    id -> new Pairing(new ArrayList<>(1), new ArrayList<>(1)));
        pairing.a().add(cell);
        pairing.b().add(other);
      }
    }
    Map<String, HeadToHead> results = new LinkedHashMap<>();
    pairings.forEach((algorithm, own) -> results.put(algorithm, of(a, b, own.values())));
    return results;
  }

  private static HeadToHead of(String a, String b, Collection<Pairing> pairings) {
    // Two orders that begin alike share instances, whose one run must count once.
    Set<String> seen = new HashSet<>();
    Map<String, List<Pairing>> byScenario = new HashMap<>();
    for (Pairing pairing : pairings) {
      if (seen.add(pairing.label().instanceId())) {
        byScenario
            .computeIfAbsent(pairing.label().scenarioKey(), key -> new ArrayList<>())
            .add(pairing);
      }
    }
    Collection<List<Pairing>> scenarios = byScenario.values();
    return new HeadToHead(
        a,
        b,
        seen.size(),
        achieved(scenarios, Measure.SUCCESS),
        achieved(scenarios, Measure.COMPLETION),
        costs(scenarios));
  }

  private static Achieved achieved(Collection<List<Pairing>> scenarios, Measure measure) {
    int both = 0;
    int neither = 0;
    int onlyA = 0;
    int onlyB = 0;
    List<Integer> balances = new ArrayList<>();
    List<DoubleSummaryStatistics> times = new ArrayList<>();
    for (List<Pairing> scenario : scenarios) {
      int balanceBefore = onlyA - onlyB;
      DoubleSummaryStatistics logarithms = new DoubleSummaryStatistics();
      for (Pairing pairing : scenario) {
        if (!pairing.isKnown(measure)) {
          continue;
        }
        int lead = pairing.leastLead(measure);
        if (lead > 0) {
          onlyA++;
        } else if (lead < 0) {
          onlyB++;
        } else if (pairing.anyAchieved(measure)) {
          both++;
          pairing.timeRatio(measure).ifPresent(logarithms);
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
        RatioEstimate.of(times),
        open(scenarios, measure));
  }

  private static Open open(Collection<List<Pairing>> scenarios, Measure measure) {
    List<Pairing> open =
        scenarios.stream().flatMap(List::stream).filter(one -> !one.isKnown(measure)).toList();
    return new Open(
        open.size(),
        (int) open.stream().filter(one -> one.mostLead(measure) > 0).count(),
        (int) open.stream().filter(one -> one.leastLead(measure) < 0).count());
  }

  private static CostResults costs(Collection<List<Pairing>> scenarios) {
    int ties = 0;
    int unknown = 0;
    Map<Integer, Decision> decisions = new TreeMap<>();
    List<Integer> balances = new ArrayList<>();
    List<DoubleSummaryStatistics> firstCosts = new ArrayList<>();
    for (List<Pairing> scenario : scenarios) {
      int balance = 0;
      DoubleSummaryStatistics logarithms = new DoubleSummaryStatistics();
      for (Pairing pairing : scenario) {
        if (!pairing.hasCosts()) {
          unknown += pairing.costsUnknown() ? 1 : 0;
          continue;
        }
        pairing.firstCostRatio().ifPresent(logarithms);
        Decision decision = pairing.decision();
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
        RatioEstimate.of(firstCosts),
        unknown);
  }
}
