package lexmapf.lexicographic.cuts;

import java.util.ArrayList;
import java.util.List;
import lexmapf.lexicographic.pricing.Traveller;
import lexmapf.search.Deadline;
import lexmapf.search.LongIntMap;

/** A fractional plan, and where its paths collide. */
public final class Flow {
  /**
   * Two shares of different agents, the first with the lower index, that are on one vertex at
   * {@code time} or swap in the step to it.
   */
  public record Collision(Share first, Share second, int time) {
    public boolean isSwap() {
      return first.path().at(time) != second.path().at(time);
    }
  }

  /** All collisions between two agents, by time. */
  public record Encounter(Traveller first, Traveller second, List<Collision> collisions) {
    boolean isBetween(Share ofFirst, Share ofSecond) {
      for (Collision collision : collisions) {
        if (collision.first == ofFirst && collision.second == ofSecond) {
          return true;
        }
      }
      return false;
    }
  }

  private final List<Share> shares;
  private final List<List<Share>> byAgent = new ArrayList<>();
  private final List<Encounter> encounters = new ArrayList<>();
  private final LongIntMap encounterIndex = new LongIntMap();

  /** {@code scratch} has a zero for each vertex, and is left so. */
  public Flow(List<Share> shares, int[] scratch, Deadline deadline) {
    this.shares = shares;
    int end = 0;
    for (Share share : shares) {
      while (byAgent.size() <= share.traveller().index()) {
        byAgent.add(new ArrayList<>());
      }
      byAgent.get(share.traveller().index()).add(share);
      end = Math.max(end, share.path().end());
    }
    // Each vertex heads a list, through next, of the shares on it. They count from 1.
    int[] next = new int[shares.size() + 1];
    int[] before = new int[shares.size() + 1];
    int[] now = new int[shares.size() + 1];
    for (int time = 0; time <= end; time++) {
      deadline.tick(shares.size() / 16);
      for (int i = 1; i < now.length; i++) {
        before[i] = now[i];
        now[i] = shares.get(i - 1).path().at(time);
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
    Share a = shares.get(i - 1);
    Share b = shares.get(j - 1);
    if (a.traveller().index() > b.traveller().index()) {
      add(j, i, time);
    } else if (a.traveller() != b.traveller()) {
      long key = ((long) a.traveller().index() << 32) | b.traveller().index();
      if (encounterIndex.get(key) == LongIntMap.ABSENT) {
        encounterIndex.put(key, encounters.size());
        encounters.add(new Encounter(a.traveller(), b.traveller(), new ArrayList<>()));
      }
      encounters.get(encounterIndex.get(key)).collisions().add(new Collision(a, b, time));
    }
  }

  public List<Share> shares() {
    return shares;
  }

  public List<Share> of(Traveller traveller) {
    return traveller.index() < byAgent.size() ? byAgent.get(traveller.index()) : List.of();
  }

  public List<Encounter> encounters() {
    return encounters;
  }

  /** The total weight of the shares that a cut covers. */
  public double load(Cut cut) {
    double sum = 0;
    for (Share share : shares) {
      sum += cut.covers(share.traveller(), share.path()) ? share.weight() : 0;
    }
    return sum;
  }
}
