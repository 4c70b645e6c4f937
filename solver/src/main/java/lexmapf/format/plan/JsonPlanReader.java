package lexmapf.format.plan;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lexmapf.format.Names;
import lexmapf.problem.BadInputException;
import lexmapf.problem.GridMap;
import lexmapf.problem.Path;
import lexmapf.problem.Places;
import lexmapf.problem.VertexNames;
import lexmapf.text.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Reads the plans in the solver's JSON, for {@code validate} and the harness alike. It checks their
 * form, and the validator checks the rest. A front is streamed, since it may be very large.
 */
public final class JsonPlanReader {
  /** Python writes NaN and Infinity, and one in a statistic must not cost a plan. */
  public static final JsonFactory JSON =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  private static final int LONGEST_SCALE = 400;

  /** Takes all that an answer holds beside its best plan. */
  public interface Listener {
    void planOfFront(PlanFile.Claim plan);

    /** The parser is at the first token of the key's value, and must be left at its last. */
    void otherKey(String key, JsonParser parser) throws IOException;
  }

  private final String name;
  private final JsonParser parser;
  private final Places places;
  private @Nullable BadInputException costFault;

  private JsonPlanReader(String name, JsonParser parser, Places places) {
    this.name = name;
    this.parser = parser;
    this.places = places;
  }

  /** The best plan of the answer that messages call {@code name}, or null if it has no paths. */
  public static PlanFile.@Nullable Claim read(
      String name, JsonParser parser, Places places, Listener listener) throws IOException {
    JsonPlanReader reader = new JsonPlanReader(name, parser, places);
    try {
      parser.nextToken();
      PlanFile.Claim best = reader.plan(listener);
      if (parser.nextToken() != null) {
        throw reader.error("there is more after the JSON object");
      }
      return best;
    } catch (JsonProcessingException e) {
      // Jackson goes on to name its own settings, and to quote the text.
      String cause = e.getOriginalMessage().split(": | \\((for|start marker|\\d+)", 2)[0];
      throw reader.error("this is not JSON: " + Messages.oneLine(cause, 120));
    } catch (NumberFormatException e) {
      throw reader.error("a number is out of range");
    }
  }

  /** The answer itself, or without a listener one of its {@code plans}. */
  private PlanFile.@Nullable Claim plan(@Nullable Listener listener) throws IOException {
    if (!parser.isExpectedStartObjectToken()) {
      throw error(
          (listener == null ? "each of 'plans'" : "the answer")
              + " must be a JSON object with 'paths'");
    }
    Steps steps = new Steps(false);
    List<Path> paths = null;
    List<BigDecimal> cost = null;
    BadInputException badCost = null;
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      if (parser.nextToken() == JsonToken.VALUE_NULL) {
        continue;
      }
      if (key.equals("paths") && paths == null) {
        paths = paths(steps);
      } else if (key.equals("cost") && cost == null) {
        cost = cost();
        badCost = costFault;
      } else if (key.equals("paths") || key.equals("cost")) {
        throw error("the key '" + key + "' appears twice");
      } else if (listener == null) {
        parser.skipChildren();
      } else if (key.equals("plans") && parser.isExpectedStartArrayToken()) {
        front(listener);
      } else {
        listener.otherKey(key, parser);
      }
    }
    // Beside no plan, solvers write any cost, such as -1 or Infinity.
    if (badCost != null && paths != null && !paths.isEmpty()) {
      throw badCost;
    }
    return paths == null ? null : steps.claim(paths, cost);
  }

  private void front(Listener listener) throws IOException {
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      PlanFile.Claim plan = plan(null);
      if (plan == null) {
        throw error("one of 'plans' has no 'paths'");
      }
      listener.planOfFront(plan);
    }
  }

  private List<Path> paths(Steps steps) throws IOException {
    requireArray("'paths'");
    List<Path> paths = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      requireArray("each of 'paths'");
      IntStream.Builder path = IntStream.builder();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        path.add(
            places instanceof GridMap map
                ? square(map, steps)
                : vertex((VertexNames) places, steps));
      }
      int[] vertices = path.build().toArray();
      if (vertices.length == 0) {
        throw error("the path of agent " + paths.size() + " is empty");
      }
      paths.add(Path.of(vertices));
    }
    return paths;
  }

  private int square(GridMap map, Steps steps) throws IOException {
    if (parser.isExpectedStartArrayToken() && parser.nextToken().isNumeric()) {
      int x = integer();
      if (parser.nextToken().isNumeric()) {
        int y = integer();
        if (parser.nextToken() == JsonToken.END_ARRAY) {
          return steps.square(map, x, y);
        }
      }
    }
    throw error("a step must be [x, y], but here is " + token());
  }

  private int vertex(VertexNames names, Steps steps) throws IOException {
    if (parser.currentToken().isNumeric()) {
      return steps.named(names, Integer.toString(integer()));
    }
    if (parser.hasToken(JsonToken.VALUE_STRING)) {
      return steps.named(names, Names.normal(parser.getText()));
    }
    throw error("a step must be a vertex's name, but here is " + token());
  }

  private int integer() throws IOException {
    if (parser.getNumberType() == JsonParser.NumberType.INT) {
      return parser.getIntValue();
    }
    try {
      if (isPlainNumber()) {
        return parser.getDecimalValue().intValueExact();
      }
    } catch (ArithmeticException e) {
      // Refused below.
    }
    throw error(token() + " in a path is no coordinate or vertex");
  }

  /** The numbers of a cost. What else stands there is noted in {@link #costFault}. */
  private List<BigDecimal> cost() throws IOException {
    List<BigDecimal> cost = new ArrayList<>();
    costFault = null;
    if (!parser.isExpectedStartArrayToken()) {
      costFault = error("'cost' must be a JSON array");
      parser.skipChildren();
      return cost;
    }
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (isPlainNumber()) {
        cost.add(parser.getDecimalValue());
      } else {
        costFault = costFault != null ? costFault : error("expected a number, not " + token());
        parser.skipChildren();
      }
    }
    return cost;
  }

  private boolean isPlainNumber() throws IOException {
    return parser.currentToken().isNumeric()
        && !parser.isNaN()
        && Math.abs((long) parser.getDecimalValue().scale()) < LONGEST_SCALE;
  }

  private void requireArray(String what) {
    if (!parser.isExpectedStartArrayToken()) {
      throw error(what + " must be a JSON array");
    }
  }

  private String token() throws IOException {
    return Messages.quote(parser.getText());
  }

  private BadInputException error(String cause) {
    return new BadInputException(name + ":" + parser.currentLocation().getLineNr() + ": " + cause);
  }
}
