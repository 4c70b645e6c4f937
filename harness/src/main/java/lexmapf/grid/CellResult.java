package lexmapf.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.Labelled;
import org.jspecify.annotations.Nullable;

/**
 * Where one cell of a sweep stands.
 *
 * @param history all that is stored of it, whether it counts or not
 * @param verdict null if it is unknown whether the cell succeeds
 * @param gap why that is unknown; null with a verdict
 * @param setAside how many of its attempts do not count because of their hosts
 */
public record CellResult(
    CellLabel label, History history, @Nullable Verdict verdict, @Nullable Gap gap, int setAside) {
  /** Why a cell has no verdict. */
  public enum Gap implements Labelled {
    /** Its turn has not come, for no reason that has to do with results. */
    NOT_RUN,
    /** It runs only once the smaller counts of its series have done well. */
    WAITING,
    /** A smaller count did not complete, so it is inferred not to complete either. */
    SKIPPED,
    /** Each try met a fault of a host or the harness. */
    LOST,
    /** It ran only on hosts whose results are set aside. */
    SET_ASIDE,
    /** It timed out under a shorter limit. */
    SHORTER_LIMIT,
    /** It ran under a longer limit, and might have had a plan under this one. */
    LONGER_LIMIT
  }

  /** By its own attempts alone, on hosts that are all sound. */
  public static CellResult of(CellLabel label, History history, double limitSeconds) {
    return of(label, history, history, limitSeconds);
  }

  /** {@code counted} is the history without what is set aside. */
  static CellResult of(CellLabel label, History history, History counted, double limit) {
    int setAside = history.attempts().size() - counted.attempts().size();
    Verdict verdict = counted.verdict(limit);
    if (verdict == null) {
      return new CellResult(label, history, null, gap(history, counted, limit), setAside);
    }
    boolean afterFault =
        setAside > 0
            && verdict.attempt().measured()
            && history.attempts().stream()
                .takeWhile(Predicate.not(verdict.attempt()::equals))
                .anyMatch(
                    attempt ->
                        attempt.measured()
                            && attempt.status().isFault()
                            && attempt.solverBuild().equals(verdict.attempt().solverBuild()));
    return new CellResult(label, history, afterFault ? verdict.asRetry() : verdict, null, setAside);
  }

  private static Gap gap(History history, History counted, double limit) {
    List<Attempt> candidates = counted.candidates();
    if (!candidates.isEmpty()) {
      return candidates.stream().anyMatch(attempt -> attempt.timeLimitSeconds() > limit)
          ? Gap.LONGER_LIMIT
          : Gap.SHORTER_LIMIT;
    }
    if (history.lastMeasured().isPresent()) {
      return Gap.SET_ASIDE;
    }
    return history.latest().filter(Attempt::lost).isPresent() ? Gap.LOST : Gap.NOT_RUN;
  }

  public boolean failed() {
    return verdict != null && verdict.status().isFault();
  }

  /** Whether it is unknown through a fault of a host or the harness. The same command runs it. */
  public boolean lost() {
    return gap == Gap.LOST || gap == Gap.SET_ASIDE;
  }

  /** The attempt to show for it: the one that decides it, or else the last, if it was lost. */
  public Optional<Attempt> shownAttempt() {
    return verdict != null
        ? Optional.of(verdict.attempt())
        : lost() ? history.latest() : Optional.empty();
  }

  /** Whether it is inferred not to complete, while its success is unknown. */
  public boolean incomplete() {
    return gap == Gap.SKIPPED;
  }

  /** Whether no run of it counts. */
  boolean unmeasured() {
    return verdict == null
        ? gap != Gap.SHORTER_LIMIT && gap != Gap.LONGER_LIMIT
        : verdict.attempt().inferred();
  }

  /**
   * Whether it is unknown for a reason that may go with its result. Long runs are lost more often.
   */
  boolean censored() {
    return gap != null && (gap != Gap.NOT_RUN || !history.lostTries().isEmpty());
  }

  CellResult with(Gap other) {
    return new CellResult(label, history, null, other, setAside);
  }

  CellResult with(Verdict inferred) {
    return new CellResult(label, history, inferred, null, setAside);
  }
}
