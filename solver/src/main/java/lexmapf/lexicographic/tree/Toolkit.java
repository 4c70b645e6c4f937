package lexmapf.lexicographic.tree;

import java.util.List;
import lexmapf.lexicographic.cuts.Separator;
import lexmapf.lexicographic.pricing.Pricer;
import lexmapf.lexicographic.pricing.Terrain;

/**
 * The parts and settings that every group's search uses.
 *
 * @param memoised whether an agent is skipped while its last quote still holds
 * @param leadingObjectives how many objectives are settled before the rest are priced
 */
public record Toolkit(
    Terrain terrain,
    Pricer pricer,
    List<Separator> separators,
    boolean memoised,
    int leadingObjectives) {}
