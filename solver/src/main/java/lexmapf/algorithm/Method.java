package lexmapf.algorithm;

import java.util.ArrayList;
import java.util.List;
import lexmapf.exact.tree.Technique;
import lexmapf.problem.BadInputException;
import lexmapf.text.Suggestions;

/** The algorithms, each with the parameters that it takes. */
enum Method {
  LCBS("lcbs"),
  LCBS_PLUS("lcbs-plus"),
  LEX_LNS("lex-lns"),
  BB_MO_CBS("bb-mo-cbs"),
  BB_MO_CBS_EPS("bb-mo-cbs-eps"),
  BB_MO_CBS_PEX("bb-mo-cbs-pex"),
  BB_MO_CBS_K("bb-mo-cbs-k"),
  MO_CBS("mo-cbs"),
  WEIGHTED_CBS("weighted-cbs");

  static final String EAGER_UPDATE = "eager-update";
  static final String CONFLICT_MERGING = "conflict-merging";

  /** Techniques that lcbs-plus does not have. Commands and cell ids may still name them. */
  private static final List<String> RETIRED = List.of("tie-reopening");

  private final String label;

  Method(String label) {
    this.label = label;
  }

  static Method named(String name) {
    for (Method method : values()) {
      if (method.label.equals(name)) {
        return method;
      }
    }
    throw new BadInputException(Suggestions.unknown("algorithm", name, labels()));
  }

  static List<String> labels() {
    List<String> labels = new ArrayList<>();
    for (Method method : values()) {
      labels.add(method.label);
    }
    return List.copyOf(labels);
  }

  String label() {
    return label;
  }

  boolean takes(String parameter) {
    return switch (parameter) {
      case "epsilon" -> this == BB_MO_CBS_EPS || this == BB_MO_CBS_PEX;
      case "k" -> this == BB_MO_CBS_K;
      case "weights" -> this == WEIGHTED_CBS;
      case "gap", AlgorithmSpec.SEED -> this == LCBS_PLUS || this == LEX_LNS;
      case "without" -> !techniques().isEmpty();
      default -> false;
    };
  }

  boolean hasRetired(String technique) {
    return this == LCBS_PLUS && RETIRED.contains(technique);
  }

  /** What {@code without} can switch off. */
  List<String> techniques() {
    return switch (this) {
      case LCBS_PLUS -> {
        List<String> labels = new ArrayList<>();
        for (Technique technique : Technique.values()) {
          labels.add(technique.label());
        }
        yield labels;
      }
      case BB_MO_CBS, BB_MO_CBS_EPS -> List.of(EAGER_UPDATE);
      case BB_MO_CBS_PEX, BB_MO_CBS_K -> List.of(CONFLICT_MERGING, EAGER_UPDATE);
      case LCBS, LEX_LNS, MO_CBS, WEIGHTED_CBS -> List.of();
    };
  }
}
