package lexmapf.exact.tree;

import java.util.List;
import lexmapf.exact.cuts.Separator;
import lexmapf.exact.pricing.Pricer;
import lexmapf.singleagent.ConflictAvoidanceTable;
import lexmapf.singleagent.SearchContext;

/**
 * The parts and settings that every group's search uses.
 *
 * @param avoidance scratch space, like the pricer's own
 * @param memoised whether an agent is skipped while its last pricing still holds
 * @param firstStage how many objectives are settled before the rest are priced
 */
public record TreeSettings(
    SearchContext context,
    Pricer pricer,
    ConflictAvoidanceTable avoidance,
    List<Separator> separators,
    boolean memoised,
    int firstStage) {}
