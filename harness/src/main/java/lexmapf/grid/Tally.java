package lexmapf.grid;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lexmapf.outcome.Attempt;
import org.jspecify.annotations.Nullable;

/**
 * The verdicts of some cells, counted.
 *
 * @param known the cells with a verdict, inferred ones included
 * @param completionKnown the cells of which it is also known whether the search ends in time
 * @param retried the cells whose deciding attempt replaces a fault
 * @param starved the cells decided by an attempt that {@link Attempt#starved}
 * @param multiCore the cells decided by an attempt that used much more than one core
 * @param solverBuilds of the deciding attempts, sorted; likewise {@code cpuModels}
 */
public record Tally(
    int cells,
    int known,
    int inferred,
    int successes,
    int completionKnown,
    int completions,
    int retried,
    int starved,
    int multiCore,
    List<String> solverBuilds,
    List<String> cpuModels,
    Sample successSample,
    Sample completionSample) {
  /**
   * What the cells that are known of one measure are a sample of.
   *
   * @param scenarios how many different instances they are
   * @param censored whether results had a part in which cells are unknown, so that the known are
   *     survivors
   */
  public record Sample(int scenarios, boolean censored) {
    Sample plus(Sample other) {
      return new Sample(scenarios + other.scenarios, censored || other.censored);
    }

    @Nullable Rate rate(int hits, int trials) {
      return censored ? null : Rate.of(hits, trials, scenarios);
    }
  }

  /** Of cells without seeds, of which the unknown ones have simply not run. */
  public Tally(
      int cells,
      int known,
      int inferred,
      int successes,
      int completionKnown,
      int completions,
      int retried,
      int starved,
      int multiCore,
      List<String> solverBuilds,
      List<String> cpuModels) {
    this(
        cells,
        known,
        inferred,
        successes,
        completionKnown,
        completions,
        retried,
        starved,
        multiCore,
        solverBuilds,
        cpuModels,
        new Sample(known, false),
        new Sample(completionKnown, false));
  }

  /**
   * The tally of one cell.
   *
   * @param firstOfSeeds whether no cell that differs only in its seed has been counted for a
   *     measure
   */
  static Tally of(CellResult cell, Predicate<Measure> firstOfSeeds) {
    Verdict verdict = cell.verdict();
    Attempt attempt = verdict == null ? null : verdict.attempt();
    return new Tally(
        1,
        count(verdict != null),
        count(attempt != null && attempt.inferred()),
        count(Measure.SUCCESS.achieved(cell)),
        count(Measure.COMPLETION.known(cell)),
        count(Measure.COMPLETION.achieved(cell)),
        count(verdict != null && verdict.retried()),
        count(attempt != null && attempt.starved()),
        count(attempt != null && attempt.multiCore()),
        attempt == null ? List.of() : named(attempt.solverBuild()),
        attempt == null ? List.of() : named(attempt.cpuModel()),
        sample(cell, Measure.SUCCESS, firstOfSeeds),
        sample(cell, Measure.COMPLETION, firstOfSeeds));
  }

  private static Sample sample(CellResult cell, Measure measure, Predicate<Measure> firstOfSeeds) {
    return measure.known(cell)
        ? new Sample(count(firstOfSeeds.test(measure)), false)
        : new Sample(0, cell.verdict() != null || cell.censored());
  }

  private static List<String> named(String name) {
    return name.isEmpty() ? List.of() : List.of(name);
  }

  public Tally merge(Tally other) {
    return new Tally(
        cells + other.cells,
        known + other.known,
        inferred + other.inferred,
        successes + other.successes,
        completionKnown + other.completionKnown,
        completions + other.completions,
        retried + other.retried,
        starved + other.starved,
        multiCore + other.multiCore,
        union(solverBuilds, other.solverBuilds),
        union(cpuModels, other.cpuModels),
        successSample.plus(other.successSample),
        completionSample.plus(other.completionSample));
  }

  public int unknown() {
    return cells - known;
  }

  /**
   * The share of known cells with a valid plan in time. Null if there are none, or only survivors.
   */
  public @Nullable Rate success() {
    return successSample.rate(successes, known);
  }

  /** The share of searches that ended in time with a plan. Null as for {@link #success}. */
  public @Nullable Rate completion() {
    return completionSample.rate(completions, completionKnown);
  }

  public Range successRange() {
    return Range.of(successes, known, cells);
  }

  public Range completionRange() {
    return Range.of(completions, completionKnown, cells);
  }

  private static int count(boolean fact) {
    return fact ? 1 : 0;
  }

  private static List<String> union(List<String> some, List<String> others) {
    return some.containsAll(others)
        ? some
        : Stream.concat(some.stream(), others.stream()).distinct().sorted().toList();
  }
}
