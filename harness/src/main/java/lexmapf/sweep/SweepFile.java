package lexmapf.sweep;

import static lexmapf.format.SizeLimits.MAX_OBJECTIVES;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Labelled;
import lexmapf.outcome.Limits;
import lexmapf.problem.BadInputException;
import lexmapf.text.Durations;
import lexmapf.text.Notices;
import lexmapf.text.Rounding;
import lexmapf.text.Source;
import lexmapf.text.Suggestions;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** Reads a sweep file. Its keys are checked first, and then the files that they name. */
public final class SweepFile {
  public static final int MAX_CELLS = 2_000_000;

  private static final Duration DEFAULT_TIME = Duration.ofSeconds(60);
  private static final long DEFAULT_MEMORY = 2L << 30;
  private static final List<String> SKIPPABLE = List.of("timeout", "partial", "out_of_memory");
  private static final List<String> KEYS =
      List.of(
          "data",
          "maps",
          "scenarios",
          "agents",
          AgentCounts.TOO_MANY,
          "objectives",
          "costs",
          "orders",
          "turn-cost",
          "decimals",
          "algorithms",
          "seeds",
          "time-limit",
          "memory-limit",
          "skip-after");

  /** What the command line says in place of the file. */
  public record Overrides(
      @Nullable String data, @Nullable Duration timeLimit, @Nullable Long memoryBytes) {
    public static final Overrides NONE = new Overrides(null, null, null);
  }

  private final Mistakes mistakes = new Mistakes();
  private final Notices notices = new Notices();
  private final Location file;
  private final Source source;
  private final Value root;
  private final Mapping fields;

  private SweepFile(String name, Configuration hadoop) {
    file = Location.of(name, hadoop);
    source = file.read(name);
    root = Yaml.parse(source);
    fields = new Mapping(root, KEYS);
  }

  /**
   * The sweep in the file at a local path or a Hadoop URI.
   *
   * @throws BadInputException with a line for each mistake found
   */
  public static Sweep read(String file, Overrides overrides, Configuration hadoop) {
    Optional<Location> data =
        Optional.ofNullable(overrides.data).map(folder -> Location.of(folder, hadoop));
    try {
      return new SweepFile(file, hadoop).read(overrides, data);
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s: reading the sweep needs more than the %d MB of Java's heap, which must hold its"
                  + " cells and one map with its layers. Give it more, as in"
                  + " LEXMAPF_JAVA_OPTS=-Xmx%dg, or with spark-submit's --driver-memory.",
              file,
              megabytes,
              Math.max(8, megabytes >> 8)),
          e);
    }
  }

  private Sweep read(Overrides overrides, Optional<Location> dataOverride) {
    Location folder = file.parent();
    Optional<Location> ownData = optional("data", value -> value.as(folder::resolve));
    Location data = dataOverride.or(() -> ownData).orElse(folder);
    Optional<Value> maps = mistakes.attempt(() -> fields.require("maps", "[gen-room-32-32-4]"));
    Optional<Axes> axes = axes();
    Duration time =
        optional("time-limit", value -> value.as(Durations::parse)).orElse(DEFAULT_TIME);
    long memory =
        optional("memory-limit", value -> value.as(MemorySizes::parse)).orElse(DEFAULT_MEMORY);
    Set<AttemptStatus> skipAfter = optional("skip-after", SweepFile::skipAfter).orElse(Set.of());
    mistakes.refuseIfAny();

    List<Value> entries = maps.orElseThrow().items();
    DataFolder inputs = new DataFolder(data);
    new CellCount(axes.orElseThrow(), inputs).requireFewEnough(entries, root);
    Expansion expansion = new Expansion(axes.orElseThrow(), inputs);
    List<Series> series =
        Mistakes.each(entries, expansion::expand).stream().flatMap(List::stream).toList();
    if (series.isEmpty()) {
      throw axes.orElseThrow()
          .agents()
          .place()
          .mistake("no scenario has enough agents for any of these counts. Use a smaller one.");
    }
    Limits limits =
        new Limits(
            overrides.timeLimit == null ? time : overrides.timeLimit,
            overrides.memoryBytes == null ? memory : overrides.memoryBytes);
    return new Sweep(
        file.toString(),
        source.text(),
        data.toString(),
        limits,
        skipAfter,
        series,
        expansion.inputs(),
        notices(axes.orElseThrow()),
        SolverWarnings.of(
            axes.orElseThrow().algorithms(), expansion.unevenFirstObjectives(), limits));
  }

  private List<String> notices(Axes axes) {
    List<String> lines =
        new ArrayList<>(notices.lines().stream().map(SweepFile::inTermsOfKeys).toList());
    if (!axes.seeds().isEmpty()
        && axes.algorithms().stream().allMatch(algorithm -> algorithm.seeded() == null)) {
      lines.add(
          "'seeds' repeats no cell: it applies to lex-lns, and to external solvers that are given"
              + " {seed}, as in 'args: [--seed, \"{seed}\"]'.");
    }
    return lines;
  }

  private static String inTermsOfKeys(String notice) {
    return notice
        .replace("--two-way", "'two-way: true' to its entry")
        .replace("--decimals", "the key 'decimals'");
  }

  private Optional<Axes> axes() {
    List<ScenarioEntry> scenarios =
        optional("scenarios", ScenarioEntry::readAll)
            .orElse(List.of(new ScenarioEntry(root, null, 0, 1, null)));
    boolean skip = optional(AgentCounts.TOO_MANY, AgentCounts::skips).orElse(false);
    Optional<AgentCounts> agents =
        mistakes.attempt(() -> new AgentCounts(fields.require("agents", "[5, 10]"), skip));
    Optional<Counts> objectives =
        optional("objectives", value -> Counts.read(value, "objective", MAX_OBJECTIVES));
    List<Value> costs = optional("costs", Value::items).orElse(List.of());
    List<Axes.Order> orders =
        optional("orders", Axes.Order::readAll).orElse(List.of(new Axes.Order(root, List.of())));
    List<AlgorithmEntry> algorithms =
        optional("algorithms", value -> AlgorithmEntry.readAll(value, file.parent()))
            .orElse(List.of(AlgorithmEntry.DEFAULT));
    List<Integer> seeds = optional("seeds", SweepFile::seeds).orElse(List.of());
    Rounding rounding =
        optional("decimals", value -> value.as(places -> Rounding.parse(places, notices)))
            .orElse(new Rounding(null, notices));
    return agents.map(
        counts ->
            new Axes(
                scenarios,
                counts,
                objectives,
                costs,
                orders,
                fields.find("turn-cost"),
                rounding,
                algorithms,
                seeds));
  }

  /** Empty if the key is absent, or has a mistake, which is then noted. */
  private <T> Optional<T> optional(String key, Function<Value, T> reader) {
    return fields.find(key).flatMap(value -> mistakes.attempt(() -> reader.apply(value)));
  }

  private static Set<AttemptStatus> skipAfter(Value list) {
    Set<AttemptStatus> statuses = EnumSet.noneOf(AttemptStatus.class);
    for (Value item : list.items()) {
      if (!SKIPPABLE.contains(item.text())) {
        throw item.mistake(Suggestions.unknown("status to skip after", item.text(), SKIPPABLE));
      }
      statuses.add(Labelled.find(AttemptStatus.class, item.text()).orElseThrow());
    }
    return statuses;
  }

  private static List<Integer> seeds(Value list) {
    String all = list.commaSeparated();
    List<Integer> seeds = list.blame(() -> Ranges.parse(all, 0, Integer.MAX_VALUE));
    Set<Integer> seen = new HashSet<>();
    for (int seed : seeds) {
      if (!seen.add(seed)) {
        throw list.mistake("the seed " + seed + " is listed twice. Remove one.");
      }
    }
    return seeds;
  }
}
