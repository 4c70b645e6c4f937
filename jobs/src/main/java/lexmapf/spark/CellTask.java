package lexmapf.spark;

import java.io.Serializable;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import org.apache.spark.TaskKilledException;
import org.apache.spark.broadcast.Broadcast;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** What an executor does with a partition, which holds one cell. */
final class CellTask extends AbstractFunction1<Iterator<Cell>, Outcome> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Broadcast<ShippedRunner> runner;
  private final Limits limits;

  CellTask(Broadcast<ShippedRunner> runner, Limits limits) {
    this.runner = runner;
    this.limits = limits;
  }

  @Override
  public Outcome apply(Iterator<Cell> partition) {
    try {
      return runner.value().get().run(partition.next(), limits);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new TaskKilledException("cancelled");
    }
  }
}
