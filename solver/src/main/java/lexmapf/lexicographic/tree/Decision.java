package lexmapf.lexicographic.tree;

import lexmapf.lexicographic.pricing.Toll;
import lexmapf.lexicographic.pricing.Tolls;
import lexmapf.lexicographic.pricing.Traveller;
import lexmapf.problem.Path;

/** A yes-or-no question about one agent's path. Its two answers split the plans in two. */
sealed interface Decision {

  Traveller agent();

  /** The answer for one of that agent's paths. */
  boolean holdsFor(Path path);

  /** Whether another agent's path is sure to collide if the answer is yes. */
  boolean excludes(Path other);

  /** Bans what the answer rules out for {@code traveller}. */
  void ban(boolean answer, Traveller traveller, Tolls tolls, Toll ban);

  /** Is it on this vertex at this time? */
  record Visits(Traveller agent, int vertex, int time) implements Decision {
    @Override
    public boolean holdsFor(Path path) {
      return path.at(time) == vertex;
    }

    @Override
    public boolean excludes(Path other) {
      return holdsFor(other);
    }

    @Override
    public void ban(boolean answer, Traveller traveller, Tolls tolls, Toll ban) {
      if (answer && traveller == agent) {
        tolls.requireVisit(vertex, time, ban);
      } else if (answer || traveller == agent) {
        tolls.onVertex(vertex, time, ban);
      }
    }
  }

  /** Has it parked by this time? This is the target split: if so, its goal is closed to others. */
  record ArrivesBy(Traveller agent, int time) implements Decision {
    @Override
    public boolean holdsFor(Path path) {
      return path.end() <= time;
    }

    @Override
    public boolean excludes(Path other) {
      return other.lastVisit(agent.goal()) >= time;
    }

    @Override
    public void ban(boolean answer, Traveller traveller, Tolls tolls, Toll ban) {
      if (answer && traveller == agent) {
        tolls.requireArrivalBy(time, ban);
      } else if (answer) {
        tolls.onVisitFrom(agent.goal(), time, ban);
      } else if (traveller == agent) {
        tolls.onArrivalBy(time, ban);
      }
    }
  }
}
