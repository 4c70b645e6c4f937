/**
 * Seeded maps, scenarios and layers. Stored results are identified by what these produce, so a seed
 * must give the same output in every release.
 */
package lexmapf.generate;
