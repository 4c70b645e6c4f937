/** What the commands show in a terminal: progress, success grids and the state of a sweep. */
package lexmapf.terminal;
