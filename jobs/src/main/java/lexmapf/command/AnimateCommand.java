package lexmapf.command;

import java.util.List;
import java.util.concurrent.Callable;
import lexmapf.animation.Animation;
import lexmapf.animation.CheckedPlan;
import lexmapf.cli.ExitCode;
import lexmapf.cli.HelpOption;
import lexmapf.cli.InstanceOptions;
import lexmapf.page.OutputFile;
import lexmapf.problem.BadInputException;
import lexmapf.text.Messages;
import lexmapf.text.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "animate",
    description =
        "Turn a plan, valid or not, into an HTML animation, or export it for mapf-visualizer.",
    sortOptions = false,
    customSynopsis = {
      "lexmapf animate DIR CELL_ID [OPTIONS]",
      "       lexmapf animate --plan FILE (--map FILE | --graph FILE) --scen FILE [OPTIONS]"
    },
    footer = {
      "",
      "Example:",
      "  lexmapf animate --map examples/warehouse/floor.map --scen examples/warehouse/orders.scen \\",
      "    --cost examples/warehouse/safety.cost --cost time=unit --plan plan.json"
    })
final class AnimateCommand implements Callable<Integer> {
  private static final String HTML = "html";
  private static final String VISUALIZER = "mapf-visualizer";

  @Spec CommandSpec spec;

  @Parameters(index = "0", arity = "0..1", paramLabel = "DIR", description = "A results folder.")
  @Nullable String location;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "CELL_ID",
      description = "The id of a cell stored there, or its first digits.")
  @Nullable String cellId;

  @Option(
      names = "--plan",
      paramLabel = "FILE",
      description = "In place of a stored cell: a plan as validate takes it. - is standard input.")
  @Nullable String plan;

  @Mixin(name = "instance")
  InstanceOptions options;

  @Option(
      names = "--layer",
      paramLabel = "OBJECTIVE",
      description = "The objective to shade at first, by name or position (default: 1).")
  String layer = "1";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "html (the default) or mapf-visualizer.")
  String format = HTML;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The file to write (default: plan.html, or plan-visualizer.txt).")
  @Nullable String out;

  @Mixin StorageOptions storage;
  @Mixin HelpOption help;

  @Override
  public Integer call() {
    boolean html = format.equals(HTML);
    if (!html && !format.equals(VISUALIZER)) {
      throw new BadInputException(
          "--format is html or mapf-visualizer, not " + Messages.quote(format));
    }
    CheckedPlan checked = load();
    byte[] content =
        html ? Animation.page(checked, shaded(checked)) : Animation.forVisualizer(checked);
    String usual = html ? "plan.html" : "plan-visualizer.txt";
    spec.commandLine().getOut().println(OutputFile.write(out == null ? usual : out, content));
    checked
        .fault()
        .ifPresent(
            fault -> spec.commandLine().getErr().println("warning: the plan is invalid: " + fault));
    return ExitCode.OK;
  }

  private CheckedPlan load() {
    if (plan != null && location == null) {
      return CheckedPlan.read(
          Source.readOrStdin(plan), options.noticesTo(spec.commandLine().getErr()).load());
    }
    if (plan != null || location == null || cellId == null) {
      throw new BadInputException(
          "give either DIR CELL_ID, or --plan FILE with the flags that state its instance");
    }
    for (OptionSpec flag : spec.commandLine().getParseResult().matchedOptions()) {
      if (spec.mixins().getOrDefault("instance", spec).options().contains(flag)) {
        throw new BadInputException(
            flag.longestName() + " goes with --plan: a stored cell has its own instance");
      }
    }
    return CheckedPlan.stored(storage.folder(location), cellId);
  }

  private int shaded(CheckedPlan checked) {
    List<String> names = checked.instance().objectiveNames();
    for (int k = 0; k < names.size(); k++) {
      if (layer.equals(names.get(k)) || layer.equals(String.valueOf(k + 1))) {
        return k;
      }
    }
    throw new BadInputException(
        "--layer "
            + Messages.quote(layer)
            + " is no objective: they are "
            + String.join(", ", names));
  }
}
