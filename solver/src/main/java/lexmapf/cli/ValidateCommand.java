package lexmapf.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import lexmapf.format.plan.PlanFile;
import lexmapf.problem.Instance;
import lexmapf.text.Json;
import lexmapf.text.Source;
import lexmapf.validate.ClaimValidator;
import lexmapf.validate.Validation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code validate}. */
@Command(
    name = "validate",
    description = "Check a plan against an instance, and recompute its cost.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Exit codes: 0 valid, 2 bad input, 6 invalid.",
      "",
      "Example:",
      "  lexmapf validate --map examples/warehouse/floor.map --scen examples/warehouse/orders.scen \\",
      "    --cost examples/warehouse/safety.cost --cost time=unit --plan plan.json"
    })
public final class ValidateCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--plan",
      paramLabel = "FILE",
      required = true,
      description =
          "The output of solve --json, or a plan in the format of CBSH2-RTC, mapf-visualizer, the MAPF Tracker or libMultiRobotPlanning. - is standard input.")
  String plan;

  @Mixin InstanceOptions options;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Mixin HelpOption help;

  @Override
  public Integer call() {
    Instance instance = options.noticesTo(spec.commandLine().getErr()).load();
    List<PlanFile.Claim> claims = PlanFile.readAny(Source.readOrStdin(plan), instance);
    Validation verdict = ClaimValidator.check(instance, claims.get(0));
    for (int i = 1; i < claims.size() && verdict instanceof Validation.Valid; i++) {
      if (ClaimValidator.check(instance, claims.get(i)) instanceof Validation.Invalid invalid) {
        verdict = new Validation.Invalid("in another plan of the front, " + invalid.reason());
      }
    }
    print(instance, verdict, claims.size());
    return verdict instanceof Validation.Valid ? ExitCode.OK : ExitCode.INVALID_PLAN;
  }

  private void print(Instance instance, Validation verdict, int plans) {
    Map<String, Object> answer = new LinkedHashMap<>();
    answer.put("valid", verdict instanceof Validation.Valid);
    String summary = "";
    if (verdict instanceof Validation.Valid valid) {
      answer.put("objectives", instance.objectiveNames());
      answer.put("cost", instance.values(valid.cost()));
      summary =
          "valid: "
              + Summary.cost(instance, valid.cost())
              + (plans > 1 ? " (the best of " + plans + " valid plans)" : "");
    } else if (verdict instanceof Validation.Invalid invalid) {
      answer.put("reason", invalid.reason());
      summary = "invalid: " + invalid.reason();
    }
    PrintWriter out = spec.commandLine().getOut();
    out.println(json ? Json.write(answer) : summary);
    out.flush();
  }
}
