package lexmapf.exact.tree;

/**
 * How many of the objectives a node's linear program takes in. A bound in one objective says
 * something only where those before it are whole numbers, so a node gets to them in stages.
 */
enum Stage {
  /** The leading objectives, in which most conflicts are settled. */
  LEADING,
  /** The next one too. It breaks nearly all ties, so its optimum leaves each agent few paths. */
  TIE_BREAKING,
  /** One more, which settles most of what is left before all the others are priced. */
  REFINING,
  /** All objectives. */
  FINAL;

  static Stage first(TreeSettings settings) {
    return settings.uses(Technique.STAGED_OBJECTIVES) ? LEADING : FINAL;
  }

  /** The earliest stage that takes in this objective. */
  static Stage of(int objective, TreeSettings settings) {
    Stage stage = first(settings);
    while (stage.objectives(settings) <= objective) {
      stage = stage.next();
    }
    return stage;
  }

  Stage next() {
    return switch (this) {
      case LEADING -> TIE_BREAKING;
      case TIE_BREAKING -> REFINING;
      case REFINING, FINAL -> FINAL;
    };
  }

  int objectives(TreeSettings settings) {
    int all = settings.context().objectives();
    int leading = settings.leading().count();
    return switch (this) {
      case LEADING -> leading;
      case TIE_BREAKING -> Math.min(all, leading + 1);
      case REFINING -> Math.min(all, leading + 2);
      case FINAL -> all;
    };
  }

  boolean isAfter(Stage other) {
    return compareTo(other) > 0;
  }
}
