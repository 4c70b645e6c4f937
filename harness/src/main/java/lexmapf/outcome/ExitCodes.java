package lexmapf.outcome;

import java.util.Set;

/** The exit codes of a solver's process that point at its host, and not at the solver. */
public final class ExitCodes {
  private static final int SIGNALLED = 128;

  /**
   * HUP, INT, QUIT, KILL, USR1, USR2 and TERM come from other processes. SEGV, ABRT, ILL and the
   * rest are a program's own: compilers turn failed checks into ILL.
   */
  private static final Set<Integer> OUTSIDE_SIGNALS = Set.of(1, 2, 3, 9, 10, 12, 15);

  private ExitCodes() {}

  /** What shells and the dynamic loader give for a program that is missing or cannot be run. */
  public static boolean isUnrunnable(int code) {
    return code == 126 || code == 127;
  }

  public static boolean isOutsideSignal(int code) {
    return OUTSIDE_SIGNALS.contains(code - SIGNALLED);
  }
}
