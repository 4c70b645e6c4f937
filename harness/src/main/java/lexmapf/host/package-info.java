/** The machine that the harness runs on: its executables, cores, threads and temporary folders. */
package lexmapf.host;
