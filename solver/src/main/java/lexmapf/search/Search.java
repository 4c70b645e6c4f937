package lexmapf.search;

import java.util.function.Consumer;
import lexmapf.problem.BadInputException;
import lexmapf.problem.Instance;
import org.jspecify.annotations.Nullable;

/** Runs an algorithm until it ends or meets a limit. */
public final class Search {
  private Search() {}

  public static Result run(Algorithm algorithm, Instance instance, Deadline deadline) {
    return run(algorithm, instance, deadline, null);
  }

  /** Also tells {@code onFirstPlan} what the result would be if time ran out at the first plan. */
  public static Result run(
      Algorithm algorithm,
      Instance instance,
      Deadline deadline,
      @Nullable Consumer<Result> onFirstPlan) {
    Findings findings = new Findings(deadline);
    findings.onFirstPlan = onFirstPlan;
    try {
      algorithm.search(instance, deadline, findings);
      return findings.result(null);
    } catch (Deadline.Passed e) {
      return findings.result(SearchStatus.TIMEOUT);
    } catch (OutOfMemoryError e) {
      return findings.result(SearchStatus.OUT_OF_MEMORY);
    } catch (ArithmeticException e) {
      throw new BadInputException(
          "the costs are too large to add exactly: use fewer decimal places or smaller values", e);
    }
  }
}
