package lexmapf.store;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.parquet.avro.AvroParquetWriter;
import org.apache.parquet.avro.AvroWriteSupport;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;

/** Writes rows as one Parquet file. */
final class TableWriter {
  private static final long ROW_GROUP_BYTES = 32L << 20;

  interface Sink {
    void accept(ParquetRow row) throws IOException;
  }

  interface Rows {
    void sendTo(Sink sink) throws IOException;
  }

  private TableWriter() {}

  static <T> Rows rows(Iterable<T> values, Function<T, ParquetRow> toRow) {
    return sink -> {
      for (T value : values) {
        sink.accept(toRow.apply(value));
      }
    };
  }

  static void publish(
      Storage storage, String name, Schema schema, Map<String, String> footer, Rows rows)
      throws IOException {
    Map<String, String> versioned = new HashMap<>(footer);
    versioned.putIfAbsent(Format.KEY, String.valueOf(Format.VERSION));
    Configuration settings = new Configuration(false);
    settings.setBoolean(AvroWriteSupport.WRITE_OLD_LIST_STRUCTURE, false);
    storage.publish(
        name,
        out -> {
          try (ParquetWriter<GenericRecord> writer =
              AvroParquetWriter.<GenericRecord>builder(new Target(out))
                  .withConf(settings)
                  .withSchema(schema)
                  .withDataModel(GenericData.get())
                  .withCompressionCodec(CompressionCodecName.ZSTD)
                  .withRowGroupSize(ROW_GROUP_BYTES)
                  .withExtraMetaData(versioned)
                  .build()) {
            rows.sendTo(row -> writer.write(row.values()));
          }
        });
  }

  private record Target(FSDataOutputStream out) implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSizeHint) {
      return new DelegatingPositionOutputStream(out) {
        @Override
        public long getPos() {
          return out.getPos();
        }
      };
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSizeHint) {
      return create(blockSizeHint);
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
