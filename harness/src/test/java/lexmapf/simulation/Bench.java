package lexmapf.simulation;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import lexmapf.agenda.Agenda;
import lexmapf.agenda.CellFilter;
import lexmapf.agenda.Rerun;
import lexmapf.grid.GridRow;
import lexmapf.grid.History;
import lexmapf.grid.Tally;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Limits;
import lexmapf.store.Snapshot;

/** Sweeps of one simulated study whose tries are kept in memory, for tests that set the scene. */
final class Bench {
  final Site site;
  Study study;
  Limits limits = new Limits(Duration.ofSeconds(8), Program.MUCH_MEMORY);
  double speedFactor = Double.POSITIVE_INFINITY;

  private final Map<String, History> histories = new HashMap<>();

  /** With 1 to 4 agents. */
  Bench(int seed, List<Program> programs, int scenarios, Site.Host... hosts) {
    site = new Site(new Random(new SplittableRandom(seed).nextLong()), List.of(hosts));
    study = new Study("study-" + seed, programs, scenarios, scenarios, 4, Set.of());
  }

  /** Returns how many tries it started. */
  int sweep(String... rerun) {
    return sweepUntil(Integer.MAX_VALUE, rerun);
  }

  int sweepUntil(int tries, String... rerun) {
    int before = site.starts;
    Site.Output output = site.work(agenda(rerun), study.byName(), limits, tries);
    output
        .outcomes()
        .forEach(
            one -> histories.merge(one.cell().id(), History.of(one.attempt()), History::merge));
    output
        .lostTries()
        .forEach(
            one -> histories.merge(one.cell().id(), History.ofLost(one.attempt()), History::merge));
    return site.starts - before;
  }

  Agenda agenda(String... rerun) {
    return new Agenda(
        study.sweep(limits),
        Map.copyOf(histories),
        Rerun.of(List.of(rerun)),
        CellFilter.ALL,
        study.builds(site.version),
        speedFactor);
  }

  Snapshot read() {
    return read(limits.time());
  }

  Snapshot read(Duration limit) {
    return Snapshot.of(
        study.manifest(limits, speedFactor), histories, limit, study.notes(site.version));
  }

  /** Over all cells. */
  Tally tally() {
    return read().grid().rows().stream().map(GridRow::tally).reduce(Tally::merge).orElseThrow();
  }

  List<AttemptStatus> statuses() {
    return read().cells().stream()
        .map(cell -> cell.verdict() == null ? null : cell.verdict().status())
        .toList();
  }

  List<AttemptStatus> cleanStatuses() {
    return study.sweep(limits).labels().stream()
        .map(
            cell ->
                study.byName().get(cell.algorithm()).run(cell, limits, site.version, 1).status())
        .toList();
  }
}
