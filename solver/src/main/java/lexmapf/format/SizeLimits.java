package lexmapf.format;

import lexmapf.problem.BadInputException;

/** The largest inputs. Readers refuse larger ones before they allocate for them. */
public final class SizeLimits {
  /** Squares of a map, and vertices or edges of a roadmap. */
  public static final int MAX_SIZE = 4096 * 4096;

  public static final int MAX_AGENTS = 100_000;
  public static final int MAX_OBJECTIVES = 64;

  private SizeLimits() {}

  public static void checkObjectives(int count) {
    if (count > MAX_OBJECTIVES) {
      throw new BadInputException(exceeded(count, "objectives", MAX_OBJECTIVES));
    }
  }

  /** The cause for a refusal. */
  public static String exceeded(long count, String things, int limit) {
    return count + " " + things + " are more than the limit of " + limit;
  }
}
