package lexmapf.attempt;

import java.time.Instant;
import java.util.List;
import lexmapf.attempt.answer.Judgement;
import lexmapf.attempt.answer.Reply;
import lexmapf.attempt.process.ProcessRun;
import lexmapf.outcome.Answer;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Diagnosis;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Environment;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.Usage;

/**
 * What is stored of a run that has been judged. A lost one keeps its exit code, times and last
 * words, by which its cause can be found.
 */
record Outcomes(Cell cell, Judgement judgement, List<String> command, Environment environment) {
  private static final int LONGEST_CAUSE = 400;

  Outcome measured() {
    return HostChecks.endedBySignal(judgement)
        ? outcome(AttemptStatus.CRASHED, Ending.SIGNAL, judgement.crash())
        : outcome(judgement.status(), judgement.ending(), judgement.cause());
  }

  Outcome lost(String cause) {
    return outcome(AttemptStatus.CRASHED, Ending.HARNESS_ERROR, cause);
  }

  /** A cause is printed on terminals, and may quote whatever a solver wrote. */
  static String oneLine(String cause) {
    String line = cause.replaceAll("\\p{Cc}+", " ").strip();
    return line.length() > LONGEST_CAUSE ? line.substring(0, LONGEST_CAUSE) + "..." : line;
  }

  private Outcome outcome(AttemptStatus status, Ending ending, String cause) {
    ProcessRun run = judgement.run();
    Reply reply = judgement.reply();
    boolean lost = ending == Ending.HARNESS_ERROR;
    boolean mayHavePlanned = !lost && (status.isSuccess() || status.isFault());
    double cpuSeconds = Math.max(run.cpuSeconds(), reply.claims().cpuSeconds());
    long peakBytes = Math.max(run.peakBytes(), reply.claims().peakBytes());
    return new Outcome(
        Outcome.newAttemptId(),
        Instant.ofEpochMilli(run.startMillis()),
        cell,
        judgement.limits(),
        status,
        new Diagnosis(
            ending,
            run.exitCode(),
            reply.claims().status(),
            reply.check(),
            oneLine(cause),
            run.stderrTail(),
            command),
        lost ? Answer.NONE : judgement.answer(status),
        new Usage(
            run.wallSeconds(),
            mayHavePlanned ? judgement.heldPlanSeconds() : null,
            cpuSeconds > 0 ? cpuSeconds : null,
            peakBytes > 0 ? peakBytes : null,
            run.cpuWaitSeconds() > 0 ? run.cpuWaitSeconds() : null),
        environment);
  }
}
