package lexmapf.api;

/** A place on a grid: x is the column and y the row, from 0 at the top left. */
public record Square(int x, int y) {}
