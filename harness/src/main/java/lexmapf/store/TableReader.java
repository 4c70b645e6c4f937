package lexmapf.store;

import java.io.Closeable;
import java.io.IOException;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.avro.AvroParquetReader;
import org.apache.parquet.avro.AvroReadSupport;
import org.apache.parquet.avro.AvroWriteSupport;
import org.apache.parquet.conf.HadoopParquetConfiguration;
import org.apache.parquet.filter2.compat.FilterCompat;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;

/** One Parquet file, held open so that its footer and rows match even if it is replaced. */
final class TableReader implements InputFile, Closeable {
  private final FileStatus file;
  private final FSDataInputStream in;

  private TableReader(FileStatus file, FSDataInputStream in) {
    this.file = file;
    this.in = in;
  }

  static TableReader open(Storage storage, Path path) throws IOException {
    while (true) {
      FileStatus file = storage.files().getFileStatus(path);
      FSDataInputStream in = storage.files().open(path);
      boolean unchanged = false;
      try {
        unchanged = storage.files().getFileStatus(path).getLen() == file.getLen();
      } finally {
        if (!unchanged) {
          in.close();
        }
      }
      if (unchanged) {
        return new TableReader(file, in);
      }
    }
  }

  /** The footer's keys and values, once its format version has been accepted. */
  Map<String, String> footer() throws IOException {
    Map<String, String> footer;
    try (ParquetFileReader reader =
        ParquetFileReader.open(this, HadoopReadOptions.builder(new Configuration(false)).build())) {
      footer = reader.getFileMetaData().getKeyValueMetaData();
    } catch (RuntimeException e) {
      throw damaged(e);
    }
    Format.require(footer.getOrDefault(Format.KEY, ""), toString());
    return footer;
  }

  /** Decodes the given columns alone, of the rows that pass the filter. */
  void read(Schema columns, FilterCompat.Filter filter, TableWriter.Sink sink) throws IOException {
    footer();
    Configuration settings = new Configuration(false);
    settings.setBoolean(AvroWriteSupport.WRITE_OLD_LIST_STRUCTURE, false);
    AvroReadSupport.setRequestedProjection(settings, columns);
    AvroReadSupport.setAvroReadSchema(settings, columns);
    try (ParquetReader<GenericRecord> reader =
        AvroParquetReader.<GenericRecord>builder(this, new HadoopParquetConfiguration(settings))
            .withDataModel(GenericData.get())
            .withFilter(filter)
            .usePageChecksumVerification(true)
            .build()) {
      for (GenericRecord row = next(reader); row != null; row = next(reader)) {
        sink.accept(new ParquetRow(row));
      }
    }
  }

  private GenericRecord next(ParquetReader<GenericRecord> reader) throws IOException {
    try {
      return reader.read();
    } catch (RuntimeException e) {
      throw damaged(e);
    }
  }

  private StoreException damaged(RuntimeException cause) {
    return new StoreException(
        this
            + " is damaged ("
            + Storage.reason(cause)
            + "): move it away, and run the sweep again to redo what it held",
        cause);
  }

  @Override
  public long getLength() {
    return file.getLen();
  }

  @Override
  public SeekableInputStream newStream() {
    return new DelegatingSeekableInputStream(in) {
      @Override
      public long getPos() throws IOException {
        return in.getPos();
      }

      @Override
      public void seek(long position) throws IOException {
        in.seek(position);
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  @Override
  public String toString() {
    return file.getPath().toString();
  }
}
