package lexmapf.exact.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lexmapf.exact.cuts.CardinalCuts;
import lexmapf.exact.cuts.CorridorCuts;
import lexmapf.exact.cuts.CutPool;
import lexmapf.exact.cuts.GoalCuts;
import lexmapf.exact.cuts.LandmarkCuts;
import lexmapf.exact.cuts.LevelCuts;
import lexmapf.exact.cuts.Separator;
import lexmapf.exact.cuts.TubeCuts;
import lexmapf.exact.pricing.ConflictAvoidanceTable;
import lexmapf.exact.pricing.LeadingObjectives;
import lexmapf.exact.pricing.Pricer;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * The parts and settings that every group's search uses.
 *
 * @param avoidance scratch space, which each user leaves empty
 * @param separators for the cuts that only strengthen the bound
 * @param pool where forgotten cuts go, if anywhere. It is one of the separators.
 */
public record TreeSettings(
    SearchContext context,
    Set<Technique> without,
    LeadingObjectives leading,
    Pricer pricer,
    ConflictAvoidanceTable avoidance,
    List<Separator> separators,
    @Nullable CutPool pool) {

  public static TreeSettings of(
      SearchContext context,
      Set<Technique> without,
      Pricer pricer,
      ConflictAvoidanceTable avoidance) {
    LeadingObjectives leading = pricer.leading();
    List<Separator> separators = new ArrayList<>();
    CutPool pool = without.contains(Technique.CUT_POOL) ? null : new CutPool();
    if (pool != null) {
      separators.add(pool);
    }
    if (!without.contains(Technique.GOAL_CUTS)) {
      separators.add(new GoalCuts());
    }
    if (!without.contains(Technique.LEVEL_CUTS) && context.leading().freeCount() > 0) {
      separators.add(new LevelCuts(context));
    }
    if (!without.contains(Technique.LANDMARK_CUTS) && leading.timeLike() > 0) {
      separators.add(new LandmarkCuts(context, leading));
    }
    if (!without.contains(Technique.CARDINAL_CUTS)) {
      separators.add(new CardinalCuts(context));
    }
    if (!without.contains(Technique.CORRIDOR_CUTS)) {
      separators.add(new CorridorCuts(context));
    }
    if (!without.contains(Technique.TUBE_CUTS)) {
      separators.add(new TubeCuts(context, leading));
    }
    return new TreeSettings(context, without, leading, pricer, avoidance, separators, pool);
  }

  public boolean uses(Technique technique) {
    return !without.contains(technique);
  }
}
