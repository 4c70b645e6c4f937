package lexmapf.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lexmapf.grid.HostRow;
import lexmapf.grid.Warning;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Limits;
import lexmapf.simulation.Program.Kind;
import lexmapf.simulation.Site.Host;
import org.junit.jupiter.api.Test;

/** Sweeps of 240 cells of each algorithm, on simulated hosts that are broken, slow or lossy. */
class UnequalHostsTest {
  private static final int SCENARIOS = 60;
  private static final int SEEDS = 12;
  private static final Program PLAIN = new Program("plain", Kind.ONE_SHOT, 1);
  private static final Program OURS = new Program("ours", Kind.EXACT, 2);
  private static final Program FLAKY = new Program("flaky", Kind.FLAKY, 3);
  private static final Host GOOD = Host.sound("good");
  private static final Host BAD = new Host("bad", 0, 1, 0, Set.of("plain", "flaky"));

  @Test
  void soundHostsGiveNoWarning() {
    Bench bench =
        new Bench(1, List.of(OURS, PLAIN), SCENARIOS, GOOD, Host.sound("b"), Host.sound("c"));
    bench.study =
        new Study(
            "clean",
            bench.study.programs(),
            SCENARIOS,
            SCENARIOS,
            4,
            Set.of(AttemptStatus.TIMEOUT, AttemptStatus.PARTIAL));
    bench.sweep();

    assertThat(bench.read().warnings()).isEmpty();
  }

  @Test
  void aBrokenHostLosesItsResultsOfThatAlgorithmAlone() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Bench bench = new Bench(seed, List.of(OURS, PLAIN), SCENARIOS, BAD, GOOD);
      bench.sweep();

      assertThat(bench.statuses()).isEqualTo(bench.cleanStatuses());
      assertThat(bench.read().hosts())
          .extracting(HostRow::host, HostRow::faultyFor, host -> host.successes() > 0)
          .containsExactly(tuple("bad", List.of("plain"), true), tuple("good", List.of(), true));
      assertThat(bench.read().warnings())
          .singleElement()
          .asString()
          .contains("faulty_host", "plain failed on bad");
      assertThat(bench.agenda().left()).isZero();
    }
  }

  @Test
  void oneSoundHostAmongBrokenOnesIsEnough() {
    Host[] hosts =
        IntStream.range(0, 6)
            .mapToObj(k -> k == 5 ? GOOD : new Host("bad-" + k, 0, 1, 0, BAD.brokenFor()))
            .toArray(Host[]::new);
    for (int seed = 0; seed < SEEDS; seed++) {
      Bench bench = new Bench(seed, List.of(PLAIN), SCENARIOS, hosts);
      bench.sweep();

      assertThat(IntStream.range(0, 240).filter(differing(bench.statuses(), bench.cleanStatuses())))
          .as("seed " + seed)
          .isEmpty();
    }
  }

  @Test
  void aHostThatBreaksLosesItsSuccessesToo() {
    Bench bench = new Bench(1, List.of(PLAIN), SCENARIOS, BAD.repaired(), GOOD);
    bench.sweepUntil(60);
    bench.site.hosts = List.of(BAD, GOOD);
    bench.sweep();

    HostRow bad = bench.read().hosts().get(0);
    assertThat(bad.successes()).isGreaterThan(10);
    assertThat(bench.read().cells())
        .allMatch(cell -> cell.verdict().attempt().host().equals("good"));
    assertThat(bench.statuses()).isEqualTo(bench.cleanStatuses());
  }

  @Test
  void aSolverThatCrashesAtRandomKeepsItsRateHoweverOftenItIsRerun() {
    int crashes = 0;
    int withBrokenHost = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Bench bench =
          new Bench(seed, List.of(FLAKY), SCENARIOS, GOOD, Host.sound("b"), Host.sound("c"));
      assertThat(bench.sweep()).as("few controls").isLessThan(360);
      List<AttemptStatus> first = bench.statuses();
      bench.sweep("failed");
      bench.sweep("failed");

      assertThat(bench.statuses()).isEqualTo(first);
      assertThat(bench.read().warnings()).extracting(Warning::kind).containsExactly("fault_stands");
      crashes += Collections.frequency(first, AttemptStatus.CRASHED);

      Bench broken = new Bench(seed, List.of(FLAKY), SCENARIOS, BAD, GOOD);
      broken.sweep();
      withBrokenHost += Collections.frequency(broken.statuses(), AttemptStatus.CRASHED);
    }

    // Three standard deviations.
    assertThat(crashes / (240.0 * SEEDS)).isCloseTo(0.5, within(0.028));
    assertThat(withBrokenHost / (240.0 * SEEDS)).isCloseTo(0.5, within(0.028));
  }

  @Test
  void aRepairedHostGetsItsCellsAgain() {
    for (int scenarios : List.of(1, SCENARIOS)) {
      Bench bench = new Bench(1, List.of(new Program("plain", Kind.EXACT, 1)), scenarios, BAD);
      bench.sweep();
      bench.sweep("failed");
      assertThat(bench.statuses())
          .as("nothing shows whose fault it is")
          .containsOnly(AttemptStatus.CRASHED);

      bench.site.hosts = List.of(BAD.repaired());
      bench.sweep("failed");

      assertThat(bench.statuses()).isEqualTo(bench.cleanStatuses());
      assertThat(bench.tally().retried()).isEqualTo(4 * scenarios);
    }
  }

  @Test
  void aResumedSweepChecksTheFailuresThatItFinds() {
    Bench bench = new Bench(1, List.of(PLAIN), SCENARIOS, BAD);
    bench.sweepUntil(100);
    bench.site.hosts = List.of(GOOD);
    bench.sweep();

    assertThat(bench.statuses()).isEqualTo(bench.cleanStatuses());
  }

  @Test
  void cellsStayUnknownIfOnlyAFaultyHostIsLeft() {
    Bench bench = new Bench(1, List.of(PLAIN), SCENARIOS, BAD, GOOD);
    bench.sweepUntil(300);
    int known = bench.tally().known();
    bench.site.hosts = List.of(BAD);
    bench.sweep();

    assertThat(bench.tally().known()).isEqualTo(known).isLessThan(240);
    assertThat(bench.agenda().left()).isEqualTo(240 - known);
  }

  @Test
  void aSlowHostIsNamedAndCanBeLeftOutAfterwards() {
    Bench bench = new Bench(1, List.of(OURS), SCENARIOS, GOOD, new Host("slow", 0, 3, 0, Set.of()));
    bench.sweep();
    long moved =
        IntStream.range(0, 240).filter(differing(bench.statuses(), bench.cleanStatuses())).count();

    assertThat(bench.read().hosts().get(1).speed()).isCloseTo(1 / 3.0, within(0.01));
    Warning warning = bench.read().warnings().get(0);
    assertThat(warning.text())
        .contains("factor of 3.0", "slow: slow", "cells of ours", "--speed-factor");
    assertThat(bound(warning)).isGreaterThanOrEqualTo(100.0 * moved / 240).isGreaterThan(10);

    bench.speedFactor = 1.5;
    bench.sweep();

    assertThat(bench.statuses()).isEqualTo(bench.cleanStatuses());
    assertThat(bench.read().warnings()).isEmpty();
  }

  @Test
  void aSweepWithinASpeedFactorGivesASlowHostOneCellForEachSlot() {
    Bench bench = new Bench(1, List.of(OURS), SCENARIOS, GOOD, new Host("slow", 0, 3, 0, Set.of()));
    bench.speedFactor = 1.5;
    bench.sweep();

    assertThat(bench.statuses()).isEqualTo(bench.cleanStatuses());
    assertThat(bench.read().hosts().get(1)).matches(slow -> slow.tooSlow() && slow.attempts() <= 4);
  }

  @Test
  void lostTriesAreStoredAndTheirTiltIsBounded() {
    Bench bench = new Bench(1, List.of(FLAKY), SCENARIOS, new Host("paused", 0, 1, 0.3, Set.of()));
    int starts = bench.sweep();
    long repeated =
        bench.read().cells().stream()
            .filter(cell -> cell.verdict() != null && !cell.history().lostTries().isEmpty())
            .count();

    HostRow host = bench.read().hosts().get(0);
    assertThat(host.lostTries()).isEqualTo(starts - host.attempts()).isGreaterThan(50);
    assertThat(bench.read().warnings())
        .filteredOn(warning -> warning.kind().equals("lost_tries"))
        .singleElement()
        .matches(warning -> warning.algorithm().equals("flaky"))
        .extracting(UnequalHostsTest::bound)
        .isEqualTo(Math.ceil(1000.0 * repeated / 240) / 10);
  }

  @Test
  void aStoppedSweepOfASteadySolverGivesNoWarning() {
    Bench bench = new Bench(1, List.of(OURS), 2, GOOD);
    bench.sweepUntil(3);
    bench.sweep();

    assertThat(bench.read().hosts().get(0).lostTries()).isEqualTo(2);
    assertThat(bench.read().warnings()).isEmpty();
  }

  @Test
  void aClockThatIsBehindBringsBackNoOldBuild() {
    Bench bench =
        new Bench(1, List.of(OURS), 20, GOOD, new Host("behind", -3_600_000, 1, 0, Set.of()));
    bench.sweep();
    bench.site.version++;
    assertThat(bench.read().warnings())
        .singleElement()
        .asString()
        .contains("80 of 80 cells of ours", "--rerun stale");

    bench.sweep("stale");

    assertThat(bench.tally().solverBuilds()).containsExactly("jar-1");
    assertThat(bench.read().warnings()).isEmpty();
  }

  @Test
  void aRerunWithMoreMemoryResumesAndReplacesOnlyWhatLackedIt() {
    Bench bench = new Bench(1, List.of(PLAIN), SCENARIOS, GOOD);
    bench.limits = new Limits(bench.limits.time(), Program.LITTLE_MEMORY);
    bench.sweep();
    bench.limits = new Limits(bench.limits.time(), Program.MUCH_MEMORY);
    int failed = bench.agenda("failed").left();

    bench.sweepUntil(9, "failed");

    assertThat(bench.agenda("failed").left()).isEqualTo(failed - 9);
    assertThat(bench.read().warnings()).extracting(Warning::kind).containsExactly("less_memory");
    assertThat(bench.sweep("failed")).isEqualTo(failed - 9);
    assertThat(bench.statuses()).isEqualTo(bench.cleanStatuses());
  }

  private static IntPredicate differing(List<?> some, List<?> others) {
    return index -> some.get(index) != others.get(index);
  }

  private static double bound(Warning warning) {
    return Double.parseDouble(warning.text().replaceAll(".*at most ([\\d.]+) points.*", "$1"));
  }
}
