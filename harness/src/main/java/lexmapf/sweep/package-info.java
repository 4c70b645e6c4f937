/**
 * From a sweep file to its cells. {@link lexmapf.sweep.SweepFile} reads the file and all that it
 * names, and reports each mistake with its place.
 */
package lexmapf.sweep;
