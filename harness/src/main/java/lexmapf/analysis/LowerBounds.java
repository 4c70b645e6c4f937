package lexmapf.analysis;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import lexmapf.grid.Warning;
import lexmapf.host.ScratchFolder;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.InstanceArguments;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.SolverSpec;
import lexmapf.problem.BadInputException;
import lexmapf.problem.Instance;
import lexmapf.store.ResultsFolder;
import lexmapf.store.StoreException;
import org.jspecify.annotations.Nullable;

/**
 * The best lower bound on the first cost of each instance that has a plan: the sum of the agents'
 * shortest paths, or a higher bound from a built-in solver that no checked plan refutes.
 */
final class LowerBounds {
  private final Map<String, Evidence> instances = new HashMap<>();
  private final Map<String, String> sharedTexts = new HashMap<>();
  private final Map<String, BigDecimal> sums = new ConcurrentHashMap<>();
  private final Set<String> faults = new ConcurrentSkipListSet<>();

  /** What the attempts at one instance have shown of its first cost. */
  private static final class Evidence {
    final TreeSet<BigDecimal> claims = new TreeSet<>();
    @Nullable BigDecimal leastCost;
    @Nullable InstanceArguments problem;

    @Nullable BigDecimal bestClaim() {
      return leastCost == null ? null : claims.floor(leastCost);
    }

    boolean isOpen() {
      BigDecimal claim = bestClaim();
      return leastCost != null && (claim == null || claim.compareTo(leastCost) < 0);
    }
  }

  /** An instance whose sum is still to be found. */
  private record Missing(CellLabel cell, InstanceArguments problem) {
    /**
     * Instances with one key differ only in later objectives, and in how many agents they take. The
     * flags name each file by its content.
     */
    List<String> key() {
      List<String> arguments = problem.arguments();
      List<String> key = new ArrayList<>();
      for (int index = 0; index < arguments.size(); index++) {
        String argument = arguments.get(index);
        if (argument.equals("--agents") || (argument.equals("--cost") && key.contains("--cost"))) {
          index++;
        } else {
          key.add(argument);
        }
      }
      key.add(problem.objectiveNames().get(0));
      return key;
    }
  }

  /** Takes in any attempt, deciding or not: a bound is true whenever it was found. */
  void add(Outcome outcome) {
    if (outcome.status().isFault() && outcome.status() != AttemptStatus.OUT_OF_MEMORY) {
      return;
    }
    CellLabel cell = outcome.cell().label();
    Evidence evidence = instances.computeIfAbsent(cell.instanceId(), id -> new Evidence());
    List<BigDecimal> cost = outcome.answer().cost();
    if (cost != null) {
      BigDecimal least = evidence.leastCost;
      evidence.leastCost = least == null ? cost.get(0) : least.min(cost.get(0));
      evidence.problem =
          evidence.problem == null ? shared(outcome.cell().problem()) : evidence.problem;
    }
    if (outcome.cell().solver() instanceof SolverSpec.BuiltIn) {
      boolean optimal = cell.exact() && outcome.status() == AttemptStatus.SOLVED;
      List<BigDecimal> bound = optimal ? cost : outcome.answer().lowerBound();
      if (bound != null && !bound.isEmpty()) {
        evidence.claims.add(bound.get(0));
      }
    }
  }

  /** Each row that is read has its own copy of every flag, though a sweep has few. */
  private InstanceArguments shared(InstanceArguments problem) {
    return new InstanceArguments(
        shared(problem.arguments()), shared(problem.files()), shared(problem.objectiveNames()));
  }

  private List<String> shared(List<String> texts) {
    return texts.stream().map(text -> sharedTexts.computeIfAbsent(text, first -> first)).toList();
  }

  /** Finds the sums of shortest paths that can raise a bound of these cells and are not stored. */
  void complete(ResultsFolder folder, List<CellLabel> cells) {
    sums.putAll(folder.bounds());
    Map<List<String>, List<Missing>> scenarios = new HashMap<>();
    Set<String> seen = new HashSet<>(sums.keySet());
    for (CellLabel cell : cells) {
      Evidence evidence = instances.get(cell.instanceId());
      if (evidence != null
          && evidence.problem != null
          && evidence.isOpen()
          && seen.add(cell.instanceId())) {
        Missing missing = new Missing(cell, evidence.problem);
        scenarios.computeIfAbsent(missing.key(), key -> new ArrayList<>()).add(missing);
      }
    }
    if (scenarios.isEmpty()) {
      return;
    }
    try (ScratchFolder scratch = ScratchFolder.create()) {
      try {
        folder.copyInputs(
            scenarios.values().stream()
                .flatMap(same -> largest(same).files().stream())
                .collect(toSet()),
            scratch.path());
      } catch (StoreException e) {
        // The files that are there have been copied.
        faults.add(String.valueOf(e.getMessage()));
      }
      scenarios.values().parallelStream().forEach(same -> addSums(same, scratch.path()));
    } catch (IOException e) {
      faults.add("the temporary folder failed: " + e.getMessage());
    }
  }

  /** Null if nobody has a plan, or if the instance's files are lost and no solver gave a bound. */
  @Nullable BigDecimal of(String instanceId) {
    Evidence evidence = instances.get(instanceId);
    BigDecimal claim = evidence == null ? null : evidence.bestClaim();
    BigDecimal sum = sums.get(instanceId);
    return claim == null ? sum : sum == null ? claim : claim.max(sum);
  }

  /** By instance id, the stored ones included. */
  Map<String, BigDecimal> sums() {
    return sums;
  }

  List<Warning> warnings() {
    return faults.stream()
        .limit(1)
        .map(
            fault ->
                new Warning(
                    "no_bound",
                    "",
                    "Some instances lack the harness's own lower bound: " + fault + "."))
        .toList();
  }

  private void addSums(List<Missing> same, Path inputs) {
    InstanceArguments problem = largest(same);
    if (!problem.files().stream().allMatch(file -> Files.exists(inputs.resolve(file)))) {
      return;
    }
    Instance instance;
    try {
      instance = problem.instanceIn(inputs);
    } catch (BadInputException e) {
      faults.add(String.valueOf(e.getMessage()));
      return;
    }
    ShortestPaths paths = new ShortestPaths(instance);
    // Every agent has a path and the sum fits, since this instance has a checked plan.
    long[] sum = instance.agents().stream().mapToLong(paths::of).toArray();
    Arrays.parallelPrefix(sum, Math::addExact);
    for (Missing missing : same) {
      sums.put(
          missing.cell.instanceId(),
          instance.objectives().get(0).value(sum[missing.cell.agents() - 1]));
    }
  }

  /** The instance with all the agents, and the fewest layers to read. */
  private static InstanceArguments largest(List<Missing> same) {
    return Collections.max(
            same,
            Comparator.<Missing>comparingInt(one -> one.cell.agents())
                .thenComparingInt(one -> -one.cell.objectives()))
        .problem;
  }
}
