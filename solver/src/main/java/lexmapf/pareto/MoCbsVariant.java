package lexmapf.pareto;

import java.util.ArrayList;
import java.util.List;
import lexmapf.problem.Path;

/** MO-CBS: a node holds one plan, so each Pareto-optimal path of an agent gets its own node. */
final class MoCbsVariant implements Variant {

  @Override
  public List<AgentPaths> branches(AgentPaths result) {
    List<AgentPaths> branches = new ArrayList<>();
    for (Pair<Path> pair : result.pairs()) {
      branches.add(result.only(pair));
    }
    return branches;
  }

  /** For a list of one entry, the check on inserting the node does the same for less. */
  @Override
  public boolean skipsBeatenEntries(Factor current) {
    return false;
  }
}
