package lexmapf.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexmapf.pareto.apex.ApexPathPair;
import lexmapf.pareto.joint.JointPath;
import lexmapf.pareto.variant.Variant;
import lexmapf.problem.Path;
import lexmapf.search.Conflict;
import lexmapf.search.ConflictDetector;
import lexmapf.search.Deadline;

/**
 * Records every collision-free entry of a joint list, not only the head. Neighbouring entries
 * mostly collide in the same few places, so those are tried before a full scan.
 */
final class EagerUpdate {
  private static final int REMEMBERED = 16;

  private final Variant variant;
  private final Solutions solutions;
  private final ConflictDetector detector;
  private final Deadline deadline;
  private final Path[] paths;

  /** Conflicts found lately, the last one to recur first. */
  private final List<Conflict> recent = new ArrayList<>();

  EagerUpdate(
      Variant variant,
      Solutions solutions,
      ConflictDetector detector,
      int agents,
      Deadline deadline) {
    this.variant = variant;
    this.solutions = solutions;
    this.detector = detector;
    this.deadline = deadline;
    paths = new Path[agents];
  }

  /** The entries that are left once the solutions stand for the collision-free ones. */
  List<ApexPathPair<JointPath>> colliding(List<ApexPathPair<JointPath>> entries) {
    List<ApexPathPair<JointPath>> left = new ArrayList<>();
    for (ApexPathPair<JointPath> entry : entries) {
      deadline.tick();
      entry.representative.writeTo(paths);
      if (repeatsConflict()) {
        left.add(entry);
      } else if (variant.storesCoveredPlans() || !solutions.absorbIfCovered(entry.apex)) {
        Conflict conflict = detector.first(Arrays.asList(paths));
        if (conflict == null) {
          solutions.record(entry, Arrays.asList(paths));
        } else {
          remember(conflict);
          left.add(entry);
        }
      }
    }
    return left;
  }

  private boolean repeatsConflict() {
    for (int i = 0; i < recent.size(); i++) {
      Conflict conflict = recent.get(i);
      Path first = paths[conflict.first()];
      Path second = paths[conflict.second()];
      int time = conflict.onFirst().time();
      if (first.at(time) == second.at(time)
          || (first.at(time) == second.at(time - 1) && first.at(time - 1) == second.at(time))) {
        if (i > 0) {
          recent.add(0, recent.remove(i));
        }
        return true;
      }
    }
    return false;
  }

  private void remember(Conflict conflict) {
    if (recent.size() == REMEMBERED) {
      recent.remove(REMEMBERED - 1);
    }
    recent.add(0, conflict);
  }
}
