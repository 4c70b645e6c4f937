package lexmapf.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import lexmapf.problem.BadInputException;
import lexmapf.text.Messages;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * A value in a sweep file, with its place. Scalars stay text, so that 0.10 and 010 are as typed.
 */
final class Value {
  private final String file;
  private final String what;
  private final Node node;

  /** Messages call the value {@code what}. */
  Value(String file, String what, Node node) {
    this.file = file;
    this.what = what;
    this.node = node;
  }

  static String place(String file, Mark mark) {
    return file + ":" + (mark.getLine() + 1) + ":" + (mark.getColumn() + 1);
  }

  BadInputException mistake(String cause) {
    return new BadInputException(place(file, node.getStartMark().orElseThrow()) + ": " + cause);
  }

  /** Does some work, and puts this value's place before any refusal that it ends in. */
  <T> T blame(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw mistake(String.valueOf(e.getMessage()));
    }
  }

  <T> T as(Function<String, T> parser) {
    String text = text();
    return blame(() -> parser.apply(text));
  }

  boolean isMapping() {
    return node instanceof MappingNode;
  }

  boolean isList() {
    return node instanceof SequenceNode;
  }

  String text() {
    if (!(node instanceof ScalarNode scalar)) {
      throw mistake(
          what
              + " takes a single value here, not "
              + (isList() ? "a list." : "keys. Put text with { or : in quotes."));
    }
    if (scalar.getValue().isEmpty() && scalar.isPlain()) {
      throw mistake(what + " has no value. Give it one, or remove it.");
    }
    if (scalar.isPlain() && scalar.getValue().matches("(?s)[“”‘’„].*")) {
      throw mistake("these are typographic quotes. Use straight ones: \"...\".");
    }
    return scalar.getValue();
  }

  /** A list's items, of which there is at least one. Any other value is its own only item. */
  List<Value> items() {
    if (!(node instanceof SequenceNode list)) {
      return List.of(this);
    }
    if (list.getValue().isEmpty()) {
      throw mistake(what + " is an empty list. Give it an item, or remove it.");
    }
    return list.getValue().stream().map(item -> new Value(file, what, item)).toList();
  }

  /** The items as the solver's flags take a list. */
  String commaSeparated() {
    return String.join(",", items().stream().map(Value::text).toList());
  }

  /** A mapping's keys and values, in the file's order. */
  List<Map.Entry<Value, Value>> entries() {
    if (!(node instanceof MappingNode mapping)) {
      throw mistake(
          what + " holds keys and values, as in 'agents: [5, 10]', with a space after the colon.");
    }
    List<Map.Entry<Value, Value>> entries = new ArrayList<>();
    Distinct<String> keys = new Distinct<>();
    for (NodeTuple tuple : mapping.getValue()) {
      Value key = new Value(file, "a key", tuple.getKeyNode());
      String quoted = Messages.quote(key.text());
      keys.add(key.text(), key, "the key " + quoted);
      entries.add(Map.entry(key, new Value(file, quoted, tuple.getValueNode())));
    }
    return entries;
  }

  int line() {
    return node.getStartMark().orElseThrow().getLine() + 1;
  }
}
