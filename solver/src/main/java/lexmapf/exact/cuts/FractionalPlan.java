package lexmapf.exact.cuts;

import java.util.ArrayList;
import java.util.List;
import lexmapf.search.Deadline;
import lexmapf.search.LongIntMap;
import lexmapf.singleagent.SearchAgent;

/** A fractional plan, and where its paths collide. */
public final class FractionalPlan {
  /**
   * Two columns of different agents, the first with the lower index, that are on one vertex at
   * {@code time} or swap in the step to it.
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
  }

  private final List<WeightedPath> columns;
  private final List<List<WeightedPath>> byAgent = new ArrayList<>();
  private final List<Encounter> encounters = new ArrayList<>();
  private final LongIntMap encounterIndex = new LongIntMap();

  /** {@code scratch} has a zero for each vertex, and is left so. */
  public FractionalPlan(List<WeightedPath> columns, int[] scratch, Deadline deadline) {
    this.columns = columns;
    int end = 0;
    for (WeightedPath column : columns) {
      while (byAgent.size() <= column.agent().index()) {
        byAgent.add(new ArrayList<>());
      }
      byAgent.get(column.agent().index()).add(column);
      end = Math.max(end, column.path().end());
    }
    // Each vertex heads a list, through next, of the columns on it. They count from 1.
    int[] next = new int[columns.size() + 1];
    int[] before = new int[columns.size() + 1];
    int[] now = new int[columns.size() + 1];
    for (int time = 0; time <= end; time++) {
      deadline.tick(columns.size() / 16);
      for (int i = 1; i < now.length; i++) {
        before[i] = now[i];
        now[i] = columns.get(i - 1).path().at(time);
        for (int j = scratch[now[i]]; j > 0; j = next[j]) {
          add(i, j, time);
        }
        for (int j = time > 0 && before[i] != now[i] ? scratch[before[i]] : 0; j > 0; j = next[j]) {
          if (before[j] == now[i]) {
            add(i, j, time);
          }
        }
        next[i] = scratch[now[i]];
        scratch[now[i]] = i;
      }
      for (int i = 1; i < now.length; i++) {
        scratch[now[i]] = 0;
      }
    }
  }

  private void add(int i, int j, int time) {
    WeightedPath a = columns.get(i - 1);
    WeightedPath b = columns.get(j - 1);
    if (a.agent().index() > b.agent().index()) {
      add(j, i, time);
    } else if (a.agent() != b.agent()) {
      long key = ((long) a.agent().index() << 32) | b.agent().index();
      if (encounterIndex.get(key) == LongIntMap.ABSENT) {
        encounterIndex.put(key, encounters.size());
        encounters.add(new Encounter(a.agent(), b.agent(), new ArrayList<>()));
      }
      encounters.get(encounterIndex.get(key)).collisions().add(new Collision(a, b, time));
    }
  }

  public List<WeightedPath> columns() {
    return columns;
  }

  public List<WeightedPath> of(SearchAgent agent) {
    return agent.index() < byAgent.size() ? byAgent.get(agent.index()) : List.of();
  }

  public List<Encounter> encounters() {
    return encounters;
  }

  /** The total weight of the columns that a cut covers. */
  public double load(Cut cut) {
    double sum = 0;
    for (WeightedPath column : columns) {
      sum += cut.covers(column.agent(), column.path()) ? column.weight() : 0;
    }
    return sum;
  }
}
