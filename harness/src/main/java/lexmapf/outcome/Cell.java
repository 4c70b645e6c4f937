package lexmapf.outcome;

import java.io.Serializable;

/** One point of a sweep, with all that is needed to run it. */
public record Cell(CellLabel label, InstanceArguments problem, SolverSpec solver)
    implements Serializable {
  public String id() {
    return label.id();
  }
}
