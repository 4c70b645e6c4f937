package lexmapf.animation;

import java.util.List;
import lexmapf.format.PlanFile;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.PlanText;
import lexmapf.problem.BadInputException;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.store.ResultsFolder;
import lexmapf.text.Messages;
import lexmapf.text.Source;
import lexmapf.validate.ClaimValidator;
import lexmapf.validate.PlanValidator;
import lexmapf.validate.Validation;

/** A plan that the validator has accepted and costed, with its instance and a title. */
public record CheckedPlan(String title, Instance instance, Plan plan) {

  /** The best plan in a file. Its claimed cost is ignored, so it can be seen over other layers. */
  public static CheckedPlan read(Source file, Instance instance) {
    PlanFile.Claim claim = PlanFile.readAny(file, instance).get(0).withoutCost();
    String title = file.name() + ": " + Messages.count(claim.paths().size(), "agent");
    return of(title, instance, claim.paths(), ClaimValidator.check(instance, claim));
  }

  public static CheckedPlan stored(ResultsFolder folder, String cellId) {
    folder.requireManifest();
    Outcome outcome = folder.findPlan(cellId);
    CellLabel cell = outcome.cell().label();
    String text = outcome.answer().plan();
    if (text == null) {
      throw new BadInputException(
          "cell " + cell.id() + " has no plan: its status is " + outcome.status().label());
    }
    Instance instance = folder.instance(outcome.cell());
    String title =
        "%s on %s: %s"
            .formatted(cell.algorithm(), cell.scenario(), Messages.count(cell.agents(), "agent"));
    List<Path> paths = PlanText.decode(instance.places(), text);
    return of(title, instance, paths, PlanValidator.check(instance, paths));
  }

  private static CheckedPlan of(
      String title, Instance instance, List<Path> paths, Validation verdict) {
    if (verdict instanceof Validation.Valid valid) {
      return new CheckedPlan(title, instance, new Plan(paths, valid.cost()));
    }
    throw new BadInputException(
        "the plan is not valid for this instance: " + ((Validation.Invalid) verdict).reason());
  }
}
