/** Which cells of a sweep are left to run, and in what order. */
package lexmapf.agenda;
