/**
 * Text as people save and type it: encodings, tables, decimals, durations, JSON and typos. Nothing
 * here knows about maps or agents.
 */
package lexmapf.text;
