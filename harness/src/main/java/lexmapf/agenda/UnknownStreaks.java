package lexmapf.agenda;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lexmapf.outcome.Cell;

/**
 * Spares the cells that are likely to meet a fault which has cost many like them all their tries.
 */
final class UnknownStreaks {
  /** After so many unknown cells in a row, the rest of their kind are not tried. */
  private static final int LONGEST = 16;

  private record Kind(String algorithm, String map, int objectives) {
    static Kind of(Cell cell) {
      return new Kind(cell.label().algorithm(), cell.label().map(), cell.label().objectives());
    }
  }

  private record Streak(int length, String cause) {}

  private final Map<Kind, Streak> streaks = new HashMap<>();

  void measured(Cell cell) {
    streaks.remove(Kind.of(cell));
  }

  void unknown(Cell cell, String cause) {
    streaks.merge(
        Kind.of(cell), new Streak(1, cause), (before, now) -> new Streak(before.length + 1, cause));
  }

  /** Why the cell is not to be tried, if it is not. */
  Optional<String> refusal(Cell cell) {
    return Optional.ofNullable(streaks.get(Kind.of(cell)))
        .filter(streak -> streak.length >= LONGEST)
        .map(
            streak ->
                "not tried, after %d cells like it of which %s".formatted(LONGEST, streak.cause));
  }
}
