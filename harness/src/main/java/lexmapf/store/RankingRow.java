package lexmapf.store;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A row of the table {@code ranking}. */
public record RankingRow(
    int rank,
    boolean settled,
    String algorithm,
    Mean success,
    Mean completion,
    @Nullable Double suboptimality,
    int commonInstances) {
  /** A mean reach, and what it would be if every unknown cell achieved the measure. */
  public record Mean(double agents, double most, boolean censored) {}

  ParquetRow encode(double limitSeconds) {
    ParquetRow row =
        ParquetRow.of(Schemas.RANKING)
            .with("rank", rank)
            .with("settled", settled)
            .with("algorithm", algorithm)
            .with("time_limit_seconds", limitSeconds)
            .with("suboptimality", suboptimality)
            .with("common_instances", commonInstances);
    Map.of("success", success, "completion", completion)
        .forEach(
            (name, mean) ->
                row.with(name + "_reach", mean.agents)
                    .with(name + "_reach_most", mean.most)
                    .with(name + "_censored", mean.censored));
    return row;
  }
}
