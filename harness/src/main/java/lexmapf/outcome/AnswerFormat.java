package lexmapf.outcome;

/** How an external solver hands back its plan. */
public enum AnswerFormat implements Labelled {
  JSON("json"),
  CBSH2_RTC("cbsh2-rtc"),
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
