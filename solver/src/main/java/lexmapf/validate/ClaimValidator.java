package lexmapf.validate;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lexmapf.format.plan.PlanFile;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.text.Messages;

/** Validates a plan from a file, and explains a fault in terms of what the file says. */
public final class ClaimValidator {
  private ClaimValidator() {}

  public static Validation check(Instance instance, PlanFile.Claim claim) {
    Validation verdict = PlanValidator.check(instance, claim.paths(), claim.cost());
    if (!(verdict instanceof Validation.Invalid invalid)) {
      return verdict;
    }
    String reason = firstStray(instance, claim).orElse(invalid.reason());
    if (instance.places() instanceof GridMap map
        && PlanValidator.check(instance, claim.paths()) instanceof Validation.Invalid
        && PlanValidator.check(instance, swapped(claim, map)) instanceof Validation.Valid) {
      reason +=
          ". With x and y swapped the plan is valid: "
              + (claim.rowFirst()
                  ? "it is valid read as (x, y), but this format gives (row, column)"
                  : "it is valid read as (row, column), but this format gives (x, y)");
    }
    return new Validation.Invalid(reason);
  }

  private static Optional<String> firstStray(Instance instance, PlanFile.Claim claim) {
    List<Path> paths = claim.paths();
    for (int agent = 0; agent < paths.size() && paths.size() == instance.agents().size(); agent++) {
      for (int time = 0; time <= paths.get(agent).end(); time++) {
        int entry = paths.get(agent).at(time);
        if (entry < 0) {
          return Optional.of(
              "at time "
                  + time
                  + " agent "
                  + agent
                  + " is at "
                  + describe(claim.stray(entry), instance));
        }
      }
    }
    return Optional.empty();
  }

  private static String describe(PlanFile.Stray stray, Instance instance) {
    if (stray instanceof PlanFile.StraySquare square && instance.places() instanceof GridMap map) {
      return "("
          + square.x()
          + ", "
          + square.y()
          + "), which is "
          + map.whyNoVertex(square.x(), square.y());
    }
    return Messages.quote(((PlanFile.StrayName) stray).name())
        + ", which is no vertex of the graph";
  }

  private static List<Path> swapped(PlanFile.Claim claim, GridMap map) {
    return claim.paths().stream()
        .map(
            path ->
                Path.of(
                    IntStream.rangeClosed(0, path.end())
                        .map(time -> swapped(path.at(time), claim, map))
                        .toArray()))
        .toList();
  }

  private static int swapped(int entry, PlanFile.Claim claim, GridMap map) {
    if (entry >= 0) {
      return map.vertex(map.y(entry), map.x(entry));
    }
    PlanFile.StraySquare square = (PlanFile.StraySquare) claim.stray(entry);
    int swappedX = square.y();
    int swappedY = square.x();
    return map.vertex(swappedX, swappedY);
  }
}
