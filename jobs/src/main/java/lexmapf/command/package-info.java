/** The {@code lexmapf} command, which is also what spark-submit starts. */
package lexmapf.command;
