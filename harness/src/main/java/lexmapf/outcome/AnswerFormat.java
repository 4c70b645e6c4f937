package lexmapf.outcome;

/** How an external solver hands back its plan. */
public enum AnswerFormat implements Labelled {
  JSON("json"),
  CBSH2_RTC("cbsh2-rtc"),
  /** The paths of {@link #CBSH2_RTC}, with the solver's times in a table beside them. */
  MAPF_LNS2("mapf-lns2"),
  MAPF_VISUALIZER("mapf-visualizer");

  private final String label;

  AnswerFormat(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
