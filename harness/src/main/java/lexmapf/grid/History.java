package lexmapf.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lexmapf.outcome.Attempt;
import org.jspecify.annotations.Nullable;

/**
 * The tries at one cell, in the driver's order, and the rule that picks the deciding attempt.
 *
 * <p>This is the third rule of counting. Of the build that ran last, the <em>first</em> attempt
 * that tells anything decides, whatever it found, unless it {@link Verdict#givesWayTo} a later one.
 *
 * @param attempts the rows of {@code outcomes}
 * @param lostTries the rows of {@code tries}
 */
public record History(List<Attempt> attempts, List<Attempt> lostTries) {
  public static final History EMPTY = new History(List.of());

  public History {
    attempts = inOrder(attempts);
    lostTries = inOrder(lostTries);
  }

  public History(List<Attempt> attempts) {
    this(attempts, List.of());
  }

  public static History of(Attempt attempt) {
    return new History(List.of(attempt));
  }

  public static History ofLost(Attempt lostTry) {
    return new History(List.of(), List.of(lostTry));
  }

  /** Both histories as one, with a try that is in both counted once. */
  public History merge(History other) {
    return new History(joined(attempts, other.attempts), joined(lostTries, other.lostTries));
  }

  public History without(Predicate<Attempt> leftOut) {
    return attempts.stream().noneMatch(leftOut)
        ? this
        : new History(attempts.stream().filter(leftOut.negate()).toList(), lostTries);
  }

  public Optional<Attempt> latest() {
    return attempts.isEmpty() ? Optional.empty() : Optional.of(attempts.get(attempts.size() - 1));
  }

  /** The last attempt that ran, was not lost, and was no control. */
  public Optional<Attempt> lastMeasured() {
    for (int index = attempts.size() - 1; index >= 0; index--) {
      if (mayDecide(attempts.get(index))) {
        return Optional.of(attempts.get(index));
      }
    }
    return Optional.empty();
  }

  /** The attempts of the build that ran last, which are all that can decide. */
  public List<Attempt> candidates() {
    String build = lastMeasured().map(Attempt::solverBuild).orElse("");
    return attempts.stream()
        .filter(attempt -> mayDecide(attempt) && attempt.solverBuild().equals(build))
        .toList();
  }

  /** The number of the last run that tried the cell. */
  public int lastRun() {
    return Math.max(lastRun(attempts), lastRun(lostTries));
  }

  /** What it says of a time limit, or null. Only {@link Counting} can check an inferred one. */
  public @Nullable Verdict verdict(double limitSeconds) {
    Verdict deciding = null;
    List<Attempt> runs = candidates();
    for (Attempt attempt :
        runs.isEmpty() ? attempts.stream().filter(Attempt::inferred).toList() : runs) {
      Verdict verdict = Verdict.of(attempt, limitSeconds);
      if (verdict != null
          && (deciding == null || (!attempt.inferred() && deciding.givesWayTo(verdict)))) {
        deciding =
            deciding != null && (deciding.retried() || deciding.lackedMemory())
                ? verdict.asRetry()
                : verdict;
      }
    }
    return deciding;
  }

  private static boolean mayDecide(Attempt attempt) {
    return attempt.measured() && !attempt.order().control();
  }

  private static int lastRun(List<Attempt> tries) {
    return tries.isEmpty() ? 0 : tries.get(tries.size() - 1).order().run();
  }

  private static List<Attempt> joined(List<Attempt> some, List<Attempt> others) {
    return others.isEmpty() ? some : Stream.concat(some.stream(), others.stream()).toList();
  }

  private static List<Attempt> inOrder(List<Attempt> tries) {
    return List.copyOf(
        tries.size() < 2 ? tries : tries.stream().distinct().sorted(Attempt.IN_ORDER).toList());
  }
}
