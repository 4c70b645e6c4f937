package lexmapf.exact.tree;

import java.util.List;
import lexmapf.exact.cuts.CutPool;
import lexmapf.exact.cuts.Separator;
import lexmapf.exact.pricing.Pricer;
import lexmapf.singleagent.ConflictAvoidanceTable;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * The parts and settings that every group's search uses.
 *
 * @param avoidance scratch space, like the pricer's own
 * @param separators for the cuts that only strengthen the bound
 * @param pool where forgotten cuts go, if anywhere. It is one of the separators.
 * @param memoised whether an agent is skipped while its last pricing still holds
 * @param partial whether a round may price only the agents likely to have a better path
 * @param fixing whether {@link ReducedCostFixing} is used
 * @param reopening whether {@link OpenNodes ties} are reopened
 * @param firstStage how many objectives are settled before the rest are priced
 */
public record TreeSettings(
    SearchContext context,
    Pricer pricer,
    ConflictAvoidanceTable avoidance,
    List<Separator> separators,
    @Nullable CutPool pool,
    boolean memoised,
    boolean partial,
    boolean fixing,
    boolean reopening,
    int firstStage) {}
