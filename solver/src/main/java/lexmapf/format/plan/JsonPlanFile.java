package lexmapf.format.plan;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import lexmapf.problem.Instance;
import lexmapf.text.Messages;
import lexmapf.text.Source;

/** A file with the output of {@code solve --json}. */
final class JsonPlanFile implements JsonPlanReader.Listener {
  private final Source source;
  private final Instance instance;
  private final List<PlanFile.Claim> plans = new ArrayList<>();
  private String status = "";

  private JsonPlanFile(Source source, Instance instance) {
    this.source = source;
    this.instance = instance;
  }

  /** The best plan, and then the other plans of a front. */
  static List<PlanFile.Claim> read(Source source, Instance instance) {
    JsonPlanFile file = new JsonPlanFile(source, instance);
    try (JsonParser parser = JsonPlanReader.JSON.createParser(source.text())) {
      PlanFile.Claim best = JsonPlanReader.read(source.name(), parser, instance.places(), file);
      if (best == null) {
        throw source.error("there are no 'paths'" + file.status);
      }
      file.plans.removeIf(best::equals);
      file.plans.add(0, best);
      return file.plans;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void planOfFront(PlanFile.Claim plan) {
    plans.add(plan);
  }

  @Override
  public void otherKey(String key, JsonParser parser) throws IOException {
    if (key.equals("plans")) {
      throw source.error("'plans' must be a JSON array");
    } else if (key.equals("objectives") && parser.isExpectedStartArrayToken()) {
      List<String> listed = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        listed.add(parser.getText());
        parser.skipChildren();
      }
      checkOrder(listed);
    } else if (key.equals("status") && parser.hasToken(JsonToken.VALUE_STRING)) {
      status = ": the status is " + Messages.quote(parser.getText());
    } else {
      parser.skipChildren();
    }
  }

  /** The same objectives in another order would make a sound plan look wrongly costed. */
  private void checkOrder(List<String> listed) {
    List<String> names = instance.objectiveNames();
    if (listed.size() == names.size() && listed.containsAll(names) && !listed.equals(names)) {
      throw source.error(
          "the plan ranks the objectives differently: give --order " + String.join(",", listed));
    }
  }
}
