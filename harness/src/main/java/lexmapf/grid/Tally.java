package lexmapf.grid;

import java.util.List;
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
    List<String> cpuModels) {
  private static final Tally UNKNOWN = new Tally(1, 0, 0, 0, 0, 0, 0, 0, 0, List.of(), List.of());

  /** The tally of one cell. */
  public static Tally of(@Nullable Verdict verdict) {
    if (verdict == null) {
      return UNKNOWN;
    }
    Attempt attempt = verdict.attempt();
    return new Tally(
        1,
        1,
        count(attempt.inferred()),
        count(verdict.success()),
        count(verdict.completionKnown()),
        count(verdict.completed()),
        count(verdict.retried()),
        count(attempt.starved()),
        count(attempt.multiCore()),
        attempt.solverBuild().isEmpty() ? List.of() : List.of(attempt.solverBuild()),
        attempt.cpuModel().isEmpty() ? List.of() : List.of(attempt.cpuModel()));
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
        union(cpuModels, other.cpuModels));
  }

  public int unknown() {
    return cells - known;
  }

  /** The share of known cells with a valid plan in time, or null if none is known. */
  public @Nullable Rate success() {
    return Rate.of(successes, known);
  }

  /** The share of searches that ended in time with a plan, or null if none is known. */
  public @Nullable Rate completion() {
    return Rate.of(completions, completionKnown);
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
