package lexmapf.exact.cuts;

import java.util.ArrayList;
import java.util.List;
import lexmapf.exact.simplex.Tolerances;
import lexmapf.problem.Path;
import lexmapf.search.Deadline;
import lexmapf.search.LongIntMap;
import lexmapf.singleagent.SearchAgent;

/** A mix of paths for each agent, and where those paths collide. */
public final class FractionalPlan {
  /**
   * Two paths of different agents, the first with the lower index, that are on one vertex at {@code
   * time} or swap in the step to it.
   */
  public record Collision(WeightedPath first, WeightedPath second, int time) {
    public boolean isSwap() {
      return first.path().at(time) != second.path().at(time);
    }
  }

  /** All collisions between two agents, by time. */
  public record Encounter(SearchAgent first, SearchAgent second, List<Collision> collisions) {
    boolean isBetween(WeightedPath ofFirst, WeightedPath ofSecond) {
      for (Collision collision : collisions) {
        if (collision.first == ofFirst && collision.second == ofSecond) {
          return true;
        }
      }
      return false;
    }

    /** A number that stands for the pair. */
    long key() {
      return pairKey(first, second);
    }
  }

  /**
   * More than a whole agent on a vertex, if {@code other} is the same one. Otherwise it is on the
   * edge between the two, in either direction, or waiting on {@code vertex}.
   *
   * @param pair the key of the two agents there, or {@link #CROWD}
   */
  record Overload(int vertex, int other, int time, long pair) {}

  private static final long CROWD = -1;

  private final List<WeightedPath> paths;
  private final List<List<WeightedPath>> byAgent = new ArrayList<>();
  private final List<Encounter> encounters = new ArrayList<>();
  private final List<Overload> overloads = new ArrayList<>();
  private final LongIntMap encounterIndex = new LongIntMap();

  /**
   * During the sweep each vertex heads a list, through next, of the paths on it, counted from 1.
   */
  private final int[] heads;

  private final int[] next;
  private final int[] before;
  private final int[] now;
  private final Path[] ways;
  private final int[] moving;
  private int movingCount;

  /** {@code scratch} has a zero for each vertex, and is left so. */
  public FractionalPlan(List<WeightedPath> paths, int[] scratch, Deadline deadline) {
    this.paths = paths;
    heads = scratch;
    next = new int[paths.size() + 1];
    before = new int[paths.size() + 1];
    now = new int[paths.size() + 1];
    ways = new Path[paths.size() + 1];
    moving = new int[paths.size()];
    for (WeightedPath path : paths) {
      while (byAgent.size() <= path.agent().index()) {
        byAgent.add(new ArrayList<>());
      }
      byAgent.get(path.agent().index()).add(path);
      moving[movingCount] = movingCount + 1;
      movingCount++;
      ways[movingCount] = path.path();
    }
    try {
      for (int time = 0; movingCount > 0; time++) {
        deadline.tick(movingCount / 3);
        sweep(time);
      }
    } finally {
      for (int i = 1; i < now.length; i++) {
        heads[now[i]] = 0;
      }
    }
  }

  /** A path that has ended stays in the list of its goal, and is not looked at again. */
  private void sweep(int time) {
    for (int m = 0; m < movingCount; m++) {
      int i = moving[m];
      before[i] = now[i];
      now[i] = ways[i].at(time);
      link(i);
    }
    for (int m = 0; m < movingCount && time > 0; m++) {
      int i = moving[m];
      if (next[i] > 0) {
        findOnVertex(i, time);
      }
      if (before[i] < now[i] && heads[before[i]] > 0) {
        findOnEdge(i, time);
      }
    }
    for (int m = movingCount - 1; m >= 0; m--) {
      heads[now[moving[m]]] = next[moving[m]];
    }
    int kept = 0;
    for (int m = 0; m < movingCount; m++) {
      int i = moving[m];
      if (ways[i].end() > time) {
        moving[kept++] = i;
      } else {
        before[i] = now[i];
        link(i);
      }
    }
    movingCount = kept;
  }

  private void link(int i) {
    next[i] = heads[now[i]];
    heads[now[i]] = i;
  }

  private void findOnVertex(int i, int time) {
    double load = paths.get(i - 1).weight();
    for (int j = next[i]; j > 0; j = next[j]) {
      add(paths.get(i - 1), paths.get(j - 1), time);
      load += paths.get(j - 1).weight();
    }
    if (heads[now[i]] == i && load > 1 + Tolerances.VIOLATION) {
      overloads.add(new Overload(now[i], now[i], time, onlyPair(now[i], now[i])));
    }
  }

  private void findOnEdge(int i, int time) {
    int from = before[i];
    int to = now[i];
    double load = 0;
    for (int j = heads[from]; j > 0; j = next[j]) {
      if (before[j] == to) {
        add(paths.get(i - 1), paths.get(j - 1), time);
        load += paths.get(j - 1).weight();
      }
    }
    boolean lastOnEdge = load > 0;
    for (int j = next[i]; lastOnEdge && j > 0; j = next[j]) {
      lastOnEdge = before[j] != from;
    }
    if (lastOnEdge) {
      double waitingAtStart = load(from, from);
      double waitingAtEnd = load(to, to);
      if (load + load(from, to) + Math.max(waitingAtStart, waitingAtEnd)
          > 1 + Tolerances.VIOLATION) {
        overloads.add(
            waitingAtStart > waitingAtEnd
                ? new Overload(from, to, time, onlyPair(from, to))
                : new Overload(to, from, time, onlyPair(from, to)));
      }
    }
  }

  /** The pair of agents on two vertices, or {@link #CROWD} if there are more. */
  private long onlyPair(int vertex, int other) {
    SearchAgent first = paths.get(heads[vertex] - 1).agent();
    SearchAgent second = first;
    for (int head : new int[] {heads[vertex], heads[other]}) {
      for (int j = head; j > 0; j = next[j]) {
        SearchAgent agent = paths.get(j - 1).agent();
        if (second == first) {
          second = agent;
        } else if (agent != first && agent != second) {
          return CROWD;
        }
      }
    }
    return pairKey(first, second);
  }

  private double load(int from, int to) {
    double load = 0;
    for (int j = heads[to]; j > 0; j = next[j]) {
      load += before[j] == from ? paths.get(j - 1).weight() : 0;
    }
    return load;
  }

  private void add(WeightedPath a, WeightedPath b, int time) {
    if (a.agent().index() > b.agent().index()) {
      add(b, a, time);
    } else if (a.agent() != b.agent()) {
      long key = pairKey(a.agent(), b.agent());
      int index = encounterIndex.get(key);
      if (index == LongIntMap.ABSENT) {
        index = encounters.size();
        encounterIndex.put(key, index);
        encounters.add(new Encounter(a.agent(), b.agent(), new ArrayList<>()));
      }
      encounters.get(index).collisions().add(new Collision(a, b, time));
    }
  }

  static long pairKey(SearchAgent one, SearchAgent other) {
    int low = Math.min(one.index(), other.index());
    return ((long) low << Integer.SIZE) | Math.max(one.index(), other.index());
  }

  public List<WeightedPath> of(SearchAgent agent) {
    return agent.index() < byAgent.size() ? byAgent.get(agent.index()) : List.of();
  }

  public List<Encounter> encounters() {
    return encounters;
  }

  List<Overload> overloads() {
    return overloads;
  }

  /** The total weight of the paths that a cut on particular agents covers. */
  double load(Cut cut) {
    double sum = 0;
    for (SearchAgent agent : cut.agents()) {
      for (WeightedPath path : of(agent)) {
        sum += cut.covers(agent, path.route()) ? path.weight() : 0;
      }
    }
    return sum;
  }
}
