package lexmapf.spark;

import lexmapf.agenda.Assignment;
import lexmapf.agenda.Slot;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.ThisMachine;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.VoidFunction;
import org.apache.spark.broadcast.Broadcast;

/** The Spark task that is one slot: it asks the driver for cells until it is told to stop. */
record SlotTask(Broadcast<CellRunner> runner, int batch) implements VoidFunction<Integer> {
  @Override
  public void call(Integer index) throws Exception {
    TaskContext task = TaskContext.get();
    String host = ThisMachine.host();
    long parent = ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(0L);
    Slot slot =
        new Slot(task.taskAttemptId(), host, host + "/" + parent, SparkEnv.get().executorId());
    CellRunner cells = runner.value();
    Outcome finished = null;
    while (!task.isInterrupted()) {
      Assignment next = DriverLink.ask(new DriverLink.Request(batch, index, slot, finished));
      finished = null;
      if (next instanceof Assignment.RunCell run) {
        finished = cells.run(run.cell());
      } else if (next instanceof Assignment.Wait wait) {
        Thread.sleep(wait.millis());
      } else {
        return;
      }
    }
  }
}
