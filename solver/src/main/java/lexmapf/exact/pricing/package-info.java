/**
 * Pricing: the search for an agent's cheapest path when the duals of the cuts are penalties, and
 * the branches are bans.
 */
package lexmapf.exact.pricing;
