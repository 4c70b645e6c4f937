package lexmapf.exact.cuts;

import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.exact.pricing.Tube;
import lexmapf.search.Route;
import lexmapf.singleagent.SearchAgent;

/** A yes-or-no question about one agent's path. Its two answers split the plans in two. */
public sealed interface Decision {
  SearchAgent agent();

  /** The answer for one of that agent's paths. */
  boolean holdsFor(Route route);

  /** Whether an answer allows any agent this path. */
  boolean allows(boolean answer, SearchAgent member, Route route);

  /** Bans just what {@link #allows} does not. */
  void ban(boolean answer, SearchAgent member, PenaltyTable penalties, Penalty ban);

  /** Is it on this vertex at this time? */
  record Visits(SearchAgent agent, int vertex, int time) implements Decision {
    @Override
    public boolean holdsFor(Route route) {
      return route.path().at(time) == vertex;
    }

    @Override
    public boolean allows(boolean answer, SearchAgent member, Route route) {
      return member == agent ? holdsFor(route) == answer : !(answer && holdsFor(route));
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

  /** Does it follow its tube? If so, the other agent, whose tube is blocked by it, does not. */
  record Follows(SearchAgent agent, Tube tube, SearchAgent other, Tube otherTube)
      implements Decision {
    @Override
    public boolean holdsFor(Route route) {
      return tube.isFollowedBy(route.path());
    }

    @Override
    public boolean allows(boolean answer, SearchAgent member, Route route) {
      return member == agent
          ? holdsFor(route) == answer
          : !(answer && member == other && otherTube.isFollowedBy(route.path()));
    }

    @Override
    public void ban(boolean answer, SearchAgent member, PenaltyTable penalties, Penalty ban) {
      if (answer && member == agent) {
        penalties.requireTube(tube, ban);
      } else if (member == (answer ? other : agent)) {
        penalties.onTube(answer ? otherTube : tube, ban);
      }
    }
  }

  /** Has it parked by this time? This is the target split: if so, its goal is closed to others. */
  record ArrivesBy(SearchAgent agent, int time) implements Decision {
    @Override
    public boolean holdsFor(Route route) {
      return route.path().end() <= time;
    }

    @Override
    public boolean allows(boolean answer, SearchAgent member, Route route) {
      return member == agent
          ? holdsFor(route) == answer
          : !(answer && route.path().lastVisit(agent.goal()) >= time);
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
