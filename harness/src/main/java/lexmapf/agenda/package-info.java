/** Which cells of a sweep are left to run, in which order, where, and how often after a fault. */
package lexmapf.agenda;
