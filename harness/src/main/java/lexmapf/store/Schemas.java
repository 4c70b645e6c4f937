package lexmapf.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.avro.Schema;

/** The Avro schemas of the stored tables. */
final class Schemas {
  static final Schema CELL = load("cell");
  static final Schema OUTCOME = labelled(load("outcome"));
  static final Schema VERDICT = labelled(load("verdict"));
  static final Schema GRID = load("grid");
  static final Schema REACH = load("reach");
  static final Schema BOUND = load("bound");
  static final Schema HOST = load("host");
  static final Schema WARNING = load("warning");
  static final Schema RANKING = load("ranking");

  private Schemas() {}

  /** Some columns of a table, for a reader that skips the others. */
  static Schema project(Schema schema, Predicate<String> column) {
    return withFields(
        schema, schema.getFields().stream().filter(field -> column.test(field.name())));
  }

  private static Schema labelled(Schema schema) {
    return withFields(
        schema, Stream.concat(CELL.getFields().stream(), schema.getFields().stream()));
  }

  private static Schema withFields(Schema schema, Stream<Schema.Field> fields) {
    List<Schema.Field> copies =
        fields.map(field -> new Schema.Field(field, field.schema())).toList();
    return Schema.createRecord(schema.getName(), null, schema.getNamespace(), false, copies);
  }

  private static Schema load(String name) {
    try (InputStream in = Schemas.class.getResourceAsStream(name + ".avsc")) {
      return new Schema.Parser().parse(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
