package lexmapf.search;

/** A collision of two agents, with the constraint that forbids each its part in it. */
public record Conflict(int first, Constraint onFirst, int second, Constraint onSecond) {}
