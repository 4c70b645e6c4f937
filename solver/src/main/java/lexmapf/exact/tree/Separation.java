package lexmapf.exact.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lexmapf.exact.cuts.CollisionCuts;
import lexmapf.exact.cuts.Cut;
import lexmapf.exact.cuts.FractionalPlan;
import lexmapf.exact.cuts.Separator;
import lexmapf.exact.cuts.ZeroHalfCuts;
import lexmapf.search.Findings;
import lexmapf.singleagent.SearchAgent;

/** Gives the master the cuts that its solution violates, for as long as they raise its value. */
final class Separation {
  /**
   * How hard a node tries.
   *
   * @param window the number of separations over which the value has to rise
   * @param zeroHalfRounds how many of them may look for zero-half cuts
   */
  record Effort(int window, int zeroHalfRounds) {
    /** In a stage that the node has entered itself. All nodes below it inherit these cuts. */
    static final Effort FULL = new Effort(4, 30);

    /** In the stage that its parent was split in. */
    static final Effort LIGHT = new Effort(2, 2);
  }

  /** What the value has to rise by, in usual steps. */
  private static final double LEAST_RISE = 0.15;

  /** A mix with at most so many more paths than agents may soon be a plan, so cuts go on. */
  private static final int NEARLY_WHOLE = 6;

  /** Zero-half cuts are sought once the other kinds give fewer than this. */
  private static final int FEW_CUTS = 8;

  private final TreeSettings settings;
  private final List<SearchAgent> group;
  private final Master master;
  private final Findings.Counter added;
  private final Findings.Counter zeroHalf;
  private final Findings.Counter skipped;

  /** The solutions of the window, and the one before it. */
  private final Deque<MasterSolution> separated = new ArrayDeque<>();

  /** Their duals have larger denominators, which very large costs leave no room to recover. */
  private final boolean seeksZeroHalf;

  private Effort effort = Effort.FULL;
  private int zeroHalfRounds;

  Separation(TreeSettings settings, List<SearchAgent> group, Master master) {
    this.settings = settings;
    this.group = group;
    this.master = master;
    seeksZeroHalf = settings.uses(Technique.ZERO_HALF_CUTS) && DualScale.of(settings).isFinest();
    Findings findings = settings.context().findings();
    added = findings.counter("cuts");
    zeroHalf = findings.counter("zero_half_cuts");
    skipped = findings.counter("skipped_separations");
  }

  /** Turns to another node or stage. */
  void restart(Effort next) {
    effort = next;
    separated.clear();
    zeroHalfRounds = 0;
  }

  /**
   * False if it adds none.
   *
   * @param seeksPlan whether the node would otherwise leave its stage with no plan for it. Cuts
   *     that leave the value as it is are what finds one, and a run that meets its limit needs it.
   */
  boolean addCuts(FractionalPlan plan, boolean seeksPlan) {
    separated.addLast(master.solution());
    if (separated.size() > effort.window + 1) {
      separated.removeFirst();
    }
    if (settings.uses(Technique.EARLY_BRANCHING) && !seeksPlan && isFlat(master.solution())) {
      skipped.increment();
      return false;
    }
    List<Cut> cuts = new ArrayList<>();
    for (Separator separator : settings.separators()) {
      separator.separate(plan, cuts);
    }
    CollisionCuts.complete(plan, cuts);
    if (seeksZeroHalf
        && cuts.size() < FEW_CUTS
        && master.solution().support().size() > group.size() + 1
        && zeroHalfRounds++ < effort.zeroHalfRounds) {
      cuts.addAll(zeroHalfCuts(plan));
    }
    for (Cut cut : cuts) {
      master.add(cut);
    }
    added.add(cuts.size());
    return !cuts.isEmpty();
  }

  private boolean isFlat(MasterSolution now) {
    if (separated.size() <= effort.window
        || now.dropsAgents()
        || now.support().size() <= group.size() + NEARLY_WHOLE) {
      return false;
    }
    MasterSolution before = separated.getFirst();
    int open = now.openObjective();
    return Math.abs(now.excess(open) - before.excess(open))
        < LEAST_RISE * settings.context().usualStep(open);
  }

  private List<Cut> zeroHalfCuts(FractionalPlan plan) {
    ZeroHalfCuts search = new ZeroHalfCuts(plan, group, settings.context().deadline());
    for (CutRow cutRow : master.cutRows()) {
      search.offer(cutRow.cut);
    }
    List<Cut> found = search.violated();
    zeroHalf.add(found.size());
    return found;
  }
}
