package lexmapf.agenda;

import java.io.Serializable;
import lexmapf.outcome.Cell;

/** What a slot is to do next. */
public sealed interface Assignment extends Serializable {
  record RunCell(Cell cell) implements Assignment {}

  /** Keep the core, and ask again. */
  record Wait(long millis) implements Assignment {}

  /** Give the core back. */
  record Release() implements Assignment {}
}
