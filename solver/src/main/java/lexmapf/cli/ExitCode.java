package lexmapf.cli;

import lexmapf.search.SearchStatus;

/** The exit codes. Scripts rely on the numbers. */
public final class ExitCode {
  public static final int OK = 0;
  public static final int INTERNAL_FAULT = 1;
  public static final int BAD_INPUT = 2;
  public static final int TIMEOUT = 3;
  public static final int OUT_OF_MEMORY = 4;
  public static final int UNSOLVABLE = 5;
  public static final int INVALID_PLAN = 6;
  public static final int STDIN_CLOSED = 7;

  private ExitCode() {}

  static int of(SearchStatus status) {
    return switch (status) {
      case SOLVED, PARTIAL -> OK;
      case TIMEOUT -> TIMEOUT;
      case OUT_OF_MEMORY -> OUT_OF_MEMORY;
      case UNSOLVABLE -> UNSOLVABLE;
    };
  }
}
