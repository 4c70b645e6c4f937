package lexmapf.exact.tree;

import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.problem.Path;
import lexmapf.singleagent.SearchAgent;

/** A yes-or-no question about one agent's path. Its two answers split the plans in two. */
sealed interface Decision {

  SearchAgent agent();

  /** The answer for one of that agent's paths. */
  boolean holdsFor(Path path);

  /** Whether another agent's path is sure to collide if the answer is yes. */
  boolean excludes(Path other);

  /** Bans what the answer rules out for {@code member}. */
  void ban(boolean answer, SearchAgent member, PenaltyTable penalties, Penalty ban);

  /** Is it on this vertex at this time? */
  record Visits(SearchAgent agent, int vertex, int time) implements Decision {
    @Override
    public boolean holdsFor(Path path) {
      return path.at(time) == vertex;
    }

    @Override
    public boolean excludes(Path other) {
      return holdsFor(other);
    }

    @Override
    public void ban(boolean answer, SearchAgent member, PenaltyTable penalties, Penalty ban) {
      if (answer && member == agent) {
        penalties.requireVisit(vertex, time, ban);
      } else if (answer || member == agent) {
        penalties.onVertex(vertex, time, ban);
      }
    }
  }

  /** Has it parked by this time? This is the target split: if so, its goal is closed to others. */
  record ArrivesBy(SearchAgent agent, int time) implements Decision {
    @Override
    public boolean holdsFor(Path path) {
      return path.end() <= time;
    }

    @Override
    public boolean excludes(Path other) {
      return other.lastVisit(agent.goal()) >= time;
    }

    @Override
    public void ban(boolean answer, SearchAgent member, PenaltyTable penalties, Penalty ban) {
      if (answer && member == agent) {
        penalties.requireArrivalBy(time, ban);
      } else if (answer) {
        penalties.onVisitFrom(agent.goal(), time, ban);
      } else if (member == agent) {
        penalties.onArrivalBy(time, ban);
      }
    }
  }
}
