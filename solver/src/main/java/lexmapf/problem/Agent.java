package lexmapf.problem;

/** An agent's start and goal vertex. */
public record Agent(int start, int goal) {}
