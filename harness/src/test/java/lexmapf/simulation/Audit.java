package lexmapf.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexmapf.analysis.HeadToHead;
import lexmapf.analysis.InstanceCells;
import lexmapf.grid.CellResult;
import lexmapf.grid.DecidedCell;
import lexmapf.grid.GridKey;
import lexmapf.grid.GridRow;
import lexmapf.grid.Measure;
import lexmapf.grid.Range;
import lexmapf.grid.Rate;
import lexmapf.grid.Reach;
import lexmapf.grid.Tally;
import lexmapf.grid.Verdict;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.Costs;
import lexmapf.outcome.Limits;
import lexmapf.simulation.Program.Kind;
import lexmapf.simulation.Program.Run;
import lexmapf.simulation.Site.Fact;
import lexmapf.store.Snapshot;

/** Holds what a folder shows under one limit against what the simulation knows to be true. */
final class Audit {
  private final Findings findings;
  private final Study study;
  private final Map<String, Program> programs;
  private final Map<String, List<Fact>> facts;
  private final Snapshot snapshot;
  private final List<DecidedCell> cells;

  /** The clean runs, by cell id, of the cells whose truth the harness can be held to. */
  private final Map<String, Run> truths = new HashMap<>();

  private final Map<String, List<Object>> conditions = new HashMap<>();

  Audit(
      Findings findings,
      Study study,
      Map<String, List<Fact>> facts,
      Snapshot snapshot,
      List<DecidedCell> cells) {
    this.findings = findings;
    this.study = study;
    this.facts = facts;
    this.snapshot = snapshot;
    this.cells = cells;
    programs = study.byName();
  }

  void checkFigures() {
    cells.forEach(this::checkCell);
    checkRates();
    checkTwins();
    long series = cells.stream().filter(cell -> cell.label().agents() == 1).count();
    expect("a row of reach for each series", Reach.among(snapshot.cells()).size() == series, "");
  }

  /** For a story whose command has just run to its end, and a snapshot under its limit. */
  void checkWork(Story story) {
    Map<String, Long> runs =
        story.ofThisCommand.stream()
            .filter(one -> one.attempt().measured() && !one.order().control())
            .collect(Collectors.groupingBy(one -> one.cell().id(), Collectors.counting()));
    Set<String> setAside =
        cells.stream()
            .filter(cell -> cell.result().setAside() > 0)
            .map(cell -> cell.label().algorithm())
            .collect(Collectors.toSet());
    for (DecidedCell cell : cells) {
      CellLabel label = cell.label();
      if (!story.filter.allows(label)
          || cell.result().history().latest().filter(Attempt::lost).isPresent()) {
        continue;
      }
      if (story.site.hosts.size() == 1 && !setAside.contains(label.algorithm())) {
        expect(
            "a repeated command runs no cell twice", runs.getOrDefault(label.id(), 0L) <= 1, label);
      }
      Verdict verdict = cell.verdict();
      CellResult.Gap gap = cell.result().gap();
      expect(
          "a finished command leaves no cell to run",
          gap != CellResult.Gap.NOT_RUN
              && gap != CellResult.Gap.WAITING
              && gap != CellResult.Gap.SET_ASIDE,
          label);
      if (story.rerun.stale() && verdict != null && verdict.attempt().measured()) {
        expect(
            "--rerun stale leaves one build",
            verdict
                .attempt()
                .solverBuild()
                .equals(programs.get(label.algorithm()).build(story.site.version)),
            label);
      }
      if (story.rerun.statuses().contains(AttemptStatus.TIMEOUT)
          && !setAside.contains(label.algorithm())) {
        expect(
            "--rerun timeout settles every time-out",
            gap != CellResult.Gap.SHORTER_LIMIT && gap != CellResult.Gap.LONGER_LIMIT,
            label);
      }
      if (verdict != null
          && verdict.attempt().measured()
          && fact(cell).broken()
          && !runs.isEmpty()
          && programs.get(label.algorithm()).kind() != Kind.FLAKY) {
        expect(
            "a broken host's crashes are set aside, or are few",
            cells.stream()
                    .filter(
                        other ->
                            other.verdict() != null
                                && other.verdict().attempt().measured()
                                && other.label().algorithm().equals(label.algorithm())
                                && fact(other).broken()
                                && fact(other).version() == story.site.version)
                    .count()
                < 8,
            label);
      }
    }
  }

  private void checkCell(DecidedCell cell) {
    CellLabel label = cell.label();
    Program program = programs.get(label.algorithm());
    Verdict verdict = cell.verdict();
    if (verdict == null || verdict.attempt().inferred()) {
      checkInference(cell, program);
      return;
    }
    Fact deciding = fact(cell);
    if (deciding.broken() && (program.kind() == Kind.FLAKY || isTooRareToProve(deciding, label))) {
      return;
    }
    if (deciding.host().slowness() > 1
        && snapshot.hosts().stream()
            .noneMatch(host -> host.host().equals("sound") && host.attempts() > 0)) {
      return;
    }
    List<Fact> sound =
        facts.get(label.id()).stream()
            .filter(fact -> !fact.control() && !fact.broken() && fact.host().slowness() == 1)
            .toList();
    int version = sound.isEmpty() ? deciding.version() : sound.get(sound.size() - 1).version();
    boolean mayBeSetAside = cell.result().setAside() > 0;
    if (program.kind() == Kind.FLAKY && !mayBeSetAside) {
      boolean firstCrashed =
          sound.stream().filter(fact -> fact.version() == version).limit(1).anyMatch(Fact::unlucky);
      expect(
          "a crash is not retried away",
          !firstCrashed || verdict.status() == AttemptStatus.CRASHED,
          label);
    }
    if (deciding.unlucky()) {
      return;
    }
    long memory = deciding.limits().memoryBytes();
    Run truth =
        program.run(
            label,
            new Limits(snapshot.timeLimit(), memory),
            mayBeSetAside ? deciding.version() : version,
            1);
    truths.put(label.id(), truth);
    conditions.put(label.id(), List.of(deciding.version(), memory));
    if (verdict.completionKnown()) {
      expect("a known status is that of a clean run", verdict.status() == truth.status(), label);
    } else {
      expect("a known success is that of a clean run", truth.status().isSuccess(), label);
    }
    if (cell.cost() != null) {
      expect(
          "a known cost is that of a clean run",
          truth.cost() != null && Costs.compare(cell.cost(), truth.cost()) == 0,
          label);
    }
    if (deciding.limits().time().equals(snapshot.timeLimit()) && verdict.success()) {
      expect("a run under the limit itself has a cost", cell.cost() != null, label);
    }
  }

  /**
   * A skipped cell's truth is under the build and on the hosts of the smaller counts, if those
   * agree.
   */
  private void checkInference(DecidedCell cell, Program program) {
    CellLabel label = cell.label();
    List<Fact> smaller =
        cells.stream()
            .filter(
                other ->
                    other.label().agents() < label.agents()
                        && other.label().algorithm().equals(label.algorithm())
                        && other.label().scenarioId().equals(label.scenarioId()))
            .filter(other -> other.verdict() != null && other.verdict().attempt().measured())
            .map(this::fact)
            .toList();
    if (smaller.stream()
        .anyMatch(
            fact -> fact.host().slowness() > 1 || fact.version() != smaller.get(0).version())) {
      return;
    }
    Run truth =
        program.run(
            label,
            new Limits(snapshot.timeLimit(), Program.LITTLE_MEMORY),
            smaller.isEmpty() ? 0 : smaller.get(0).version(),
            1);
    truths.put(label.id(), truth);
    if (cell.verdict() != null) {
      expect("an inferred time-out has no plan", !truth.status().isSuccess(), label);
    } else if (Measure.COMPLETION.known(cell)) {
      expect("a skipped cell does not complete", truth.status() != AttemptStatus.SOLVED, label);
    }
  }

  /** {@link #checkWork} holds the harness to finding a broken host once it has had the chance. */
  private boolean isTooRareToProve(Fact broken, CellLabel label) {
    return facts.entrySet().stream()
            .filter(cell -> cell.getKey().endsWith("/" + label.algorithm()))
            .filter(
                cell ->
                    cell.getValue().stream()
                            .anyMatch(fact -> fact.broken() && fact.version() == broken.version())
                        && cell.getValue().stream()
                            .anyMatch(fact -> fact.control() && !fact.broken()))
            .count()
        < 8;
  }

  private void checkRates() {
    Map<GridKey, List<DecidedCell>> rows =
        cells.stream().collect(Collectors.groupingBy(cell -> GridKey.of(cell.label())));
    for (GridRow row : snapshot.grid().rows()) {
      List<DecidedCell> own = rows.get(row.key());
      if (own.stream().allMatch(cell -> truths.containsKey(cell.label().id()))) {
        Tally tally = row.tally();
        boolean allRan = own.stream().allMatch(cell -> facts.containsKey(cell.label().id()));
        checkRate(
            own, AttemptStatus::isSuccess, tally.successRange(), allRan ? tally.success() : null);
        checkRate(
            own,
            AttemptStatus.SOLVED::equals,
            tally.completionRange(),
            allRan || isFinishedSkipping(own) ? tally.completion() : null);
      }
    }
  }

  /** Whether each cell that has not run is in a series that has, and so was left out by results. */
  private boolean isFinishedSkipping(List<DecidedCell> row) {
    return !study.skipAfter().isEmpty()
        && row.stream()
            .allMatch(
                cell ->
                    facts.containsKey(
                        cell.label().scenarioId() + "/1/" + cell.label().algorithm()));
  }

  private void checkRate(
      List<DecidedCell> row, Predicate<AttemptStatus> hit, Range range, Rate shown) {
    double truth =
        (double)
                row.stream()
                    .filter(cell -> hit.test(truths.get(cell.label().id()).status()))
                    .count()
            / row.size();
    expect(
        "the true rate is between least and most",
        range.least() <= truth && truth <= range.most(),
        row.get(0).label());
    if (shown != null) {
      expect("no rate is one of survivors", shown.value() == truth, row.get(0).label());
    }
  }

  /** On the instances where the twins had the same build and memory. */
  private void checkTwins() {
    List<InstanceCells> fair =
        InstanceCells.among(cells).stream()
            .filter(
                instance -> {
                  List<Object> old = conditions.get(instance.label().instanceId() + "/old");
                  return old != null
                      && old.equals(conditions.get(instance.label().instanceId() + "/new"));
                })
            .toList();
    if (!fair.isEmpty()) {
      HeadToHead twins = HeadToHead.ofAlgorithms("new", "old", fair);
      int differences =
          twins.cost().wins()
              + twins.cost().losses()
              + Stream.of(twins.success(), twins.completion())
                  .mapToInt(one -> one.byInstance().a() + one.byInstance().b())
                  .sum();
      expect("twins tie", differences == 0, "");
    }
  }

  private Fact fact(DecidedCell cell) {
    String id = cell.verdict().attempt().attemptId();
    return facts.get(cell.label().id()).stream()
        .filter(fact -> fact.attemptId().equals(id))
        .findAny()
        .orElseThrow();
  }

  private void expect(String rule, boolean holds, Object where) {
    findings.record(
        rule,
        holds,
        study.name(),
        () ->
            study.name()
                + " at "
                + snapshot.timeLimit()
                + (where instanceof CellLabel cell ? told(cell) : ""));
  }

  private String told(CellLabel label) {
    StringBuilder text =
        new StringBuilder(
            ", "
                + label.id()
                + " "
                + programs.get(label.algorithm()).kind()
                + ", skipping "
                + study.skipAfter()
                + ", truly "
                + truths.get(label.id()));
    cells.stream()
        .filter(cell -> cell.label().equals(label))
        .forEach(
            cell -> {
              text.append(", shown as ")
                  .append(cell.verdict() == null ? cell.result().gap() : cell.verdict().label())
                  .append(", set aside ")
                  .append(cell.result().setAside());
              cell.result()
                  .history()
                  .attempts()
                  .forEach(
                      one ->
                          text.append(
                              "%n  %s on %s: %s by %s after %.2f of %s s, %d GB, %s"
                                  .formatted(
                                      one.order(),
                                      one.host(),
                                      one.status(),
                                      one.ending(),
                                      one.wallSeconds(),
                                      one.timeLimitSeconds(),
                                      one.memoryLimitBytes() >> 30,
                                      one.solverBuild())));
            });
    return text.toString();
  }
}
