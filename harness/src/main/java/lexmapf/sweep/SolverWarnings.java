package lexmapf.sweep;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lexmapf.grid.Warning;
import lexmapf.outcome.Limits;
import lexmapf.outcome.SolverSpec;
import lexmapf.text.Durations;

/** The ways in which a sweep file sets an external solver up to lose. */
record SolverWarnings(String name, SolverSpec.External solver, Limits limits) {
  private static final double FAIR_SHARE_OF_TIME = 0.75;

  /** From this limit on, neither the margin nor whole seconds take more than the fair share. */
  private static final Duration FAIR_LIMIT = Duration.ofSeconds(5);

  /** Measured with 35 agents. */
  private static final long LACAM3_MEGABYTES_PER_SECOND = 25;

  /** {@code unevenObjectives} come first in some cell, and differ from step to step. */
  static List<Warning> of(
      List<AlgorithmEntry> algorithms, List<String> unevenObjectives, Limits limits) {
    List<Warning> warnings = new ArrayList<>();
    for (AlgorithmEntry algorithm : algorithms) {
      if (algorithm.solver() instanceof SolverSpec.External external) {
        SolverWarnings own = new SolverWarnings(algorithm.label(), external, limits);
        if (algorithm.preset() != null && !unevenObjectives.isEmpty()) {
          warnings.add(own.blindTo(unevenObjectives, algorithm.preset()));
        }
        own.unfairTime().ifPresent(warnings::add);
        if (algorithm.preset() == Preset.LACAM3) {
          own.lacam3Memory().ifPresent(warnings::add);
        }
      }
    }
    return warnings;
  }

  private Warning blindTo(List<String> objectives, Preset preset) {
    return warning(
        "blind_preset",
        ("%s never sees the first objective, %s: it minimises the %s whatever the layers, so its"
                + " costs say nothing of its search. Put a unit layer first, or compare only its success.")
            .formatted(name, String.join(" or ", objectives), preset.objective()));
  }

  private Optional<Warning> unfairTime() {
    Limits told = solver.told(limits);
    double share = told.seconds() / limits.seconds();
    if (!solver.isToldLimit() || (share >= FAIR_SHARE_OF_TIME && share <= 1)) {
      return Optional.empty();
    }
    return Optional.of(
        warning(
            "time_told",
            "%s is told that it has %s under a time limit of %s, so it may %s. Use a limit of %s or more."
                .formatted(
                    name,
                    Durations.format(told.time()),
                    Durations.format(limits.time()),
                    share > 1 ? "answer too late" : "look worse than it is",
                    Durations.format(FAIR_LIMIT))));
  }

  private Optional<Warning> lacam3Memory() {
    long megabytes = (long) (LACAM3_MEGABYTES_PER_SECOND * solver.told(limits).seconds());
    if (solver.command().contains("--no-star") || megabytes <= limits.memoryBytes() >> 20) {
      return Optional.empty();
    }
    return Optional.of(
        warning(
            "outgrows_memory",
            ("%s can grow by %d MB a second and writes its plan only at its end, so it may run out of its"
                    + " %d MB with a plan in hand. Set 'memory-limit: %dg', or stop it at its first plan"
                    + " with 'args: [--no-star]'.")
                .formatted(
                    name,
                    LACAM3_MEGABYTES_PER_SECOND,
                    limits.memoryBytes() >> 20,
                    (megabytes >> 10) + 1)));
  }

  private Warning warning(String kind, String text) {
    return new Warning(kind, name, text);
  }
}
