package lexmapf.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The command {@code solve}. */
@Command(
    name = "solve",
    description = "Solve one instance.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Exit codes: 0 a plan, 2 bad input, 3 timeout, 4 out of memory, 5 unsolvable.",
      "",
      "Example:",
      "  lexmapf solve --map examples/warehouse/floor.map --scen examples/warehouse/orders.scen \\",
      "    --cost examples/warehouse/safety.cost --cost time=unit --time-limit 10s"
    })
public final class SolveCommand implements Callable<Integer> {
  private final long startNanos;

  @Spec CommandSpec spec;
  @Mixin InstanceOptions instance;
  @Mixin SearchOptions search;
  @Mixin HelpOption help;

  public SolveCommand() {
    this(ThisProcess.startNanos());
  }

  SolveCommand(long startNanos) {
    this.startNanos = startNanos;
  }

  @Override
  public Integer call() {
    instance.noticesTo(spec.commandLine().getErr());
    return Solve.run(instance, search, startNanos, spec.commandLine().getOut());
  }
}
