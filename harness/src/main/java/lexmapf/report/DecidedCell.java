package lexmapf.report;

import lexmapf.grid.Verdict;
import lexmapf.outcome.CellLabel;
import lexmapf.text.Messages;
import org.jspecify.annotations.Nullable;

/** A cell with its verdict and the detail of the attempt behind it. Unknown cells have neither. */
record DecidedCell(CellLabel label, @Nullable Verdict verdict, Detail detail) {

  /** The instance in words. */
  String instance() {
    return "%s, %s, %s, %s%s"
        .formatted(
            label.map(),
            label.scenario(),
            Messages.count(label.agents(), "agent"),
            Messages.count(label.objectives(), "objective"),
            label.variant().isEmpty() ? "" : ", " + label.variant());
  }
}
