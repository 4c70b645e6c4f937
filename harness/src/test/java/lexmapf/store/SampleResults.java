package lexmapf.store;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lexmapf.analysis.Analysis;
import lexmapf.fixtures.Crossing;
import lexmapf.grid.Warning;
import lexmapf.outcome.Answer;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.Check;
import lexmapf.outcome.Convergence;
import lexmapf.outcome.Convergence.Moment;
import lexmapf.outcome.Diagnosis;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Environment;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.SolverSpec;
import lexmapf.outcome.TryOrder;
import lexmapf.outcome.Usage;

/**
 * Outcomes that between them fill every column. The committed folder {@code results-v1} holds
 * exactly {@link #OUTCOMES}, and {@code results-v2} also {@link #ADDED_IN_2}, so they must not
 * change.
 */
final class SampleResults {
  private static final Limits LIMITS = new Limits(Duration.ofMillis(10_100), 2L << 30);
  private static final Environment HOST =
      new Environment("node-1", "Some CPU", "Some JVM 17", "0123456789abcdef");
  private static final SolverSpec LCBS = new SolverSpec.BuiltIn(List.of("--algorithm", "lcbs"));
  private static final Instant START = Instant.parse("2026-01-02T03:04:05.678Z");

  static final List<Outcome> OUTCOMES =
      List.of(
          new Outcome(
              "attempt-1",
              START,
              cell("aa01", LCBS),
              LIMITS,
              AttemptStatus.SOLVED,
              new Diagnosis(
                  Ending.EXITED, 0, "solved", Check.PASSED, "", "", List.of("java", "--json")),
              new Answer(
                  cost("6", "1.05"),
                  "0,0:RR;2,0:DLLU",
                  List.of(cost("6", "1.05"), cost("9007199254740993", "0.3")),
                  cost("6", "0"),
                  new BigDecimal("0.03"),
                  Map.of("nodes", 7.0)),
              new Usage(0.25, 0.125, 0.2, 40_000_000L),
              HOST),
          new Outcome(
              "attempt-2",
              START,
              cell(
                  "aa02",
                  new SolverSpec.External(
                      List.of("/opt/cbs", "{map}"), AnswerFormat.CBSH2_RTC, true)),
              LIMITS,
              AttemptStatus.CRASHED,
              new Diagnosis(
                  Ending.EXITED,
                  139,
                  null,
                  Check.UNREADABLE,
                  "the solver exited with code 139",
                  "déjà vu\n",
                  List.of("/opt/cbs", "instance.map")),
              Answer.NONE,
              new Usage(1.5, null, null, null),
              HOST),
          new Outcome(
              "attempt-3",
              START,
              cell("bb03", LCBS),
              LIMITS,
              AttemptStatus.TIMEOUT,
              Diagnosis.withoutProcess(Ending.INFERRED, "not run"),
              Answer.NONE,
              Usage.NONE,
              new Environment("", "", "", HOST.solverBuild())));

  private static final SolverSpec ANYTIME =
      new SolverSpec.External(List.of("/opt/lns"), AnswerFormat.MAPF_LNS2, true, true);

  static final List<Outcome> ADDED_IN_2 =
      List.of(
          new Outcome(
              "attempt-4",
              START,
              cell("dd05", ANYTIME),
              LIMITS,
              AttemptStatus.PARTIAL,
              new Diagnosis(Ending.TIME_LIMIT, 0, "partial", Check.PASSED, "", "", List.of()),
              new Answer(
                  cost("6", "1.05"),
                  "0,0:RR;2,0:DLLU",
                  null,
                  cost("6", "0.84"),
                  null,
                  Map.of(),
                  new Convergence(
                      1,
                      0.2,
                      List.of(
                          new Moment(0.5, cost("8.0", "0.9"), List.of()),
                          new Moment(2, cost("6.0", "1.05"), cost("6.0", "0.84"))))),
              new Usage(9.1, 0.5, 9.0, null),
              HOST),
          new Outcome(
              "attempt-5",
              START,
              cell("ee06", ANYTIME),
              LIMITS,
              AttemptStatus.NO_PLAN,
              new Diagnosis(Ending.EXITED, 0, null, Check.NO_PLAN, "", "", List.of()),
              Answer.NONE,
              new Usage(1, null, null, null),
              HOST));

  static final Outcome ADDED_IN_3 =
      new Outcome(
          "attempt-6",
          START,
          new Cell(
              new CellLabel(
                  "ff07",
                  "instance-ff07",
                  "crossing",
                  "crossing-ff07",
                  "own",
                  "",
                  "random",
                  false,
                  2,
                  2,
                  "map-key",
                  "scenario-key",
                  7L),
              Crossing.PROBLEM,
              new SolverSpec.External(
                  List.of("/opt/random", "{time-limit}"),
                  AnswerFormat.JSON,
                  true,
                  false,
                  Map.of("THREADS", "1"),
                  List.of("/opt/lib"))),
          LIMITS,
          AttemptStatus.SOLVED,
          OUTCOMES.get(0).diagnosis(),
          OUTCOMES.get(0).answer(),
          new Usage(1, 1.0, 0.5, null, 0.25),
          new Environment("node-2", "Some CPU", "Some JVM 17", "external-1", 0.75),
          new TryOrder(2, 5, true, "request-2"));

  static final Outcome LOST_TRY =
      Outcome.lost(ADDED_IN_3.cell(), LIMITS, "its executor was lost", HOST)
          .withOrder(new TryOrder(2, 4, false));

  static final SolverNotes NOTES =
      new SolverNotes(
          Map.of("lcbs", HOST.solverBuild()), List.of(new Warning("kind", "lcbs", "Some text.")));

  static final Manifest MANIFEST =
      new Manifest(
          LIMITS.time(),
          "sweep.yaml",
          "maps: [crossing]\n",
          List.of(),
          Stream.of("aa01", "aa02", "bb03", "cc04").map(id -> cell(id, LCBS).label()).toList());

  private SampleResults() {}

  /** Writes the sample into the folder that is the argument. */
  public static void main(String[] args) {
    ResultsFolder folder = ResultsFolder.at(args[0]);
    try (ResultsWriter writer = folder.openWriter()) {
      writer.addInputs(Crossing.FILES);
      writer.writeManifest(MANIFEST);
      OUTCOMES.forEach(writer::add);
      ADDED_IN_2.forEach(writer::add);
      writer.add(ADDED_IN_3);
      writer.addLostTry(LOST_TRY);
      writer.writeSolverNotes(NOTES);
      writer.finish();
      Snapshot snapshot = Snapshot.read(folder);
      writer.writeGrid(snapshot.grid());
      Analysis.of(folder, snapshot).writeTables(writer);
    }
  }

  private static Cell cell(String id, SolverSpec solver) {
    return new Cell(
        new CellLabel(
            id,
            "instance-" + id,
            "crossing",
            "crossing-" + id,
            "own",
            "时间 > 风险",
            "lcbs",
            true,
            2,
            2),
        Crossing.PROBLEM,
        solver);
  }

  private static List<BigDecimal> cost(String first, String second) {
    return List.of(new BigDecimal(first), new BigDecimal(second));
  }
}
