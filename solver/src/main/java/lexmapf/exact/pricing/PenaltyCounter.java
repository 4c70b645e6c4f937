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
  private static final int NOWHERE = -2;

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

  /** For each vertex, the bits of the traversals under way that a step on it breaks off. */
  private final long[] doorOf;

  private final List<int[]> markedDoors = new ArrayList<>();

  private final long[] allowedAt;

  final LevelCounter levels;
  private final LandmarkCounter landmarks;

  private PenaltyTable shared = new PenaltyTable();
  private PenaltyTable own = shared;
  private int tubeCount;
  private int traversalCount;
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

  /** Whether tubes now confine the agent, and the mark of the vertices that are in all of them. */
  private boolean confined;

  private long allowed;
  private int waypoint;

  PenaltyCounter(Graph vertices, LeadingCosts leading) {
    int vertexCount = vertices.vertexCount();
    landmarks = new LandmarkCounter(vertices);
    levels = new LevelCounter(leading);
    markedAt = new long[vertexCount];
    insideOf = new long[vertexCount];
    doorOf = new long[vertexCount];
    allowedAt = new long[vertexCount];
    visitsOf = new long[vertexCount];
    firstStep = new int[vertexCount];
  }

  /** Of {@code forAll}, only the penalties on steps count. */
  void begin(PenaltyTable forAll, PenaltyTable forAgent, int objectives) {
    clearDoors();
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
      byBit[i] = own.tubes.get(i).penalty();
      bans |= byBit[i].isBan() ? 1L << i : 0;
    }
    traversalCount = Math.min(own.traversals.size(), (BITS - tubeCount) / 2);
    for (int i = 0; i < 2 * traversalCount; i++) {
      byBit[tubeCount + i] = own.traversals.get(i / 2).penalty();
    }
    for (int i = 0; i < traversalCount; i++) {
      int[] doors = own.traversals.get(i).traversal().way().doors;
      for (int door : doors) {
        doorOf[door] |= 2L << (tubeCount + 2 * i);
      }
      markedDoors.add(doors);
    }
    landmarks.clear();
    firstVisitBit = tubeCount + 2 * traversalCount;
    for (int i = 0; i < own.landmarks.size() && firstVisitBit < BITS; i++) {
      byBit[firstVisitBit] = own.landmarks.get(i).penalty();
      landmarks.lay(own.landmarks.get(i).landmark(), 1L << firstVisitBit++);
    }
  }

  private void clearDoors() {
    for (int[] doors : markedDoors) {
      for (int door : doors) {
        doorOf[door] = 0;
      }
    }
    markedDoors.clear();
  }

  List<Penalty> touched() {
    return touched;
  }

  /** The bits of the traversals that can no longer begin. */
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
    for (int i = 0; i < traversalCount; i++) {
      lay(own.traversals.get(i).traversal(), 1L << (tubeCount + 2 * i), time);
    }
    for (int i = 0, bit = firstVisitBit; i < own.visits.size(); i++) {
      PenaltyTable.OnVisit visit = own.visits.get(i);
      if (visit.penalty().isBan()) {
        if (time >= visit.firstTime()) {
          lay(
              new PenaltyTable.OnStep(
                  PenaltyTable.ANYWHERE, visit.vertex(), visit.penalty(), null));
        }
      } else if (bit < BITS) {
        byBit[bit] = visit.penalty();
        lay(visit, 1L << bit++, time);
      }
    }
    confined = false;
    if (own.within != null) {
      confine(time <= own.within.lastTime() ? own.within.layer(time) : new int[0]);
    }
    for (int i = 0; i < own.required.size(); i++) {
      Tube tube = own.required.get(i);
      if (time >= tube.firstTime() && time <= tube.lastTime()) {
        confine(tube.layer(time));
      }
    }
    waypoint = NONE;
    for (int i = 0; i < own.waypoints.size(); i++) {
      PenaltyTable.Waypoint required = own.waypoints.get(i);
      if (required.time() == time) {
        waypoint = waypoint == NONE || waypoint == required.vertex() ? required.vertex() : NOWHERE;
      }
    }
  }

  /** Whether a step on the vertex may now cost a penalty. */
  boolean isMarked(int vertex) {
    return markedAt[vertex] == moment;
  }

  /** False if the vertex is now outside a tube that the agent must keep to. */
  boolean allows(int vertex) {
    return !confined || allowedAt[vertex] == allowed;
  }

  private void confine(int[] vertices) {
    for (int vertex : vertices) {
      allowedAt[vertex] = allows(vertex) ? allowed + 1 : 0;
    }
    allowed++;
    confined = true;
  }

  /** The pending bits that stand for bans. */
  long bans() {
    return bans;
  }

  /** Adds a step's penalties to {@code price}. Returns the new pending mask, or {@link #BANNED}. */
  long step(int from, int to, long pendingBefore, long[] price) {
    if ((waypoint != NONE && waypoint != to) || !allows(to)) {
      return BANNED;
    }
    long pending = pendingBefore | opening;
    if ((pendingBefore & landmarks.all()) != 0) {
      pending &= ~landmarks.metBy(from, to);
    }
    pending &= traversalCount == 0 ? -1L : ~doorOf[to];
    return markedAt[to] == moment ? stepOnMarked(from, to, pending, price) : pending & ~narrowing;
  }

  private long stepOnMarked(int from, int to, long pendingBefore, long[] price) {
    for (int i = firstStep[to]; i != NONE; i = nextStep[i]) {
      if (steps[i].from() == PenaltyTable.ANYWHERE || steps[i].from() == from) {
        touch(steps[i].penalty());
        if (steps[i].penalty().isBan()) {
          return BANNED;
        }
        steps[i].penalty().addTo(price, 0, depth);
      }
    }
    long pending = pendingBefore & (insideOf[to] | ~narrowing);
    long due = pending & (closing | visitsOf[to]);
    if ((due & bans) != 0) {
      return BANNED;
    }
    for (long left = due; left != 0; left &= left - 1) {
      byBit[Long.numberOfTrailingZeros(left)].addTo(price, 0, depth);
    }
    return traversalCount == 0 ? pending & ~due : traverse(from, to, pending & ~due, price);
  }

  /**
   * Adds the tubes that an agent goes on to follow by parking, its missed landmarks and its levels.
   * False if parking then is banned.
   */
  boolean park(int goal, int arrival, long pending, long freeCost, long[] price) {
    for (int i = 0; i < tubeCount; i++) {
      Tube tube = own.tubes.get(i).tube();
      if ((tube.firstTime() > arrival || (pending >>> i & 1) != 0)
          && tube.holdsFrom(goal, arrival + 1)) {
        if (byBit[i].isBan()) {
          return false;
        }
        byBit[i].addTo(price, 0, depth);
      }
    }
    for (int i = 0; i < own.required.size(); i++) {
      if (!own.required.get(i).holdsFrom(goal, arrival + 1)) {
        return false;
      }
    }
    for (long left = pending & landmarks.all(); left != 0; left &= left - 1) {
      byBit[Long.numberOfTrailingZeros(left)].addTo(price, 0, depth);
    }
    levels.charge(freeCost, price, depth);
    return true;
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

  /** A traversal has two bits: one while it may still begin, and the next while it is under way. */
  private void lay(Traversal traversal, long mayBegin, int time) {
    opening |= time == 0 ? mayBegin : 0;
    if (time > traversal.entersBy() + 1) {
      narrowing |= mayBegin;
      lapsed |= mayBegin;
    }
    mark(traversal.way().entry);
    mark(traversal.way().inside);
    mark(traversal.way().exit);
  }

  private long traverse(int from, int to, long pendingBefore, long[] price) {
    long pending = pendingBefore;
    for (int i = 0; i < traversalCount; i++) {
      Traversal traversal = own.traversals.get(i).traversal();
      long mayBegin = 1L << (tubeCount + 2 * i);
      long underWay = mayBegin << 1;
      if (to == traversal.way().exit && (pending & underWay) != 0 && now >= traversal.exitsFrom()) {
        own.traversals.get(i).penalty().addTo(price, 0, depth);
        pending &= ~(mayBegin | underWay);
      } else if (to == traversal.way().exit || to == traversal.way().entry) {
        pending &= ~underWay;
      } else if (to == traversal.way().inside
          && from == traversal.way().entry
          && (pending & mayBegin) != 0) {
        pending |= underWay;
      }
    }
    return pending;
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
