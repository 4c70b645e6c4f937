package lexmapf.anytime;

import java.math.BigDecimal;
import lexmapf.problem.Instance;
import lexmapf.search.Algorithm;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * The anytime solver. It finds a plan if there is one, and improves it in lexicographic order until
 * the limit. Its lower bound is the sum of the agents' costs when alone, so it ends by itself only
 * if no agent need give way, if the instance is tiny, if it comes within the allowed gap, or if
 * there is no plan.
 */
public final class LexLns implements Algorithm {
  private final @Nullable BigDecimal gap;
  private final long seed;

  public LexLns(@Nullable BigDecimal gap) {
    this(gap, AnytimeSearch.DEFAULT_SEED);
  }

  /** With a gap, it ends once (cost - bound) / cost is at most that in the first objective. */
  public LexLns(@Nullable BigDecimal gap, long seed) {
    this.gap = gap;
    this.seed = seed;
  }

  @Override
  public void search(Instance instance, Deadline deadline, Findings findings) {
    findings.concludeWithin(gap);
    SearchContext context = new SearchContext(instance, deadline, findings);
    AnytimeSearch search = new AnytimeSearch(context, seed, true);
    while (true) {
      search.step();
    }
  }
}
