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
        .with("objectives", cell.objectives())
        .with("map_id", cell.mapId().isEmpty() ? null : cell.mapId())
        .with("scenario_id", cell.scenarioId().isEmpty() ? null : cell.scenarioId())
        .with("seed", cell.seed());
  }

  static CellLabel decode(ParquetRow row) {
    return new CellLabel(
        row.text("cell_id"),
        row.text("instance_id"),
        row.name("map"),
        row.name("scenario"),
        row.name("scenario_set"),
        row.name("variant"),
        row.name("algorithm"),
        row.get("exact", Boolean.class),
        row.get("agents", Integer.class),
        row.get("objectives", Integer.class),
        row.name("map_id"),
        row.name("scenario_id"),
        row.optional("seed", Long.class::cast));
  }
}
