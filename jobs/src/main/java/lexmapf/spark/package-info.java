/**
 * The Spark jobs: running cells, and aggregating the grid. Only the driver touches the results
 * folder, so executors need no access to it.
 */
package lexmapf.spark;
