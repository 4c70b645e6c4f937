package lexmapf.exact.tree;

import java.util.ArrayList;
import java.util.List;
import lexmapf.exact.cuts.CollisionCuts;
import lexmapf.exact.cuts.Cut;
import lexmapf.exact.cuts.FractionalPlan;
import lexmapf.exact.cuts.Separator;
import lexmapf.search.Findings;

/** Gives the master the cuts that its solution violates. */
final class Separation {
  private final List<Separator> separators;
  private final Master master;
  private final Findings.Counter added;

  Separation(TreeSettings settings, Master master) {
    this.master = master;
    separators = settings.separators();
    added = settings.context().findings().counter("cuts");
  }

  /** False if it finds none. */
  boolean addCuts(FractionalPlan plan) {
    List<Cut> cuts = new ArrayList<>();
    for (Separator separator : separators) {
      separator.separate(plan, cuts);
    }
    CollisionCuts.complete(plan, cuts);
    for (Cut cut : cuts) {
      master.add(cut);
    }
    added.add(cuts.size());
    return !cuts.isEmpty();
  }
}
