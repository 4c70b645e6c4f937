package lexmapf.spark;

import java.io.Serializable;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Outcome;

/** What runs cells on an executor. It is broadcast, so that the executor's slots share one. */
public interface CellRunner extends Serializable {
  Outcome run(Cell cell) throws InterruptedException;
}
