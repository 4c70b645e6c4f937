package lexmapf.anytime;

import lexmapf.exact.joint.JointSearch;
import lexmapf.problem.Plan;
import lexmapf.singleagent.SearchContext;

/**
 * Solves a puzzle outright, by joint search. With only a few free vertices no agent can be planned
 * again by itself, but the agents then have few configurations.
 */
final class TightSearch {
  private static final int SUCCESSORS_PER_STEP = 256;

  private final SearchContext context;
  private final JointSearch search;
  private long successors;

  static boolean suits(SearchContext context) {
    return JointSearch.isSmall(context, context.agents().size());
  }

  TightSearch(SearchContext context) {
    this.context = context;
    search = new JointSearch(context, context.agents());
  }

  boolean hasEnded() {
    return search.isDone() || search.isAbandoned();
  }

  void step() {
    successors += SUCCESSORS_PER_STEP;
    search.advanceTo(successors);
    Plan optimum = search.plan();
    if (optimum != null) {
      context.findings().improve(optimum);
      context.findings().lowerBound(optimum.cost());
    }
  }
}
