package lexmapf.attempt.answer;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.CharConversionException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lexmapf.format.plan.JsonPlanReader;
import lexmapf.format.plan.PlanFile;
import lexmapf.outcome.Answer;
import lexmapf.problem.BadInputException;
import lexmapf.problem.Instance;
import lexmapf.text.Messages;
import org.jspecify.annotations.Nullable;

/** Reads an answer in our JSON: its plans, and what the solver says of them and of itself. */
final class JsonReply implements JsonPlanReader.Listener {
  private static final ObjectMapper JSON =
      JsonMapper.builder().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS).build();
  private static final List<String> STATUSES =
      List.of("solved", "partial", "timeout", "out_of_memory", "unsolvable");
  private static final int MOST_STATISTICS = 200;
  private static final int LONGEST_SCALE = 400;

  private final CheckedPlans plans;
  private final ObjectNode head = JSON.createObjectNode();

  private JsonReply(Instance instance) {
    plans = new CheckedPlans(instance);
  }

  static Reply read(Path file, Instance instance) throws IOException {
    JsonReply reply = new JsonReply(instance);
    try (JsonParser parser = JsonPlanReader.JSON.createParser(file.toFile())) {
      return reply.finish(JsonPlanReader.read("json", parser, instance.places(), reply));
    } catch (BadInputException | CharConversionException | NumberFormatException e) {
      return Reply.unreadable(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void planOfFront(PlanFile.Claim plan) {
    plans.addToFront(plan);
  }

  @Override
  public void otherKey(String key, JsonParser parser) throws IOException {
    JsonNode value = JSON.readTree(parser);
    head.set(key, value);
  }

  private Reply finish(PlanFile.@Nullable Claim best) {
    String status =
        head.hasNonNull("status")
            ? head.get("status").asText().strip().toLowerCase(Locale.ROOT)
            : null;
    boolean hasPlan = best != null && !best.paths().isEmpty();
    require(status != null || hasPlan, "it has neither 'status' nor 'paths'");
    require(
        status == null || STATUSES.contains(status),
        Messages.quote(String.valueOf(status)) + " is none of the statuses " + STATUSES);
    if (best != null && hasPlan) {
      plans.addBest(best);
    }
    if (hasPlan
        ? "unsolvable".equals(status)
        : "solved".equals(status) || "partial".equals(status)) {
      plans.fail("the status is " + status + ", but there is " + (hasPlan ? "a plan" : "no plan"));
    }
    if (head.hasNonNull("front")) {
      List<List<BigDecimal>> front = new ArrayList<>();
      head.get("front").forEach(cost -> front.add(vector(cost)));
      plans.requireFront(front);
    }
    Answer said =
        new Answer(
            null,
            null,
            null,
            head.hasNonNull("lower_bound") ? vector(head.get("lower_bound")) : null,
            head.hasNonNull("epsilon") ? number(head.get("epsilon")) : null,
            statistics());
    Reply reply =
        plans.reply(
            said,
            new Reply.Claims(
                status,
                head.path("limit").textValue(),
                time("seconds"),
                time("first_plan_seconds"),
                head.path("cpu_seconds").asDouble(),
                head.path("peak_memory_bytes").asLong()));
    return ReportedConvergence.addTo(reply, head);
  }

  private Map<String, Double> statistics() {
    Map<String, Double> statistics = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> entry : head.path("statistics").properties()) {
      if (entry.getValue().isNumber() && statistics.size() < MOST_STATISTICS) {
        statistics.put(entry.getKey(), entry.getValue().doubleValue());
      }
    }
    Double seconds = time("seconds");
    if (seconds != null) {
      statistics.put("seconds", seconds);
    }
    return statistics;
  }

  private @Nullable Double time(String key) {
    return head.hasNonNull(key) ? Math.max(0, number(head.get(key)).doubleValue()) : null;
  }

  private static List<BigDecimal> vector(JsonNode cost) {
    require(cost.isArray(), "a cost must be an array of numbers");
    List<BigDecimal> values = new ArrayList<>();
    cost.forEach(value -> values.add(number(value)));
    return values;
  }

  private static BigDecimal number(JsonNode value) {
    require(
        value.isNumber() && Math.abs((long) value.decimalValue().scale()) < LONGEST_SCALE,
        Messages.quote(value.asText()) + " stands where a number belongs");
    return value.decimalValue();
  }

  private static void require(boolean fact, String fault) {
    if (!fact) {
      throw new BadInputException(fault);
    }
  }
}
