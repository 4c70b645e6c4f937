/** The machine that the harness runs on: its executables, cores and temporary folders. */
package lexmapf.host;
