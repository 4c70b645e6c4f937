package lexmapf.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lexmapf.outcome.Attempt;
import org.jspecify.annotations.Nullable;

/**
 * The attempts at one cell, oldest first, and the rule that picks the deciding one.
 *
 * <p>The <em>first</em> measurement decides, so that running a time-out again cannot turn a rate
 * into a best of n. Only a fault, an inference or another solver build gives way to a later one. A
 * lost attempt plays no part.
 */
public record History(List<Attempt> attempts) {
  public static final History EMPTY = new History(List.of());

  private static final Comparator<Attempt> OLDEST_FIRST =
      Comparator.comparingLong(Attempt::startedAtMillis).thenComparing(Attempt::attemptId);

  public History {
    attempts =
        List.copyOf(
            attempts.size() < 2
                ? attempts
                : attempts.stream().distinct().sorted(OLDEST_FIRST).toList());
  }

  public static History of(Attempt attempt) {
    return new History(List.of(attempt));
  }

  /** Both histories as one, with an attempt that is in both counted once. */
  public History merge(History other) {
    List<Attempt> both = new ArrayList<>(attempts);
    both.addAll(other.attempts);
    return new History(both);
  }

  public Optional<Attempt> latest() {
    return attempts.isEmpty() ? Optional.empty() : Optional.of(attempts.get(attempts.size() - 1));
  }

  /** The last attempt that ran and was not lost. */
  public Optional<Attempt> lastMeasured() {
    return attempts.stream()
        .filter(attempt -> !attempt.inferred() && !attempt.lost())
        .reduce((earlier, later) -> later);
  }

  /** The cell's verdict for a time limit, or null if it is unknown. */
  public @Nullable Verdict verdict(double limitSeconds) {
    List<Verdict> telling =
        attempts.stream()
            .map(attempt -> Verdict.of(attempt, limitSeconds))
            .filter(Objects::nonNull)
            .toList();
    if (telling.size() < 2) {
      return telling.isEmpty() ? null : telling.get(0);
    }
    List<Verdict> run = telling.stream().filter(verdict -> !verdict.attempt().inferred()).toList();
    if (run.isEmpty()) {
      return telling.get(0);
    }
    String build = run.get(run.size() - 1).attempt().solverBuild();
    return decide(
        run.stream().filter(verdict -> verdict.attempt().solverBuild().equals(build)).toList());
  }

  private static Verdict decide(List<Verdict> ofOneBuild) {
    List<Verdict> measured =
        ofOneBuild.stream().filter(verdict -> !verdict.status().isFault()).toList();
    if (measured.isEmpty()) {
      return ofOneBuild.get(ofOneBuild.size() - 1);
    }
    Verdict first =
        measured.stream().filter(Verdict::completionKnown).findFirst().orElse(measured.get(0));
    boolean afterFault =
        ofOneBuild.subList(0, ofOneBuild.indexOf(first)).stream()
            .anyMatch(verdict -> verdict.status().isFault());
    return afterFault ? first.asRetry() : first;
  }
}
