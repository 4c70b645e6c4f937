package lexmapf.sweep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lexmapf.text.Suggestions;

/** A mapping whose keys are all known ones. */
final class Mapping {
  private final Value mapping;
  private final Map<String, Value> values = new HashMap<>();

  Mapping(Value mapping, List<String> known) {
    this.mapping = mapping;
    Mistakes.each(
        mapping.entries(),
        entry -> {
          String key = entry.getKey().text();
          if (!known.contains(key)) {
            throw entry.getKey().mistake(Suggestions.unknown("key", key, known));
          }
          values.put(key, entry.getValue());
          return key;
        });
  }

  Optional<Value> find(String key) {
    return Optional.ofNullable(values.get(key));
  }

  Value require(String key, String example) {
    return find(key)
        .orElseThrow(
            () ->
                mapping.mistake(
                    "'" + key + "' is missing. Add it, as in '" + key + ": " + example + "'."));
  }
}
