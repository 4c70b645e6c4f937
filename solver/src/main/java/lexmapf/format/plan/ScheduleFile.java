package lexmapf.format.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lexmapf.format.SizeLimits;
import lexmapf.problem.BadInputException;
import lexmapf.problem.GridMap;
import lexmapf.problem.Path;
import lexmapf.text.Messages;
import lexmapf.text.Source;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * libMultiRobotPlanning's YAML: under {@code schedule}, each agent has a list of {@code x}, {@code
 * y} and {@code t}. Its SIPP lists only the end of a wait, so an agent stays put in between.
 */
final class ScheduleFile {
  private static final Pattern KEY = Pattern.compile("(?m)^\\h*+[\"']?schedule[\"']?\\h*:");
  private static final Pattern NUMBERED = Pattern.compile("\\D*\\d{1,9}");

  private final Source source;
  private final GridMap map;
  private final Steps steps = new Steps(false);
  private long stepCount;

  private ScheduleFile(Source source, GridMap map) {
    this.source = source;
    this.map = map;
  }

  static boolean recognizes(String text) {
    return KEY.matcher(text).find();
  }

  static PlanFile.Claim read(Source source, GridMap map) {
    ScheduleFile file = new ScheduleFile(source, map);
    Node schedule = file.value(file.parse(), "schedule");
    if (!(schedule instanceof MappingNode agents)) {
      throw file.error(schedule, "'schedule' must list agents, as in 'agent0:'");
    }
    return file.steps.claim(inOrder(agents.getValue()).stream().map(file::path).toList(), null);
  }

  private Node parse() {
    try {
      return new Compose(LoadSettings.builder().setCodePointLimit(Source.MAX_BYTES).build())
          .composeString(source.text().replace('\u00A0', ' '))
          .orElseThrow(() -> source.error("the file is empty"));
    } catch (MarkedYamlEngineException e) {
      throw source.error(
          e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1), notYaml(e.getProblem()));
    } catch (YamlEngineException e) {
      throw source.error(notYaml(String.valueOf(e.getMessage())));
    } catch (StackOverflowError e) {
      throw source.error(notYaml("the brackets are nested too deeply"));
    }
  }

  /** By their numbers if all have one, since PyYAML writes agent10 before agent2. */
  private static List<NodeTuple> inOrder(List<NodeTuple> agents) {
    List<NodeTuple> sorted = new ArrayList<>(agents);
    if (agents.stream().allMatch(agent -> NUMBERED.matcher(key(agent)).matches())) {
      sorted.sort(Comparator.comparing(agent -> Integer.valueOf(key(agent).replaceAll("\\D", ""))));
    }
    return sorted;
  }

  private Path path(NodeTuple agent) {
    if (!(agent.getValueNode() instanceof SequenceNode states) || states.getValue().isEmpty()) {
      throw error(agent.getKeyNode(), "there is no path for " + Messages.quote(key(agent)));
    }
    IntStream.Builder vertices = IntStream.builder();
    int last = -1;
    int vertex = 0;
    for (Node state : states.getValue()) {
      int time = integer(state, "t");
      if (last < 0 ? time != 0 : time <= last) {
        throw error(state, "t is " + time + ", but times must start at 0 and rise");
      }
      stepCount += time - last;
      if (stepCount > Steps.MOST_IMPLIED) {
        throw error(state, SizeLimits.exceeded(stepCount, "steps", Steps.MOST_IMPLIED));
      }
      for (last++; last < time; last++) {
        vertices.add(vertex);
      }
      vertex = steps.square(map, integer(state, "x"), integer(state, "y"));
      vertices.add(vertex);
    }
    return Path.of(vertices.build().toArray());
  }

  private int integer(Node state, String key) {
    Node value = value(state, key);
    String text = value instanceof ScalarNode scalar ? scalar.getValue() : "";
    if (!text.matches("-?\\d{1,9}(\\.0*)?")) {
      throw error(value, key + " must be a whole number, not " + Messages.quote(text));
    }
    return new BigDecimal(text).intValue();
  }

  private Node value(Node node, String key) {
    List<NodeTuple> entries = node instanceof MappingNode mapping ? mapping.getValue() : List.of();
    List<NodeTuple> found = entries.stream().filter(entry -> key(entry).equals(key)).toList();
    if (found.size() != 1) {
      throw error(node, "the key '" + key + (found.isEmpty() ? "' is missing" : "' appears twice"));
    }
    return found.get(0).getValueNode();
  }

  private static String key(NodeTuple entry) {
    return entry.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue() : "";
  }

  private static String notYaml(String cause) {
    return "the schedule is not YAML: " + Messages.oneLine(cause.strip(), 120);
  }

  private BadInputException error(Node node, String cause) {
    return source.error(node.getStartMark().map(mark -> mark.getLine() + 1).orElse(1), cause);
  }
}
