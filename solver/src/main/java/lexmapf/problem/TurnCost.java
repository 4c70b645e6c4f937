package lexmapf.problem;

/**
 * A charge on one objective for each move on a grid whose direction differs from the agent's
 * previous move. Waits keep the direction, and the first move is no turn.
 */
public record TurnCost(int objective, long units) {}
