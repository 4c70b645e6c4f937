package lexmapf.sweep;

import java.util.ArrayList;
import java.util.List;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.Labelled;

/** A public solver whose arguments and format are known. The arguments are part of cells' ids. */
enum Preset implements Labelled {
  /** It reads only the whole part of its limit. */
  LACAM3(
      "lacam3",
      AnswerFormat.MAPF_VISUALIZER,
      true,
      "-m {map}, -i {scen}, -N {agents}, -t {whole-seconds}, -o {output}, --no-multi-thread"),
  /** Without {@code --maxIterations} it stops at its first plan. */
  MAPF_LNS2(
      "mapf-lns2",
      AnswerFormat.MAPF_LNS2,
      true,
      Preset.SHARED + ", --output={output}, --maxIterations 100000000"),
  EECBS("eecbs", AnswerFormat.CBSH2_RTC, false, Preset.SHARED),
  CBSH2_RTC("cbsh2-rtc", AnswerFormat.CBSH2_RTC, false, Preset.SHARED);

  private static final String SHARED =
      "-m {map}, -a {scen}, -k {agents}, -t {time-limit}, --outputPaths={output}";

  private final String label;
  private final AnswerFormat format;
  private final boolean anytime;
  private final String options;

  Preset(String label, AnswerFormat format, boolean anytime, String options) {
    this.label = label;
    this.format = format;
    this.anytime = anytime;
    this.options = options;
  }

  @Override
  public String label() {
    return label;
  }

  /** In the sum of loss, a wait on the goal is free even if the agent leaves again. */
  String objective() {
    return this == LACAM3 ? "sum of loss" : "sum of path lengths";
  }

  AnswerFormat format() {
    return format;
  }

  boolean anytime() {
    return anytime;
  }

  /** Its own arguments and then the extra ones, which replace an option of the same name. */
  List<String> arguments(List<String> extra) {
    List<String> replaced = extra.stream().map(Preset::optionName).toList();
    List<String> arguments = new ArrayList<>();
    for (String option : options.split(", ", -1)) {
      if (!replaced.contains(optionName(option))) {
        arguments.addAll(List.of(option.split(" ", -1)));
      }
    }
    arguments.addAll(extra);
    return arguments;
  }

  private static String optionName(String option) {
    return option.split("[ =]", 2)[0];
  }
}
