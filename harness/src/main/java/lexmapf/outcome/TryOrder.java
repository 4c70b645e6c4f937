package lexmapf.outcome;

import java.io.Serializable;

/**
 * A try's place among all tries of a results folder. The driver gives it, so no host's clock plays
 * a part.
 *
 * @param run counts the commands that have added to the folder, from 1
 * @param sequence counts the tries of that run, as they start
 * @param control whether the try only tests if another host's failure recurs. It decides no cell.
 * @param request names the {@code --rerun} that the run began or resumed; empty without one
 */
public record TryOrder(int run, long sequence, boolean control, String request)
    implements Serializable {
  /** Of a try that no driver has placed, as in formats 1 and 2. It is before all others. */
  public static final TryOrder NONE = new TryOrder(0, 0, false);

  public TryOrder(int run, long sequence, boolean control) {
    this(run, sequence, control, "");
  }
}
