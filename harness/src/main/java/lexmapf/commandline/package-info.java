/** A solver's command line as text: the placeholders in it, and its quoting for a shell. */
package lexmapf.commandline;
