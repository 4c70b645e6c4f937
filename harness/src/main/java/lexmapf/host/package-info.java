/** The machine that the harness runs on: its executables and its temporary folders. */
package lexmapf.host;
