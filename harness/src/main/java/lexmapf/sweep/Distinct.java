package lexmapf.sweep;

import java.util.HashMap;
import java.util.Map;

/** Refuses what is listed twice. */
final class Distinct<T> {
  private final Map<T, Value> places = new HashMap<>();

  void add(T thing, Value place, String description) {
    Value first = places.putIfAbsent(thing, place);
    if (first != null) {
      throw place.mistake(
          description + " is listed twice, first on line " + first.line() + ". Remove one.");
    }
  }
}
