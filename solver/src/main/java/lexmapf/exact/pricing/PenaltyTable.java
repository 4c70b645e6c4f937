package lexmapf.exact.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where and when penalties lie. It is filled before a search, which only reads it. */
public final class PenaltyTable {
  static final int FOR_EVER = Integer.MAX_VALUE;

  static final int ANYWHERE = -1;

  /** A penalty on the steps into a vertex from one other, or from {@link #ANYWHERE}. */
  record OnStep(int from, int to, Penalty penalty, @Nullable OnStep next) {
    boolean isMadeByParkingOn(int goal) {
      return to == goal && (from == ANYWHERE || from == goal);
    }
  }

  /** A penalty that is paid once, for being on a vertex at some time or later. */
  record OnVisit(int vertex, int firstTime, Penalty penalty) {}

  record OnTraversal(Traversal traversal, Penalty penalty) {}

  record OnTube(Tube tube, Penalty penalty) {}

  /** A penalty on a last arrival at this time or earlier. */
  record OnArrival(int time, Penalty penalty) {}

  /** A penalty on the paths that cost at most so much in the free objectives. */
  record OnLevel(long cost, Penalty penalty) {}

  record OnMissing(Landmark landmark, Penalty penalty) {}

  record StepEvent(OnStep step, int time) {}

  record Waypoint(int vertex, int time) {}

  final List<OnVisit> visits = new ArrayList<>();
  final List<OnTraversal> traversals = new ArrayList<>();
  final List<OnTube> tubes = new ArrayList<>();
  final List<OnArrival> arrivals = new ArrayList<>();
  final List<OnLevel> levels = new ArrayList<>();
  final List<OnMissing> landmarks = new ArrayList<>();
  final List<Waypoint> waypoints = new ArrayList<>();
  final List<Tube> required = new ArrayList<>();
  final List<Threshold> thresholds = new ArrayList<>();

  /** The events that a path may meet by parking. What they cost depends on its past. */
  final List<OnArrival> arrivalEvents = new ArrayList<>();

  final List<StepEvent> stepEvents = new ArrayList<>();

  /** All but the penalties on steps. A search's result depends on each of them. */
  final List<Penalty> others = new ArrayList<>();

  int latestArrival = FOR_EVER;
  @Nullable Tube within;

  /** The last time that differs from all later ones. */
  int horizon;

  private @Nullable OnStep[] stepsByTime = new OnStep[64];

  public void clear() {
    Arrays.fill(stepsByTime, 0, Math.min(stepsByTime.length, horizon + 1), null);
    thresholds.clear();
    arrivalEvents.clear();
    stepEvents.clear();
    visits.clear();
    traversals.clear();
    tubes.clear();
    arrivals.clear();
    levels.clear();
    landmarks.clear();
    waypoints.clear();
    required.clear();
    others.clear();
    latestArrival = FOR_EVER;
    within = null;
    horizon = 0;
  }

  /** Charges being on a vertex at a time, parked or not. */
  public void onVertex(int vertex, int time, Penalty penalty) {
    onStep(ANYWHERE, vertex, time, penalty);
  }

  /** Charges the step that reaches {@code to} at {@code time}. A parked agent counts as waiting. */
  public void onStep(int from, int to, int time, Penalty penalty) {
    if (time >= stepsByTime.length) {
      stepsByTime = Arrays.copyOf(stepsByTime, 2 * time);
    }
    OnStep step = new OnStep(from, to, penalty, stepsByTime[time]);
    stepsByTime[time] = step;
    if (penalty.threshold != null) {
      stepEvents.add(new StepEvent(step, time));
      penalty.liesUntil(time);
    }
    horizon = Math.max(horizon, time);
  }

  /** Charges, once only, being on another agent's goal at {@code time} or later. */
  public void onVisitFrom(int vertex, int time, Penalty penalty) {
    visits.add(new OnVisit(vertex, time, penalty));
    penalty.liesUntil(FOR_EVER);
    note(time, penalty);
  }

  /** Charges, once only, making a traversal. */
  public void onTraversal(Traversal traversal, Penalty penalty) {
    traversals.add(new OnTraversal(traversal, penalty));
    penalty.liesUntil(FOR_EVER);
    note(Math.max(traversal.entersBy() + 1, traversal.exitsFrom()), penalty);
  }

  /** Charges or bans following a tube. Bans come first, as a search may leave out the last. */
  public void onTube(Tube tube, Penalty penalty) {
    tubes.add(penalty.isBan() ? 0 : tubes.size(), new OnTube(tube, penalty));
    penalty.liesUntil(tube.lastTime());
    note(tube.lastTime(), penalty);
  }

  /** Charges a last arrival at {@code time} or earlier. */
  public void onArrivalBy(int time, Penalty penalty) {
    (penalty.threshold == null ? arrivals : arrivalEvents).add(new OnArrival(time, penalty));
    penalty.liesUntil(time);
    note(time, penalty);
  }

  /** Charges a path whose own cost in the free objectives is at most {@code cost}. */
  public void onFreeCostUpTo(long cost, Penalty penalty) {
    levels.add(new OnLevel(cost, penalty));
    note(0, penalty);
  }

  /** Charges a path that takes none of a landmark's edges. */
  public void onMissing(Landmark landmark, Penalty penalty) {
    landmarks.add(new OnMissing(landmark, penalty));
    penalty.liesUntil(FOR_EVER);
    note(0, penalty);
  }

  /**
   * Charges, once only, meeting {@code needed} events: 1 or 2. An event is whatever the penalty
   * returned is then laid on, which must not be a level.
   */
  public Penalty onEvents(int needed, Penalty penalty) {
    Threshold threshold = new Threshold(penalty, needed > 1);
    thresholds.add(threshold);
    note(0, penalty);
    return threshold.event;
  }

  /** Bans a last arrival after {@code time}. */
  public void requireArrivalBy(int time, Penalty ban) {
    latestArrival = Math.min(latestArrival, time);
    note(time, ban);
  }

  /** Bans being anywhere else at {@code time}. */
  public void requireVisit(int vertex, int time, Penalty ban) {
    waypoints.add(new Waypoint(vertex, time));
    note(time, ban);
  }

  /** Bans being outside a tube at any of its times, parked or not. */
  public void requireTube(Tube tube, Penalty ban) {
    required.add(tube);
    note(tube.lastTime(), ban);
  }

  /** Bans leaving a tube that starts at time 0, or outlasting it, before the last arrival. */
  public void requireWithin(Tube tube, Penalty ban) {
    within = tube;
    requireArrivalBy(tube.lastTime(), ban);
  }

  /** Whether an agent that parks then stays in all the tubes that it must keep to. */
  boolean allowsParking(int goal, int arrival) {
    for (int i = 0; i < required.size(); i++) {
      if (!required.get(i).holdsFrom(goal, arrival + 1)) {
        return false;
      }
    }
    return true;
  }

  /** Counts the events that a path with these pending bits meets by parking then. */
  void incurParkingEvents(int goal, int arrival, long pendingBefore, long[] price, int depth) {
    long pending = pendingBefore;
    for (int i = 0; i < arrivalEvents.size(); i++) {
      OnArrival event = arrivalEvents.get(i);
      pending = arrival <= event.time ? event.penalty.incur(pending, price, depth) : pending;
    }
    for (int i = 0; i < stepEvents.size(); i++) {
      StepEvent event = stepEvents.get(i);
      if (event.time > arrival && event.step.isMadeByParkingOn(goal)) {
        pending = event.step.penalty.incur(pending, price, depth);
      }
    }
  }

  @Nullable OnStep stepsAt(int time) {
    return time < stepsByTime.length ? stepsByTime[time] : null;
  }

  private void note(int time, Penalty penalty) {
    horizon = Math.max(horizon, time);
    others.add(penalty);
  }
}
