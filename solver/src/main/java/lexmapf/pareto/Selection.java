package lexmapf.pareto;

import lexmapf.problem.Path;
import org.jspecify.annotations.Nullable;

/** A path for each of some agents. Entries of a joint list share the part that came before. */
record Selection(int agent, Path path, @Nullable Selection earlier) {

  /** The start of every selection, which selects nothing. */
  static final Selection NONE = new Selection(-1, Path.of(0), null);

  /** Writes each selected path at its agent's index. */
  void writeTo(Path[] paths) {
    for (Selection link = this; link.earlier != null; link = link.earlier) {
      paths[link.agent] = link.path;
    }
  }
}
