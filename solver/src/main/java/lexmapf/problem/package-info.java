/**
 * The problem: agents on a directed graph whose moves and waits cost a vector each. Every type here
 * is immutable, so instances can be shared between threads.
 */
package lexmapf.problem;
