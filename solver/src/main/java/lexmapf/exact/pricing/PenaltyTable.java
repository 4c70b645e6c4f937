package lexmapf.exact.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexmapf.search.LongIntMap;
import org.jspecify.annotations.Nullable;

/**
 * Where and when one agent's penalties lie. It is filled before a search, and read by {@link
 * PenaltyCounter}.
 *
 * <p>A penalty that depends on a path's past has one bit in that path's <em>pending</em> mask, set
 * while the path may still have to pay it. Such penalties beyond the 64th are left out, which can
 * only lower a path's price, so bounds stay valid.
 */
public final class PenaltyTable {
  /** What lies on one vertex at one time. */
  static final class Spot {
    /** The tubes that hold it. */
    long inside;

    @Nullable Charge charges;
  }

  /** A penalty on the steps that come from one vertex, or from anywhere if that is -1. */
  record Charge(int from, Penalty penalty, @Nullable Charge next) {}

  /** A penalty tied to a time, to a vertex unless that is -1, and perhaps to a pending bit. */
  record Timed(int vertex, int time, Penalty penalty, long bit) {}

  /** A penalty on the paths that cost at most so much in the first objective. */
  record Level(long cost, Penalty penalty) {}

  /** For each vertex, a bit for each time, modulo 64, at which something may lie on it. */
  final long[] busy;

  final List<Timed> fromTimeOn = new ArrayList<>();
  final List<Timed> required = new ArrayList<>();
  final List<Timed> arrivingBy = new ArrayList<>();
  final List<Level> levels = new ArrayList<>();
  final Penalty[] byBit = new Penalty[Long.SIZE];
  @Nullable Timed latestArrival;
  long pendingAtStart;

  /** For each time, the tubes that open, those that are open and those that close. */
  long[] windows = new long[3 * 64];

  /** The last time that differs from all later ones. */
  int horizon;

  private final LongIntMap spotIndex = new LongIntMap();
  private final List<Spot> spots = new ArrayList<>();
  private int[] busyVertices = new int[64];
  private int busyCount;
  private int bits;

  public PenaltyTable(int vertexCount) {
    busy = new long[vertexCount];
  }

  public void clear() {
    while (busyCount > 0) {
      busy[busyVertices[--busyCount]] = 0;
    }
    Arrays.fill(windows, 0, 3 * horizon + 3, 0);
    spotIndex.clear();
    spots.clear();
    fromTimeOn.clear();
    required.clear();
    arrivingBy.clear();
    levels.clear();
    latestArrival = null;
    pendingAtStart = 0;
    horizon = 0;
    bits = 0;
  }

  /** Charges being on a vertex at a time, parked or not. */
  public void onVertex(int vertex, int time, Penalty penalty) {
    onMove(-1, vertex, time, penalty);
  }

  /** Charges the move that reaches {@code to} at {@code time}. */
  public void onMove(int from, int to, int time, Penalty penalty) {
    Spot spot = spot(to, time);
    spot.charges = new Charge(from, penalty, spot.charges);
  }

  /** Charges, once only, being on another agent's goal at {@code time} or later. */
  public void onVisitFrom(int vertex, int time, Penalty penalty) {
    long[] amount = penalty.amount();
    boolean ban = amount != null && amount.length == 0;
    if (ban || bits < Long.SIZE) {
      long bit = ban ? 0 : takeBit(penalty);
      pendingAtStart |= bit;
      mark(vertex, -1L, time);
      fromTimeOn.add(new Timed(vertex, time, penalty, bit));
    }
  }

  /** Charges following a tube. */
  public void onTube(Tube tube, Penalty penalty) {
    if (bits < Long.SIZE) {
      long bit = takeBit(penalty);
      for (int time = tube.firstTime(); time <= tube.lastTime(); time++) {
        for (int vertex : tube.layer(time)) {
          spot(vertex, time).inside |= bit;
        }
        windows[3 * time + 1] |= bit;
      }
      windows[3 * tube.firstTime()] |= bit;
      windows[3 * tube.lastTime() + 2] |= bit;
    }
  }

  /** Charges a last arrival at {@code time} or earlier. */
  public void onArrivalBy(int time, Penalty penalty) {
    extendTo(time);
    arrivingBy.add(new Timed(-1, time, penalty, 0));
  }

  /** Charges a path whose own cost in the first objective is at most {@code cost}. */
  public void onFirstCostUpTo(long cost, Penalty penalty) {
    levels.add(new Level(cost, penalty));
  }

  /** Bans a last arrival after {@code time}. */
  public void requireArrivalBy(int time, Penalty ban) {
    extendTo(time);
    if (latestArrival == null || time < latestArrival.time()) {
      latestArrival = new Timed(-1, time, ban, 0);
    }
  }

  /** Bans being anywhere else at {@code time}. */
  public void requireVisit(int vertex, int time, Penalty ban) {
    extendTo(time);
    required.add(new Timed(vertex, time, ban, 0));
  }

  @Nullable Spot find(int vertex, int time) {
    int index = spotIndex.get(key(vertex, time));
    return index == LongIntMap.ABSENT ? null : spots.get(index);
  }

  private Spot spot(int vertex, int time) {
    Spot spot = find(vertex, time);
    if (spot == null) {
      spot = new Spot();
      spotIndex.put(key(vertex, time), spots.size());
      spots.add(spot);
      mark(vertex, 1L << time, time);
    }
    return spot;
  }

  private void mark(int vertex, long times, int time) {
    extendTo(time);
    if (busy[vertex] == 0) {
      if (busyCount == busyVertices.length) {
        busyVertices = Arrays.copyOf(busyVertices, 2 * busyCount);
      }
      busyVertices[busyCount++] = vertex;
    }
    busy[vertex] |= times;
  }

  private void extendTo(int time) {
    horizon = Math.max(horizon, time);
    if (3 * time + 3 > windows.length) {
      windows = Arrays.copyOf(windows, 6 * time + 6);
    }
  }

  private long takeBit(Penalty penalty) {
    byBit[bits] = penalty;
    return 1L << bits++;
  }

  private static long key(int vertex, int time) {
    return ((long) time << 32) | vertex;
  }
}
