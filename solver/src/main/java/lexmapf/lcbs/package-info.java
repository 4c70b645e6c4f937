/** The paper's two algorithms as written: Lexicographic Conflict-Based Search, and its LA*. */
package lexmapf.lcbs;
