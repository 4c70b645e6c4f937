/**
 * A simplex method for packing problems whose costs are vectors in lexicographic order. It works in
 * floating point and only gives advice: nothing that it returns is trusted unchecked.
 */
package lexmapf.exact.simplex;
