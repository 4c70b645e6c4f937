package lexmapf.lexicographic;

import java.util.Set;
import lexmapf.problem.Instance;
import lexmapf.search.Algorithm;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;

/** The entry point of the tuned solver. It has no technique yet, and runs the plain tree. */
public final class LcbsPlus implements Algorithm {
  public LcbsPlus(Set<Technique> without) {}

  @Override
  public void search(Instance instance, Deadline deadline, Findings findings) {
    new Lcbs().search(instance, deadline, findings);
  }
}
