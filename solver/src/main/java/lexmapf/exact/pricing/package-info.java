/**
 * One agent's cheapest path when penalties and bans lie on space and time. All arithmetic is on
 * whole numbers, so the answers are exact.
 */
package lexmapf.exact.pricing;
