package lexmapf.pareto;

/**
 * BB-MO-CBS-eps: exact paths and joint lists, with solutions that prune whatever they cover. With
 * eps = 0 it is BB-MO-CBS.
 */
record EpsVariant(Factor initialFactor) implements Variant {}
