package lexmapf.animation;

import static java.nio.charset.StandardCharsets.UTF_8;

import lexmapf.page.Page;

/** The files that show a plan. */
public final class Animation {
  private Animation() {}

  /** The HTML page, which opens with the objective at index {@code shaded} shaded. */
  public static byte[] page(CheckedPlan checked, int shaded) {
    return Page.render("animation", AnimationData.of(checked, shaded));
  }

  public static byte[] forVisualizer(CheckedPlan checked) {
    return VisualizerText.of(checked.instance().places(), checked.claim()).getBytes(UTF_8);
  }
}
