package lexmapf.pareto.joint;

import lexmapf.problem.Path;
import org.jspecify.annotations.Nullable;

/** A path for each of some agents. Entries of a joint list share the part that came before. */
public record JointPath(int agent, Path path, @Nullable JointPath earlier) {

  /** The start of every selection, which selects nothing. */
  public static final JointPath NONE = new JointPath(-1, Path.of(0), null);

  /** Writes each selected path at its agent's index. */
  public void writeTo(Path[] paths) {
    for (JointPath link = this; link.earlier != null; link = link.earlier) {
      paths[link.agent] = link.path;
    }
  }
}
