package lexmapf.agenda;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import lexmapf.outcome.Labelled;
import lexmapf.outcome.Status;
import lexmapf.problem.BadInputException;
import lexmapf.text.Suggestions;

/**
 * The cells to run although they have an outcome.
 *
 * @param stale those last run by another solver build
 * @param skipped those that the sweep's skipping rule would leave out
 */
public record Rerun(Set<Status> statuses, boolean stale, boolean skipped) {

  /** From the words of {@code --rerun}. */
  public static Rerun of(List<String> words) {
    Set<Status> statuses = EnumSet.noneOf(Status.class);
    boolean stale = false;
    boolean skipped = false;
    for (String word : words) {
      String plain = word.strip().toLowerCase(Locale.ROOT).replace('-', '_');
      switch (plain) {
        case "failed" ->
            Arrays.stream(Status.values()).filter(Status::isFault).forEach(statuses::add);
        case "stale" -> stale = true;
        case "inferred" -> skipped = true;
        default ->
            statuses.add(Labelled.find(Status.class, plain).orElseThrow(() -> unknown(word)));
      }
    }
    return new Rerun(statuses, stale, skipped);
  }

  /** All that {@link #of} takes. */
  public static List<String> words() {
    List<String> words = new ArrayList<>(List.of("failed", "stale", "inferred"));
    Arrays.stream(Status.values()).map(Status::label).forEach(words::add);
    return words;
  }

  private static BadInputException unknown(String word) {
    return new BadInputException("--rerun: " + Suggestions.unknown("status", word, words()));
  }
}
