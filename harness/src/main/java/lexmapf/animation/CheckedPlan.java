package lexmapf.animation;

import java.util.List;
import java.util.Optional;
import lexmapf.format.plan.PlanFile;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.PlanText;
import lexmapf.problem.BadInputException;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.store.ResultsFolder;
import lexmapf.text.Messages;
import lexmapf.text.Source;
import lexmapf.validate.ClaimValidator;
import lexmapf.validate.Validation;

/** A path for each agent of an instance, with the validator's verdict and a title. */
public record CheckedPlan(
    String title, Instance instance, PlanFile.Claim claim, Validation verdict) {

  /** The best plan in a file. Its claimed cost is ignored, so it can be seen over other layers. */
  public static CheckedPlan read(Source file, Instance instance) {
    PlanFile.Claim claim = PlanFile.readAny(file, instance).get(0).withoutCost();
    return of(file.name() + ": " + Messages.count(claim.paths().size(), "agent"), instance, claim);
  }

  public static CheckedPlan stored(ResultsFolder folder, String cellId) {
    folder.requireManifest();
    Outcome outcome = folder.findPlan(cellId);
    CellLabel cell = outcome.cell().label();
    String text = outcome.answer().plan();
    if (text == null) {
      String way =
          outcome.status() == AttemptStatus.INVALID
              ? ". Only valid plans are stored: run it again with lexmapf reproduce --keep FOLDER,"
                  + " and animate the answer there with --plan"
              : "";
      throw new BadInputException(
          "cell " + cell.id() + " has no plan: its status is " + outcome.status().label() + way);
    }
    Instance instance = folder.instance(outcome.cell());
    String title =
        "%s on %s: %s"
            .formatted(cell.algorithm(), cell.scenario(), Messages.count(cell.agents(), "agent"));
    List<Path> paths = PlanText.decode(instance.places(), text);
    return of(title, instance, new PlanFile.Claim(paths, null, List.of(), false));
  }

  private static CheckedPlan of(String title, Instance instance, PlanFile.Claim claim) {
    CheckedPlan plan =
        new CheckedPlan(title, instance, claim, ClaimValidator.check(instance, claim));
    if (claim.paths().size() != instance.agents().size()) {
      throw new BadInputException("the plan is for another instance: " + plan.fault().orElse(""));
    }
    return plan;
  }

  /** The first rule that the plan breaks. */
  public Optional<String> fault() {
    return verdict instanceof Validation.Invalid invalid
        ? Optional.of(invalid.reason())
        : Optional.empty();
  }
}
