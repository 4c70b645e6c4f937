package lexmapf.attempt.answer;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lexmapf.attempt.process.Launch;
import lexmapf.attempt.process.ProcessRun;
import lexmapf.attempt.process.Writings;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Check;
import lexmapf.outcome.Convergence.Moment;
import lexmapf.outcome.Costs;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Limits;
import lexmapf.outcome.SolverSpec;
import lexmapf.problem.Instance;

/**
 * Reads what a run has written, and picks the answer that counts. A plan counts from when it was
 * written, so that a long run says what a shorter one would have given.
 */
public record Judge(ProcessRun run, SolverSpec solver, Instance instance, Limits limits) {
  /** A solver that ends within this time of its answer has not run on. */
  private static final double ENDING_SECONDS = 0.25;

  /** {@code folder} is the one that the run was launched in. */
  public Judgement judge(Path folder) throws IOException {
    Writings answer = run.writingsOf(Launch.answerIn(folder));
    Judgement last = of(answer.last());
    if (solver instanceof SolverSpec.External) {
      return withEarlierPlans(last, answer);
    }
    if (last.reply().claims().status() != null || last.status() == AttemptStatus.CRASHED) {
      return last;
    }
    // It met a limit and could not answer, as happens in a long garbage collection.
    Judgement checkpoint = of(run.writingsOf(Launch.checkpointIn(folder)).last());
    return checkpoint.reply().check() == Check.PASSED ? checkpoint : last;
  }

  /** A solver may rewrite its answer as it improves, and meet a limit in the middle of that. */
  private Judgement withEarlierPlans(Judgement last, Writings answer) throws IOException {
    boolean tooLate =
        last.status() == AttemptStatus.TIMEOUT || last.status() == AttemptStatus.OUT_OF_MEMORY;
    Judgement chosen = last;
    List<Moment> plans = new ArrayList<>();
    for (Writings.Version version : answer.earlier()) {
      Judgement earlier = version.seconds() <= limits.seconds() ? of(version) : null;
      if (earlier != null && add(earlier, plans) && tooLate) {
        chosen = earlier;
      }
    }
    if (!tooLate) {
      add(last, plans);
    }
    if (plans.isEmpty()) {
      return chosen;
    }
    boolean ranOn = run.wallSeconds() - plans.get(0).seconds() > ENDING_SECONDS;
    return chosen.withWrittenPlans(
        plans.get(0).seconds(), ranOn && answer.whole() && neverRises(plans) ? plans : List.of());
  }

  /** Returns whether there was a valid plan to add. */
  private boolean add(Judgement judgement, List<Moment> plans) {
    List<BigDecimal> cost = judgement.reply().answer().cost();
    double seconds = Math.min(judgement.answeredSeconds(), limits.seconds());
    return cost != null && plans.add(new Moment(seconds, cost, List.of()));
  }

  private static boolean neverRises(List<Moment> plans) {
    for (int i = 1; i < plans.size(); i++) {
      if (Costs.compare(plans.get(i).cost(), plans.get(i - 1).cost()) > 0) {
        return false;
      }
    }
    return true;
  }

  private Judgement of(Writings.Version version) throws IOException {
    return new Judgement(run, read(version.file()), version.seconds(), limits, solver);
  }

  private Reply read(Path answer) throws IOException {
    if (run.stoppedAt() == Ending.OUTPUT_LIMIT
        || !Files.isRegularFile(answer)
        || Files.size(answer) == 0) {
      return Reply.NONE;
    }
    AnswerFormat format =
        solver instanceof SolverSpec.External external ? external.format() : AnswerFormat.JSON;
    return switch (format) {
      case JSON -> JsonReply.read(answer, instance);
      case MAPF_LNS2 -> Lns2Reply.read(answer, instance);
      default -> PathsReply.read(Files.readAllBytes(answer), format, instance);
    };
  }
}
