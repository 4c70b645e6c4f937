package lexmapf.exact.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexmapf.problem.Graph;
import lexmapf.singleagent.LeadingCosts;

/**
 * Adds up the penalties that steps incur during one search, a time step at a time, and notes which
 * had a part in it.
 *
 * <p>A penalty that depends on a path's past has one bit in that path's <em>pending</em> mask, set
 * while the path may still have to pay it. Such penalties beyond the 63rd are left out, which can
 * only lower a price, so bounds stay valid.
 */
final class PenaltyCounter {
  /** In place of a mask, for a step that is banned. The top bit is never used for a penalty. */
  static final long BANNED = Long.MIN_VALUE;

  private static final int BITS = Long.SIZE - 1;
  private static final int NONE = -1;

  private final List<Penalty> touched = new ArrayList<>();
  private final Penalty[] byBit = new Penalty[BITS];

  /** For each vertex on which something lies at the current time: its tubes, visits and steps. */
  private final long[] markedAt;

  private final long[] insideOf;
  private final long[] visitsOf;
  private final int[] firstStep;
  private PenaltyTable.OnStep[] steps = new PenaltyTable.OnStep[16];
  private int[] nextStep = new int[16];
  private int stepCount;

  final Confinement confinement;

  final LevelCounter levels;
  private final LandmarkCounter landmarks;
  private final TraversalCounter traversals;

  private PenaltyTable shared = new PenaltyTable();
  private PenaltyTable own = shared;
  private int tubeCount;
  private int firstVisitBit;
  private int now;
  private int depth;
  private long search;
  private long moment;

  /** The bits that the current time sets, clears outside their tubes, and ends by charging. */
  private long opening;

  private long narrowing;
  private long closing;
  private long lapsed;
  private long bans;

  PenaltyCounter(Graph vertices, LeadingCosts leading) {
    int vertexCount = vertices.vertexCount();
    landmarks = new LandmarkCounter(vertices);
    levels = new LevelCounter(leading);
    markedAt = new long[vertexCount];
    insideOf = new long[vertexCount];
    traversals = new TraversalCounter(vertexCount);
    confinement = new Confinement(vertexCount);
    visitsOf = new long[vertexCount];
    firstStep = new int[vertexCount];
  }

  /** Of {@code forAll}, only the penalties on steps count. */
  void begin(PenaltyTable forAll, PenaltyTable forAgent, int objectives) {
    shared = forAll;
    own = forAgent;
    depth = objectives;
    levels.begin(own.levels);
    search++;
    touched.clear();
    for (Penalty penalty : own.others) {
      touch(penalty);
    }
    tubeCount = Math.min(own.tubes.size(), BITS);
    bans = 0;
    for (int i = 0; i < tubeCount; i++) {
      long mask = assign(i, own.tubes.get(i).penalty());
      bans |= byBit[i].isBan() ? mask : 0;
    }
    int bit = traversals.begin(own.traversals, byBit, tubeCount);
    landmarks.clear();
    for (int i = 0; i < own.landmarks.size() && bit < BITS; i++) {
      landmarks.lay(own.landmarks.get(i).landmark(), assign(bit++, own.landmarks.get(i).penalty()));
    }
    for (Threshold threshold : own.thresholds) {
      boolean fits = bit + 2 <= BITS;
      threshold.unpaid = fits ? assign(bit++, threshold.penalty) : 0;
      threshold.metOne = fits && threshold.needsTwo ? assign(bit++, threshold.penalty) : 0;
    }
    firstVisitBit = bit;
  }

  private long assign(int bit, Penalty penalty) {
    byBit[bit] = penalty;
    return 1L << bit;
  }

  List<Penalty> touched() {
    return touched;
  }

  /** The bits of the traversals that can no longer begin, and of thresholds with no event left. */
  long lapsed() {
    return lapsed;
  }

  void touch(Penalty penalty) {
    if (penalty.touchedBy != search) {
      penalty.touchedBy = search;
      touched.add(penalty);
    }
  }

  /** Turns to the steps that end at this time. */
  void enter(int time) {
    moment++;
    now = time;
    stepCount = 0;
    opening = time == 0 ? landmarks.all() : 0;
    narrowing = 0;
    closing = 0;
    lapsed = 0;
    for (PenaltyTable.OnStep step = shared.stepsAt(time); step != null; step = step.next()) {
      lay(step);
    }
    for (PenaltyTable.OnStep step = own.stepsAt(time); step != null; step = step.next()) {
      lay(step);
    }
    for (int i = 0; i < tubeCount; i++) {
      lay(own.tubes.get(i).tube(), 1L << i, time);
    }
    for (int i = 0; i < traversals.count(); i++) {
      lay(traversals.get(i), traversals.mayBegin(i), time);
    }
    for (int i = 0; i < own.thresholds.size(); i++) {
      Threshold threshold = own.thresholds.get(i);
      opening |= time == 0 ? threshold.unpaid : 0;
      lapsed |= time > threshold.lastTime ? threshold.unpaid | threshold.metOne : 0;
    }
    narrowing |= lapsed;
    for (int i = 0, bit = firstVisitBit; i < own.visits.size(); i++) {
      PenaltyTable.OnVisit visit = own.visits.get(i);
      if (visit.penalty().isBan()) {
        if (time >= visit.firstTime()) {
          lay(
              new PenaltyTable.OnStep(
                  PenaltyTable.ANYWHERE, visit.vertex(), visit.penalty(), null));
        }
      } else if (bit < BITS) {
        lay(visit, assign(bit++, visit.penalty()), time);
      }
    }
    confinement.enter(own, time);
  }

  /** Whether a step on the vertex may now cost a penalty. */
  boolean isMarked(int vertex) {
    return markedAt[vertex] == moment;
  }

  /** The pending bits that stand for bans. */
  long bans() {
    return bans;
  }

  /** Adds a step's penalties to {@code price}. Returns the new pending mask, or {@link #BANNED}. */
  long step(int from, int to, long pendingBefore, long[] price) {
    if (!confinement.allows(to)) {
      return BANNED;
    }
    long pending = pendingBefore | opening;
    if ((pendingBefore & landmarks.all()) != 0) {
      pending &= ~landmarks.metBy(from, to);
    }
    pending &= ~traversals.brokenOffAt(to);
    return markedAt[to] == moment ? stepOnMarked(from, to, pending, price) : pending & ~narrowing;
  }

  private long stepOnMarked(int from, int to, long pendingBefore, long[] price) {
    long pending = pendingBefore & (insideOf[to] | ~narrowing);
    for (int i = firstStep[to]; i != NONE; i = nextStep[i]) {
      if (steps[i].from() == PenaltyTable.ANYWHERE || steps[i].from() == from) {
        touch(steps[i].penalty());
        if (steps[i].penalty().isBan()) {
          return BANNED;
        }
        pending = steps[i].penalty().incur(pending, price, depth);
      }
    }
    long due = pending & (closing | visitsOf[to]);
    if ((due & bans) != 0) {
      return BANNED;
    }
    return traversals.step(from, to, now, incur(due, pending, price), price, depth);
  }

  /** Adds what parking then incurs, beyond its {@link ArrivalPenalties}. False if it is banned. */
  boolean park(int goal, int arrival, long pendingBefore, long freeCost, long[] price) {
    long due = pendingBefore & landmarks.all();
    for (int i = 0; i < tubeCount; i++) {
      Tube tube = own.tubes.get(i).tube();
      boolean open = tube.firstTime() > arrival || (pendingBefore >>> i & 1) != 0;
      due |= open && tube.holdsFrom(goal, arrival + 1) ? 1L << i : 0;
    }
    if ((due & bans) != 0 || !own.allowsParking(goal, arrival)) {
      return false;
    }
    own.incurParkingEvents(goal, arrival, incur(due, pendingBefore, price), price, depth);
    levels.charge(freeCost, price, depth);
    return true;
  }

  private long incur(long due, long pendingBefore, long[] price) {
    long pending = pendingBefore;
    for (long left = due; left != 0; left &= left - 1) {
      pending = byBit[Long.numberOfTrailingZeros(left)].incur(pending, price, depth);
    }
    return pending & ~due;
  }

  /** Whether the penalties with these pending bits are 0 in the first {@code objectives}. */
  boolean isFreeIn(int objectives, long bits) {
    for (long left = bits; left != 0; left &= left - 1) {
      if (byBit[Long.numberOfTrailingZeros(left)].firstPaid < objectives) {
        return false;
      }
    }
    return true;
  }

  /** One objective of the sum of the penalties with these pending bits. */
  long pendingAmount(long bits, int objective) {
    long sum = 0;
    for (long left = bits; left != 0; left &= left - 1) {
      sum += byBit[Long.numberOfTrailingZeros(left)].amount(objective);
    }
    return sum;
  }

  private void lay(PenaltyTable.OnStep step) {
    if (stepCount == steps.length) {
      steps = Arrays.copyOf(steps, 2 * stepCount);
      nextStep = Arrays.copyOf(nextStep, 2 * stepCount);
    }
    mark(step.to());
    steps[stepCount] = step;
    nextStep[stepCount] = firstStep[step.to()];
    firstStep[step.to()] = stepCount++;
  }

  private void lay(Tube tube, long bit, int time) {
    if (time >= tube.firstTime() && time <= tube.lastTime()) {
      for (int vertex : tube.layer(time)) {
        mark(vertex);
        insideOf[vertex] |= bit;
      }
      narrowing |= bit;
      opening |= time == tube.firstTime() ? bit : 0;
      closing |= time == tube.lastTime() ? bit : 0;
    }
  }

  private void lay(PenaltyTable.OnVisit visit, long bit, int time) {
    opening |= time == 0 ? bit : 0;
    if (time >= visit.firstTime()) {
      mark(visit.vertex());
      visitsOf[visit.vertex()] |= bit;
    }
  }

  private void lay(Traversal traversal, long mayBegin, int time) {
    opening |= time == 0 ? mayBegin : 0;
    lapsed |= time > traversal.entersBy() + 1 ? mayBegin : 0;
    mark(traversal.way().entry);
    mark(traversal.way().inside);
    mark(traversal.way().exit);
  }

  private void mark(int vertex) {
    if (markedAt[vertex] != moment) {
      markedAt[vertex] = moment;
      insideOf[vertex] = 0;
      visitsOf[vertex] = 0;
      firstStep[vertex] = NONE;
    }
  }
}
