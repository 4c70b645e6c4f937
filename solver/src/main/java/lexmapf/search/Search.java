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

  /**
   * Also tells {@code observer} what the result would be if time ran out now: at the first plan,
   * and a few times a second.
   */
  public static Result run(
      Algorithm algorithm,
      Instance instance,
      Deadline deadline,
      @Nullable Consumer<Result> observer) {
    Findings findings = new Findings(deadline);
    if (observer != null) {
      findings.onFirstPlan = observer;
      deadline.interleave(new Heartbeat(deadline, findings, observer));
    }
    try {
      algorithm.search(instance, deadline, findings);
      return ended(instance, findings);
    } catch (Findings.Concluded e) {
      return ended(instance, findings);
    } catch (Deadline.Passed e) {
      return findings.result(SearchStatus.TIMEOUT, null);
    } catch (OutOfMemoryError e) {
      return findings.result(SearchStatus.OUT_OF_MEMORY, null);
    } catch (ArithmeticException e) {
      throw new BadInputException(
          "the costs are too large to add exactly: use fewer decimal places or smaller values", e);
    }
  }

  private static Result ended(Instance instance, Findings findings) {
    return findings.result(
        null,
        findings.best() == null ? Unsolvability.reason(instance, findings.blockedAgents()) : null);
  }

  private static final class Heartbeat implements Runnable {
    private static final double SECONDS_APART = 0.2;
    private static final int CHECKS_PER_LOOK = 16;

    private final Deadline deadline;
    private final Findings findings;
    private final Consumer<Result> observer;
    private int checks;
    private double due;

    Heartbeat(Deadline deadline, Findings findings, Consumer<Result> observer) {
      this.deadline = deadline;
      this.findings = findings;
      this.observer = observer;
      due = deadline.elapsedSeconds() + SECONDS_APART;
    }

    @Override
    public void run() {
      if (++checks % CHECKS_PER_LOOK == 0 && deadline.elapsedSeconds() >= due) {
        observer.accept(findings.result(SearchStatus.TIMEOUT, null));
        due = deadline.elapsedSeconds() + SECONDS_APART;
      }
    }
  }
}
