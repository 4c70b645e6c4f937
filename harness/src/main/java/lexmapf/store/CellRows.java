package lexmapf.store;

import lexmapf.outcome.CellLabel;
import org.apache.avro.Schema;

/** The label columns, which lead the manifest, outcomes and verdicts. */
final class CellRows {
  private CellRows() {}

  static ParquetRow encode(Schema schema, CellLabel cell) {
    return ParquetRow.of(schema)
        .with("cell_id", cell.id())
        .with("instance_id", cell.instanceId())
        .with("map", cell.map())
        .with("scenario", cell.scenario())
        .with("scenario_set", cell.scenarioSet())
        .with("variant", cell.variant())
        .with("algorithm", cell.algorithm())
        .with("exact", cell.exact())
        .with("agents", cell.agents())
        .with("objectives", cell.objectives());
  }

  static CellLabel decode(ParquetRow row) {
    return new CellLabel(
        row.text("cell_id"),
        row.text("instance_id"),
        row.text("map"),
        row.text("scenario"),
        row.text("scenario_set"),
        row.text("variant"),
        row.text("algorithm"),
        row.get("exact", Boolean.class),
        row.get("agents", Integer.class),
        row.get("objectives", Integer.class));
  }
}
