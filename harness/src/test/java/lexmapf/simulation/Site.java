package lexmapf.simulation;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import lexmapf.agenda.Agenda;
import lexmapf.agenda.Assignment;
import lexmapf.agenda.Scheduler;
import lexmapf.agenda.Slot;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Environment;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;

/** Simulated hosts, which work through a real scheduler, and a log of what truly happened. */
final class Site {
  private static final long EPOCH_MILLIS = 1_800_000_000_000L;
  private static final long LONGEST_MILLIS = Duration.ofDays(10).toMillis();
  private static final int SLOTS_PER_HOST = 2;

  /**
   * One machine.
   *
   * @param skewMillis how far its clock is ahead
   * @param lossRate the share of its tries that a fault spoils
   * @param brokenFor the programs that crash on it at once
   */
  record Host(
      String name, long skewMillis, double slowness, double lossRate, Set<String> brokenFor) {
    static Host sound(String name) {
      return new Host(name, 0, 1, 0, Set.of());
    }

    Host repaired() {
      return new Host(name, skewMillis, slowness, lossRate, Set.of());
    }
  }

  /** A try that measured something, as only the simulation knows it. */
  record Fact(
      String attemptId,
      int version,
      Limits limits,
      Host host,
      boolean broken,
      boolean unlucky,
      boolean control) {}

  /** What one command leaves to be stored. */
  record Output(List<Outcome> outcomes, List<Outcome> lostTries, boolean finished) {}

  /** A slot, and the try that it will hand in. Without an outcome, a busy one dies. */
  private record Turn(
      long millis, Slot slot, Host host, boolean busy, Outcome outcome, Fact fact) {}

  List<Host> hosts;
  int version;

  /** By cell id, oldest first. */
  final Map<String, List<Fact>> facts = new HashMap<>();

  /** The tries that the hosts have started. */
  int starts;

  private final Random random;
  private long clock;
  private long slotIds;

  Site(Random random, List<Host> hosts) {
    this.random = random;
    this.hosts = hosts;
  }

  /** Runs an agenda to its end, or until {@code mostTries} have ended. */
  Output work(Agenda agenda, Map<String, Program> programs, Limits limits, int mostTries) {
    List<Outcome> outcomes = new ArrayList<>(agenda.takeInferred());
    Scheduler scheduler =
        new Scheduler(agenda, new Scheduler.Policy(4, Duration.ofSeconds(20)), () -> clock);
    PriorityQueue<Turn> turns =
        new PriorityQueue<>(
            Comparator.comparingLong(Turn::millis).thenComparingLong(turn -> turn.slot.id()));
    for (Host host : hosts) {
      for (int slot = 0; slot < SLOTS_PER_HOST; slot++) {
        turns.add(idle(clock + random.nextInt(10), newSlot(host), host));
      }
    }
    long deadline = clock + LONGEST_MILLIS;
    Map<String, Fact> handedIn = new HashMap<>();
    boolean anyWork = agenda.left() > 0;
    for (int ended = 0; anyWork && scheduler.left() > 0 && ended < mostTries; ) {
      Turn turn = turns.remove();
      clock = turn.millis;
      if (clock > deadline) {
        throw new AssertionError("the sweep does not end");
      }
      ended += turn.busy ? 1 : 0;
      if (turn.busy && turn.outcome == null) {
        scheduler.slotEnded(turn.slot.id(), "its executor was lost");
        turns.add(idle(clock + 1000, newSlot(turn.host), turn.host));
        continue;
      }
      if (turn.fact != null) {
        handedIn.put(turn.fact.attemptId, turn.fact);
      }
      if (scheduler.next(turn.slot, turn.outcome) instanceof Assignment.RunCell run) {
        turns.add(start(turn, run.cell(), programs.get(run.cell().label().algorithm()), limits));
      } else {
        long nextEnd = turns.stream().filter(Turn::busy).mapToLong(Turn::millis).min().orElse(0);
        turns.add(idle(Math.max(clock + 1000, nextEnd), turn.slot, turn.host));
      }
    }
    boolean finished = !anyWork || scheduler.left() == 0;
    scheduler.stop();
    scheduler.takeSettled().forEach(settled -> outcomes.add(settled.outcome()));
    outcomes.forEach(outcome -> log(outcome, handedIn.get(outcome.attemptId())));
    return new Output(outcomes, scheduler.takeLostTries(), finished);
  }

  private void log(Outcome outcome, Fact fact) {
    if (fact != null) {
      facts
          .computeIfAbsent(outcome.cell().id(), id -> new ArrayList<>())
          .add(
              new Fact(
                  fact.attemptId,
                  fact.version,
                  fact.limits,
                  fact.host,
                  fact.broken,
                  fact.unlucky,
                  outcome.order().control()));
    }
  }

  private Turn start(Turn turn, Cell cell, Program program, Limits limits) {
    starts++;
    Host host = turn.host;
    boolean broken = host.brokenFor.contains(program.name());
    boolean unlucky = program.kind() == Program.Kind.FLAKY && random.nextBoolean();
    Program.Run run =
        broken || unlucky
            ? Program.Run.crash(0.02)
            : program.run(cell.label(), limits, version, host.slowness);
    Environment where =
        new Environment(
            host.name,
            "cpu",
            "jvm",
            program.build(version),
            (0.97 + 0.06 * random.nextDouble()) / host.slowness);
    long millis = (long) (1000 * run.seconds()) + 1;
    if (random.nextDouble() < host.lossRate) {
      Outcome lost = random.nextBoolean() ? null : Outcome.lost(cell, limits, "paused", where);
      return new Turn(
          clock + 1 + (long) (random.nextDouble() * millis), turn.slot, host, true, lost, null);
    }
    Outcome outcome =
        program.outcome(
            run, cell, limits, Instant.ofEpochMilli(EPOCH_MILLIS + clock + host.skewMillis), where);
    return new Turn(
        clock + millis,
        turn.slot,
        host,
        true,
        outcome,
        new Fact(outcome.attemptId(), version, limits, host, broken, unlucky, false));
  }

  private Slot newSlot(Host host) {
    return new Slot(++slotIds, host.name, host.name, "executor of " + host.name);
  }

  private static Turn idle(long millis, Slot slot, Host host) {
    return new Turn(millis, slot, host, false, null, null);
  }
}
