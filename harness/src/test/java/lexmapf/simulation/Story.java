package lexmapf.simulation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import lexmapf.agenda.Agenda;
import lexmapf.agenda.CellFilter;
import lexmapf.agenda.Rerun;
import lexmapf.grid.History;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.simulation.Program.Kind;
import lexmapf.simulation.Site.Host;
import lexmapf.store.Manifest;

/**
 * One seeded history of a results folder: a user who changes the sweep, its limits, its solvers and
 * its hosts, reruns cells, and is interrupted and repeats the command.
 */
final class Story {
  static final List<Duration> TIME_LIMITS =
      Stream.of(2, 4, 8, 16).map(Duration::ofSeconds).toList();

  private static final int COMMANDS = 5;
  private static final int MOST_INTERRUPTIONS = 2;
  private static final long HOUR_MILLIS = 3_600_000;
  private static final List<Set<AttemptStatus>> SKIPPING =
      List.of(
          Set.of(),
          Set.of(),
          Set.of(AttemptStatus.TIMEOUT),
          Set.of(AttemptStatus.TIMEOUT, AttemptStatus.PARTIAL),
          Set.of(AttemptStatus.TIMEOUT, AttemptStatus.PARTIAL, AttemptStatus.OUT_OF_MEMORY));
  private static final List<List<String>> RERUNS =
      List.of(
          List.of(),
          List.of(),
          List.of("failed"),
          List.of("timeout"),
          List.of("partial"),
          List.of("timeout", "partial"),
          List.of("stale"),
          List.of("inferred"),
          List.of("solved", "crashed"),
          List.of("stale", "failed", "inferred"));

  final Site site;
  final double speedFactor;
  Study study;
  Limits limits;
  Rerun rerun = Rerun.of(List.of());
  CellFilter filter = CellFilter.ALL;

  /** Whether the last command ran to its end. */
  boolean finished = true;

  /** The outcomes of the last command, over all its interruptions. */
  final List<Outcome> ofThisCommand = new ArrayList<>();

  private final Random random;
  private final List<Program> programs;
  private int commands;
  private int interruptions;

  /** Stories with the same {@code studySeed} have the same solvers and instances. */
  Story(int studySeed, int seed, int scenarioNames) {
    Random ofStudy = new Random(new SplittableRandom(studySeed).nextLong());
    Kind twins = pick(ofStudy, List.of(Kind.EXACT, Kind.ONE_SHOT, Kind.ANYTIME));
    programs =
        List.of(
            new Program("old", twins, 1),
            new Program("other", pick(ofStudy, List.of(Kind.values())), 2),
            new Program("new", twins, 1));
    random = new Random(new SplittableRandom(~seed).nextLong());
    study =
        new Study(
            "study-" + studySeed,
            programs.subList(0, 2 + random.nextInt(2)),
            2,
            scenarioNames,
            3 + random.nextInt(2),
            pick(random, SKIPPING));
    limits = new Limits(pick(random, TIME_LIMITS), Program.LITTLE_MEMORY);
    List<Host> hosts = new ArrayList<>(List.of(Host.sound("sound")));
    boolean slow = random.nextInt(8) == 0;
    if (slow || random.nextBoolean()) {
      Set<String> broken =
          !slow && random.nextInt(3) == 0 ? Set.of(pick(random, programs).name()) : Set.of();
      hosts.add(
          new Host(
              slow ? "slow" : "second",
              (random.nextInt(3) - 1) * HOUR_MILLIS,
              slow ? 3 : 1,
              random.nextInt(3) * 0.1,
              broken));
    }
    speedFactor = slow ? 1.5 : Double.POSITIVE_INFINITY;
    site = new Site(random, hosts);
  }

  boolean isOver() {
    return finished && commands == COMMANDS;
  }

  Manifest manifest() {
    return study.manifest(limits, speedFactor);
  }

  /** Gives the next command, or the last one again if that was interrupted. */
  Site.Output sweep(Map<String, History> stored) {
    if (finished) {
      if (commands++ > 0) {
        changePlans();
      }
      interruptions = 0;
      ofThisCommand.clear();
    }
    boolean interrupted = interruptions++ < MOST_INTERRUPTIONS && random.nextInt(3) == 0;
    Agenda agenda =
        new Agenda(
            study.sweep(limits), stored, rerun, filter, study.builds(site.version), speedFactor);
    Site.Output output =
        site.work(
            agenda,
            study.byName(),
            limits,
            interrupted ? 1 + random.nextInt(10) : Integer.MAX_VALUE);
    ofThisCommand.addAll(output.outcomes());
    finished = output.finished();
    return output;
  }

  Duration anyLimit() {
    return pick(random, TIME_LIMITS);
  }

  private void changePlans() {
    if (random.nextInt(3) == 0) {
      study =
          new Study(
              study.name(),
              programs,
              Math.min(3, study.scenarios() + random.nextInt(2)),
              study.names(),
              Math.min(5, study.mostAgents() + random.nextInt(2)),
              random.nextInt(3) == 0 ? pick(random, SKIPPING) : study.skipAfter());
    }
    Duration time = random.nextBoolean() ? anyLimit() : limits.time();
    limits = new Limits(time, random.nextInt(6) == 0 ? Program.MUCH_MEMORY : limits.memoryBytes());
    site.version += random.nextInt(5) == 0 ? 1 : 0;
    if (random.nextInt(5) == 0) {
      site.hosts = site.hosts.stream().map(Host::repaired).toList();
    }
    rerun = Rerun.of(pick(random, RERUNS));
    filter =
        random.nextInt(5) == 0
            ? new CellFilter(Set.of(), Set.of("old"), Set.of(2, 3), Set.of())
            : CellFilter.ALL;
  }

  private static <T> T pick(Random random, List<T> values) {
    return values.get(random.nextInt(values.size()));
  }
}
