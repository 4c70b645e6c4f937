package lexmapf.algorithm;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lexmapf.anytime.AnytimeSearch;
import lexmapf.anytime.LexLns;
import lexmapf.exact.LcbsPlus;
import lexmapf.exact.tree.Technique;
import lexmapf.lcbs.Lcbs;
import lexmapf.pareto.ParetoCbs;
import lexmapf.problem.BadInputException;
import lexmapf.search.Algorithm;
import lexmapf.text.Suggestions;
import lexmapf.weighted.WeightedCbs;
import org.jspecify.annotations.Nullable;

/** An algorithm with all its parameters. Two specs are equal if their labels are. */
public final class AlgorithmSpec {
  public static final String DEFAULT_NAME = "lcbs-plus";

  /** Each is a key of a sweep entry and, after two dashes, a flag of the solver. */
  public static final List<String> PARAMETERS =
      List.of("epsilon", "k", "weights", "gap", "without");

  public static final String SEED = "seed";

  private final Method method;
  private final BigDecimal epsilon;
  private final int k;

  /** Empty if every objective weighs 1. */
  private final List<BigDecimal> weights;

  private final @Nullable BigDecimal gap;
  private final List<String> without;

  private AlgorithmSpec(Method method, Map<String, String> texts) {
    this.method = method;
    epsilon = ParameterText.epsilon(texts.getOrDefault("epsilon", "0.03"));
    k = ParameterText.k(texts.getOrDefault("k", "5"));
    String weightsText = texts.get("weights");
    weights = weightsText == null ? List.of() : ParameterText.weights(weightsText);
    String gapText = texts.get("gap");
    gap = gapText == null ? null : ParameterText.gap(gapText);
    without = ParameterText.without(method, texts.getOrDefault("without", ""));
  }

  /** The named algorithm with its default parameters. */
  public static AlgorithmSpec of(String name) {
    return of(name, Map.of());
  }

  /**
   * The named algorithm with the parameters that a user gave. Lists are comma-separated.
   *
   * @throws BadInputException for an unknown name, or a parameter that is unknown, bad or not this
   *     algorithm's
   */
  public static AlgorithmSpec of(String name, Map<String, String> parameters) {
    Method method = Method.named(name);
    for (String parameter : parameters.keySet()) {
      if (!PARAMETERS.contains(parameter)) {
        throw new BadInputException(Suggestions.unknown("parameter", parameter, PARAMETERS));
      } else if (!method.takes(parameter)) {
        throw notTaken(parameter, method);
      }
    }
    return new AlgorithmSpec(method, parameters);
  }

  private static BadInputException notTaken(String parameter, Method method) {
    List<String> takers = new ArrayList<>();
    for (Method other : Method.values()) {
      if (other.takes(parameter)) {
        takers.add(other.label());
      }
    }
    return new BadInputException(
        parameter
            + " does not apply to "
            + method.label()
            + ", only to "
            + String.join(", ", takers));
  }

  /** The names of all algorithms. */
  public static List<String> names() {
    return Method.labels();
  }

  public String name() {
    return method.label();
  }

  /** The parameters in canonical form and order, from which {@link #of} rebuilds this spec. */
  public Map<String, String> parameters() {
    Map<String, String> texts = new LinkedHashMap<>();
    if (method.takes("epsilon")) {
      texts.put("epsilon", epsilon.toPlainString());
    }
    if (method.takes("k")) {
      texts.put("k", Integer.toString(k));
    }
    if (!weights.isEmpty()) {
      List<String> items = new ArrayList<>();
      for (BigDecimal weight : weights) {
        items.add(weight.toPlainString());
      }
      texts.put("weights", String.join(",", items));
    }
    if (gap != null) {
      texts.put("gap", gap.toPlainString());
    }
    if (!without.isEmpty()) {
      texts.put("without", String.join(",", without));
    }
    return Collections.unmodifiableMap(texts);
  }

  /** Such as {@code bb-mo-cbs-k(k=5)}. Cell ids are made from it, so its form never changes. */
  public String label() {
    StringBuilder label = new StringBuilder(name());
    char separator = '(';
    for (Map.Entry<String, String> entry : parameters().entrySet()) {
      label.append(separator).append(entry.getKey()).append('=').append(entry.getValue());
      separator = ';';
    }
    return separator == '(' ? name() : label.append(')').toString();
  }

  /** The solver's arguments that choose this algorithm with these parameters. */
  public List<String> flags() {
    List<String> flags = new ArrayList<>(List.of("--algorithm", name()));
    for (Map.Entry<String, String> entry : parameters().entrySet()) {
      flags.add("--".concat(entry.getKey()));
      flags.add(entry.getValue());
    }
    return List.copyOf(flags);
  }

  /** Whether the best plan of a finished search is the lexicographic optimum on every instance. */
  public boolean isExact() {
    return switch (method) {
      case LCBS, BB_MO_CBS, MO_CBS -> true;
      case LCBS_PLUS -> gap == null;
      case BB_MO_CBS_EPS, BB_MO_CBS_PEX -> epsilon.signum() == 0;
      case LEX_LNS, BB_MO_CBS_K, WEIGHTED_CBS -> false;
    };
  }

  /** Whether the plans returned are a Pareto front, exact or approximate. */
  public boolean returnsFront() {
    return switch (method) {
      case BB_MO_CBS, BB_MO_CBS_EPS, BB_MO_CBS_PEX, BB_MO_CBS_K, MO_CBS -> true;
      case LCBS, LCBS_PLUS, LEX_LNS, WEIGHTED_CBS -> false;
    };
  }

  /** Whether it ends as soon as its plan is within a gap of the bound. */
  public boolean hasGap() {
    return gap != null;
  }

  /**
   * Refuses an objective count that the weights do not serve. An instance with d objectives takes
   * the first d weights, as it takes the first d layers of a sweep.
   */
  public void checkObjectives(int objectives) {
    if (method == Method.WEIGHTED_CBS) {
      new WeightedCbs(weights).weightsFor(objectives);
    }
  }

  /**
   * Whether the cost that it aims at depends on a seed, so that it is worth running with several.
   * Not so for lcbs-plus, whose seed decides only the way to the optimum.
   */
  public boolean isRandomised() {
    return method == Method.LEX_LNS;
  }

  /**
   * Whether Java's optimising compiler gives it more time than it takes, with no core to spare. The
   * answer never depends on the limit: a run must go as the start of a longer one does, or it could
   * not be read at a shorter limit. The Pareto baselines gain nothing by it at 10 s, but do at 2
   * minutes, which is the paper's limit.
   */
  public boolean gainsFromOptimisingCompiler() {
    return switch (method) {
      case LCBS, LEX_LNS -> true;
      case LCBS_PLUS, WEIGHTED_CBS -> false;
      case BB_MO_CBS, BB_MO_CBS_EPS, BB_MO_CBS_PEX, BB_MO_CBS_K, MO_CBS -> true;
    };
  }

  public Algorithm create() {
    return create(AnytimeSearch.DEFAULT_SEED);
  }

  /**
   * Reads the seed that a user gave, if any. It is no part of a spec or its label.
   *
   * @throws BadInputException if it is no whole number, or this algorithm makes no random choice
   */
  public long seed(@Nullable String text) {
    if (text != null && !method.takes(SEED)) {
      throw notTaken(SEED, method);
    }
    return text == null ? AnytimeSearch.DEFAULT_SEED : ParameterText.seed(text);
  }

  public Algorithm create(long seed) {
    boolean eager = !without.contains(Method.EAGER_UPDATE);
    boolean conflictMerging = !without.contains(Method.CONFLICT_MERGING);
    return switch (method) {
      case LCBS -> new Lcbs();
      case LCBS_PLUS -> new LcbsPlus(techniquesOff(), gap, seed);
      case LEX_LNS -> new LexLns(gap, seed);
      case BB_MO_CBS -> ParetoCbs.exact(eager);
      case BB_MO_CBS_EPS -> ParetoCbs.eps(epsilon, eager);
      case BB_MO_CBS_PEX -> ParetoCbs.pex(epsilon, eager, conflictMerging);
      case BB_MO_CBS_K -> ParetoCbs.atMost(k, eager, conflictMerging);
      case MO_CBS -> ParetoCbs.moCbs();
      case WEIGHTED_CBS -> new WeightedCbs(weights);
    };
  }

  private Set<Technique> techniquesOff() {
    Set<Technique> off = EnumSet.noneOf(Technique.class);
    for (Technique technique : Technique.values()) {
      if (without.contains(technique.label())) {
        off.add(technique);
      }
    }
    return off;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof AlgorithmSpec spec && label().equals(spec.label());
  }

  @Override
  public int hashCode() {
    return label().hashCode();
  }

  @Override
  public String toString() {
    return label();
  }
}
