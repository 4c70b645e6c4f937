package lexmapf.exact.cuts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lexmapf.exact.simplex.Tolerances;

/**
 * Cuts on pairs of agents that the linear program has dropped. Separation is heuristic, so it may
 * not find such a cut again when it is violated, and a bound would then be lost.
 */
public final class CutPool implements Separator {
  private static final int MOST_FOR_A_PAIR = 32;

  private final Map<Long, List<Cut>> byPair = new HashMap<>();

  public static boolean takes(Cut cut) {
    return cut.agents().size() == 2 && cut.capacity() == 1;
  }

  /** Keeps a cut that it {@link #takes}, in place of its pair's oldest if there are too many. */
  public void add(Cut cut) {
    List<Cut> cuts = byPair.get(cut.pair());
    if (cuts == null) {
      cuts = new ArrayList<>();
      byPair.put(cut.pair(), cuts);
    } else if (cuts.size() == MOST_FOR_A_PAIR) {
      cuts.remove(0);
    }
    cuts.add(cut);
  }

  /** Hands back the most violated cut of each pair. */
  @Override
  public void separate(FractionalPlan plan, List<Cut> found) {
    for (FractionalPlan.Encounter encounter : plan.encounters()) {
      List<Cut> cuts = byPair.getOrDefault(encounter.key(), List.of());
      int best = -1;
      double heaviest = 1 + Tolerances.VIOLATION;
      for (int i = cuts.size() - 1; i >= 0; i--) {
        double load = plan.load(cuts.get(i));
        if (load > heaviest) {
          heaviest = load + Tolerances.WHOLE;
          best = i;
        }
      }
      if (best >= 0) {
        found.add(cuts.remove(best));
      }
    }
  }
}
