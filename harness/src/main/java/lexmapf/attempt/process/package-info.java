/**
 * Supervises one child process and all that it starts: its limits, its use of CPU and memory, its
 * pauses, and when it writes. It knows nothing of plans.
 */
package lexmapf.attempt.process;
