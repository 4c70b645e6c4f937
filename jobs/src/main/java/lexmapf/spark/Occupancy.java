package lexmapf.spark;

/** How much of what the cluster has offered is running cells at one moment. */
public record Occupancy(int slotsAtWork, int slotsOffered, int hostsAtWork, int hostsOffered) {}
