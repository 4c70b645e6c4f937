package lexmapf.sweep;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import lexmapf.problem.BadInputException;

/** Gathers independent mistakes, so that one run shows them all, a line each. */
final class Mistakes {
  private static final int MOST_SHOWN = 10;

  private final Set<String> lines = new LinkedHashSet<>();

  /** Converts every item, or refuses with the mistakes of all. */
  static <S, T> List<T> each(List<S> items, Function<S, T> convert) {
    Mistakes mistakes = new Mistakes();
    List<T> converted = new ArrayList<>();
    for (S item : items) {
      mistakes.attempt(() -> convert.apply(item)).ifPresent(converted::add);
    }
    mistakes.refuseIfAny();
    return converted;
  }

  /** The result of the work, or nothing if it found a mistake. */
  <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (BadInputException e) {
      String.valueOf(e.getMessage()).lines().forEach(lines::add);
      return Optional.empty();
    }
  }

  void refuseIfAny() {
    if (!lines.isEmpty()) {
      throw new BadInputException(String.join("\n", lines.stream().limit(MOST_SHOWN).toList()));
    }
  }
}
