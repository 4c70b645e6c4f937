package lexmapf.agenda;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Labelled;
import lexmapf.problem.BadInputException;
import lexmapf.text.Suggestions;

/**
 * The cells to run although they have an outcome.
 *
 * @param stale those last run by another solver build
 * @param skipped those that the sweep's skipping rule would leave out
 */
public record Rerun(Set<AttemptStatus> statuses, boolean stale, boolean skipped) {

  /** From the words of {@code --rerun}. */
  public static Rerun of(List<String> words) {
    Set<AttemptStatus> statuses = EnumSet.noneOf(AttemptStatus.class);
    boolean stale = false;
    boolean skipped = false;
    for (String word : words) {
      String plain = word.strip().toLowerCase(Locale.ROOT).replace('-', '_');
      switch (plain) {
        case "failed" ->
            Arrays.stream(AttemptStatus.values())
                .filter(AttemptStatus::isFault)
                .forEach(statuses::add);
        case "stale" -> stale = true;
        case "inferred" -> skipped = true;
        default ->
            statuses.add(
                Labelled.find(AttemptStatus.class, plain).orElseThrow(() -> unknown(word)));
      }
    }
    return new Rerun(statuses, stale, skipped);
  }

  /** All that {@link #of} takes. */
  public static List<String> words() {
    List<String> words = new ArrayList<>(List.of("failed", "stale", "inferred"));
    Arrays.stream(AttemptStatus.values()).map(AttemptStatus::label).forEach(words::add);
    return words;
  }

  private static BadInputException unknown(String word) {
    return new BadInputException("--rerun: " + Suggestions.unknown("status", word, words()));
  }
}
