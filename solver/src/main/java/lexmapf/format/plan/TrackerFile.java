package lexmapf.format.plan;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import lexmapf.format.SizeLimits;
import lexmapf.format.TableRow;
import lexmapf.problem.Agent;
import lexmapf.problem.GridMap;
import lexmapf.problem.Path;
import lexmapf.text.Messages;
import lexmapf.text.Rows;
import lexmapf.text.Source;

/**
 * The MAPF Tracker's CSV: a row for each instance, whose {@code solution_plan} or {@code path}
 * holds a line of {@link Moves} for each agent. A file may hold all instances of a map, so the row
 * is found by its number of agents and by where its moves lead.
 *
 * <p>{@code u} adds 1 to y, unless {@code flip_up_down} is true. The tracker's downloads set that
 * for plans of both kinds, so the other reading is taken if only it reaches the goals.
 */
final class TrackerFile {
  /** A row's plan. {@code up} is what {@code u} adds to y. */
  private record Entry(int line, List<Moves> moves, int up) {}

  private final Source source;
  private final GridMap map;
  private final List<Agent> agents;

  private TrackerFile(Source source, GridMap map, List<Agent> agents) {
    this.source = source;
    this.map = map;
    this.agents = agents;
  }

  static boolean recognizes(Source source) {
    return toHeading(Rows.withMultilineCells(source));
  }

  static PlanFile.Claim read(Source source, GridMap map, List<Agent> agents) {
    TrackerFile file = new TrackerFile(source, map, agents);
    return file.claim(file.choose(file.entries()));
  }

  private static boolean toHeading(Rows rows) {
    for (int row = 0; row <= TableRow.MOST_ABOVE && rows.next(); row++) {
      if (rows.find("solution_plan", "solution plan") >= 0
          || (rows.find("path") >= 0 && rows.find("agents") >= 0)) {
        return true;
      }
    }
    return false;
  }

  /** The plans for the instance's number of agents. */
  private List<Entry> entries() {
    Rows rows = Rows.withMultilineCells(source);
    toHeading(rows);
    int plan = rows.find("solution_plan", "solution plan", "path");
    int count = rows.find("agents", "agent_count");
    int flip = rows.find("flip_up_down");
    List<Entry> entries = new ArrayList<>();
    IntSummaryStatistics counts = new IntSummaryStatistics();
    while (rows.next()) {
      if (cell(rows, plan).isEmpty()) {
        continue;
      }
      List<String> lines = List.of(cell(rows, plan).split("\r*\n|\r", -1));
      int listed = cell(rows, count).isEmpty() ? lines.size() : rows.integer(count, "'agents'");
      counts.accept(listed);
      if (listed == agents.size()) {
        // A line break may end the last agent's moves too.
        boolean ended = lines.size() == listed + 1 && lines.get(listed).isBlank();
        entries.add(
            new Entry(
                rows.line(),
                (ended ? lines.subList(0, listed) : lines)
                    .stream().map(line -> Moves.parse(line, rows)).toList(),
                List.of("true", "1").contains(cell(rows, flip)) ? -1 : 1));
      }
    }
    if (entries.isEmpty()) {
      throw source.error(
          "there is no plan for "
              + Messages.count(agents.size(), "agent")
              + (counts.getCount() == 0
                  ? ""
                  : ", but for "
                      + (counts.getMin() < counts.getMax() ? counts.getMin() + " to " : "")
                      + counts.getMax()
                      + ": give --agents"));
    }
    return entries;
  }

  private static String cell(Rows rows, int field) {
    return field < 0 || field >= rows.size() ? "" : rows.word(field).toLowerCase(Locale.ROOT);
  }

  private Entry choose(List<Entry> entries) {
    List<Entry> fitting = new ArrayList<>();
    for (Entry entry : entries) {
      Entry oriented = oriented(entry);
      if (arrivals(oriented) == agents.size()
          && fitting.stream().noneMatch(other -> other.moves.equals(entry.moves))) {
        fitting.add(oriented);
      }
    }
    if (fitting.size() > 1) {
      throw source.error(
          fitting.get(1).line,
          "this plan and that on line " + fitting.get(0).line + " both fit the agents: keep one");
    }
    if (fitting.isEmpty() && entries.size() > 1) {
      throw source.error(
          "none of the "
              + entries.size()
              + " plans for "
              + Messages.count(agents.size(), "agent")
              + " takes them to their goals. Is it for another scenario?");
    }
    return fitting.isEmpty() ? oriented(entries.get(0)) : fitting.get(0);
  }

  private Entry oriented(Entry entry) {
    Entry flipped = new Entry(entry.line, entry.moves, -entry.up);
    return arrivals(flipped) > arrivals(entry) ? flipped : entry;
  }

  /** The number of agents that end on their goals. */
  private long arrivals(Entry entry) {
    return IntStream.range(0, Math.min(agents.size(), entry.moves.size()))
        .filter(
            index -> {
              Agent agent = agents.get(index);
              Moves moves = entry.moves.get(index);
              return map.x(agent.start()) + moves.net('r', 'l') == map.x(agent.goal())
                  && map.y(agent.start()) + entry.up * moves.net('u', 'd') == map.y(agent.goal());
            })
        .count();
  }

  private PlanFile.Claim claim(Entry entry) {
    if (entry.moves.size() != agents.size()) {
      throw source.error(
          entry.line,
          "the plan has "
              + Messages.count(entry.moves.size(), "line")
              + " for "
              + Messages.count(agents.size(), "agent"));
    }
    long length = entry.moves.stream().mapToLong(Moves::length).sum();
    if (length > Steps.MOST_IMPLIED) {
      throw source.error(entry.line, SizeLimits.exceeded(length, "steps", Steps.MOST_IMPLIED));
    }
    Steps steps = new Steps(false);
    List<Path> paths = new ArrayList<>();
    for (int agent = 0; agent < agents.size(); agent++) {
      paths.add(entry.moves.get(agent).from(agents.get(agent).start(), entry.up, map, steps));
    }
    return steps.claim(paths, null);
  }
}
