package lexmapf.report;

/** A shell command that follows from how a sweep stands, with a sentence on what it does. */
public record NextStep(String purpose, String command) {}
