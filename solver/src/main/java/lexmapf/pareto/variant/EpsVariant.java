package lexmapf.pareto.variant;

import lexmapf.pareto.apex.ApproximationFactor;

/**
 * BB-MO-CBS-eps: exact paths and joint lists, with solutions that prune whatever they cover. With
 * eps = 0 it is BB-MO-CBS.
 */
public record EpsVariant(ApproximationFactor initialFactor) implements Variant {}
