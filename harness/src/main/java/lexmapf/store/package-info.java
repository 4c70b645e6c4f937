/**
 * A sweep's results folder on any Hadoop file system. Every file appears whole or not at all, one
 * sweep at a time may write, and anyone may read meanwhile.
 */
package lexmapf.store;
