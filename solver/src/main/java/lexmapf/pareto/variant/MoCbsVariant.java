package lexmapf.pareto.variant;

import java.util.ArrayList;
import java.util.List;
import lexmapf.pareto.apex.ApexPathPair;
import lexmapf.pareto.apex.ApproximationFactor;
import lexmapf.pareto.joint.AgentPaths;
import lexmapf.problem.Path;

/** MO-CBS: a node holds one plan, so each Pareto-optimal path of an agent gets its own node. */
public final class MoCbsVariant implements Variant {

  @Override
  public List<AgentPaths> branches(AgentPaths result) {
    List<AgentPaths> branches = new ArrayList<>();
    for (ApexPathPair<Path> pair : result.pairs()) {
      branches.add(result.only(pair));
    }
    return branches;
  }

  /** For a list of one entry, the check on inserting the node does the same for less. */
  @Override
  public boolean skipsBeatenEntries(ApproximationFactor current) {
    return false;
  }
}
