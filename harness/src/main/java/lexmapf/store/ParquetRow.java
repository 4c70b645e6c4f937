package lexmapf.store;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import lexmapf.outcome.Labelled;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/** Typed access to one row of a table. */
record ParquetRow(GenericRecord values) {
  static ParquetRow of(Schema schema) {
    return new ParquetRow(new GenericData.Record(schema));
  }

  ParquetRow with(String column, @Nullable Object value) {
    values.put(column, value);
    return this;
  }

  <T> T get(String column, Class<T> type) {
    return type.cast(values.get(column));
  }

  /** Null also if the column was not read. */
  <T> @Nullable T optional(String column, Function<Object, T> convert) {
    Object value = values.hasField(column) ? values.get(column) : null;
    return value == null ? null : convert.apply(value);
  }

  String text(String column) {
    return values.get(column).toString();
  }

  /** A text that many rows have, and that is therefore kept once. Empty for null. */
  String name(String column) {
    Object value = values.get(column);
    return value == null ? "" : value.toString().intern();
  }

  /** False also for null. */
  boolean flag(String column) {
    return Boolean.TRUE.equals(values.get(column));
  }

  /** Empty also if the column was not read. */
  List<String> texts(String column) {
    List<?> stored = optional(column, List.class::cast);
    if (stored == null) {
      return List.of();
    }
    String[] texts = new String[stored.size()];
    Arrays.setAll(texts, index -> stored.get(index).toString());
    return List.of(texts);
  }

  <E extends Enum<E> & Labelled> E constant(String column, Class<E> type) {
    String label = text(column);
    return Labelled.find(type, label)
        .orElseThrow(() -> new IllegalArgumentException("unknown " + column + " " + label));
  }
}
