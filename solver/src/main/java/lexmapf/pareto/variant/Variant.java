package lexmapf.pareto.variant;

import java.util.ArrayList;
import java.util.List;
import lexmapf.pareto.apex.ApexPathPair;
import lexmapf.pareto.apex.ApproximationFactor;
import lexmapf.pareto.joint.AgentPaths;
import lexmapf.pareto.joint.JointPath;
import lexmapf.pareto.joint.MinkowskiSum;
import lexmapf.pareto.lowlevel.LowLevel;
import lexmapf.pareto.lowlevel.NamoaDr;
import lexmapf.pareto.lowlevel.TimeExpandedGraph;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;

/** The points at which the Pareto algorithms differ. The defaults are those of BB-MO-CBS. */
public sealed interface Variant permits EpsVariant, PexVariant, KVariant, MoCbsVariant {

  /** 1 + eps at the start. */
  default ApproximationFactor initialFactor() {
    return ApproximationFactor.ONE;
  }

  /** Whether a solution can come not to cover its own apex, so that eps has to rise. */
  default boolean raisesFactor() {
    return false;
  }

  default LowLevel lowLevel(TimeExpandedGraph space, Deadline deadline, Findings findings) {
    return new NamoaDr(space, /* countsConflicts= */ false, deadline, findings);
  }

  /** Cuts down a low-level result or the solutions. */
  default <T> List<ApexPathPair<T>> limit(List<ApexPathPair<T>> pairs, Deadline deadline) {
    return pairs;
  }

  /** The parts that get a node each, out of one agent's low-level result. */
  default List<AgentPaths> branches(AgentPaths result) {
    return List.of(result);
  }

  /**
   * The entries that one round of building a joint list keeps.
   *
   * @param replanned whether the round adds an agent that was just planned around the others
   */
  default List<ApexPathPair<JointPath>> thin(
      MinkowskiSum combinations, boolean replanned, Deadline deadline) {
    List<ApexPathPair<JointPath>> kept = new ArrayList<>();
    while (combinations.next()) {
      ApexPathPair<JointPath> entry = combinations.current();
      combinations.keep(entry.apex);
      kept.add(entry);
    }
    return limit(kept, deadline);
  }

  /**
   * Whether a child's list leaves out the entries that a solution's cost dominates. The node would
   * lose them when popped, and sorting them out first is far cheaper than comparing them.
   */
  default boolean skipsBeatenEntries(ApproximationFactor current) {
    return true;
  }

  /** Whether a plan whose apex a solution covers is stored all the same, until the search ends. */
  default boolean storesCoveredPlans() {
    return false;
  }

  /** Whether a new solution absorbs those whose apex it covers. */
  default boolean evictsCoveredApexes() {
    return false;
  }
}
