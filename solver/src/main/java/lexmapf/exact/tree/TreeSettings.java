package lexmapf.exact.tree;

import java.util.List;
import lexmapf.exact.cuts.Separator;
import lexmapf.exact.pricing.Pricer;
import lexmapf.singleagent.SearchContext;

/**
 * The parts and settings that every group's search uses.
 *
 * @param memoised whether an agent is skipped while its last quote still holds
 * @param leadingObjectives how many objectives are settled before the rest are priced
 */
public record TreeSettings(
    SearchContext context,
    Pricer pricer,
    List<Separator> separators,
    boolean memoised,
    int leadingObjectives) {}
