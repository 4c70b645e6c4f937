package lexmapf.lexicographic.tree;

import java.util.List;
import lexmapf.lexicographic.cuts.Separator;
import lexmapf.lexicographic.pricing.Pricer;
import lexmapf.lexicographic.pricing.Terrain;

/**
 * The parts and settings that every group's search uses.
 *
 * @param quickSeparators run after every round of pricing
 * @param slowSeparators run when pricing has found nothing
 * @param memoised whether an agent is skipped while its last quote still holds
 */
public record Toolkit(
    Terrain terrain,
    Pricer pricer,
    List<Separator> quickSeparators,
    List<Separator> slowSeparators,
    boolean memoised) {}
