/**
 * The Spark job that runs cells. Only the driver touches the results folder, so executors need no
 * access to it.
 */
package lexmapf.spark;
