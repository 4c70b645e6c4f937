package lexmapf.sweep;

import java.util.List;
import java.util.TreeMap;

/**
 * The objective counts of a sweep.
 *
 * @param values ascending
 * @param placeOfLargest what to blame if there are not so many
 */
record Counts(List<Integer> values, Value placeOfLargest) {

  static Counts read(Value list, String noun, int most) {
    Distinct<Integer> distinct = new Distinct<>();
    TreeMap<Integer, Value> places = new TreeMap<>();
    for (Value item : list.items()) {
      for (int count : item.as(text -> Ranges.parse(text, most))) {
        distinct.add(count, item, "the " + noun + " count " + count);
        places.put(count, item);
      }
    }
    return new Counts(List.copyOf(places.keySet()), places.lastEntry().getValue());
  }

  int largest() {
    return values.get(values.size() - 1);
  }
}
