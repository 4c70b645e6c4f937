package lexmapf.store;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.apache.avro.Schema;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.filter2.compat.FilterCompat;

/**
 * The Parquet files of {@code outcomes/} or {@code tries/}. None is ever changed, and no name is
 * used twice.
 */
record OutcomeFiles(Storage storage, String folder) {
  static OutcomeFiles attempts(Storage storage) {
    return new OutcomeFiles(storage, "outcomes");
  }

  static OutcomeFiles lostTries(Storage storage) {
    return new OutcomeFiles(storage, "tries");
  }

  List<FileStatus> list() throws IOException {
    return storage.list(folder, ".parquet");
  }

  Path path(String name) {
    return storage.path(folder + "/" + name);
  }

  void add(Map<String, String> footer, TableWriter.Rows rows) throws IOException {
    TableWriter.publish(
        storage, folder + "/part-" + UUID.randomUUID() + ".parquet", Schemas.OUTCOME, footer, rows);
  }

  void read(Path file, Schema columns, FilterCompat.Filter filter, TableWriter.Sink sink)
      throws IOException {
    try (TableReader table = TableReader.open(storage, file)) {
      table.read(columns, filter, sink);
    }
  }

  /**
   * Sends every row at least once, even while a sweep compacts. A file vanishes only after its rows
   * are in a newer one, so the scan lists again until no file has vanished between two listings.
   */
  void scan(Schema columns, FilterCompat.Filter filter, TableWriter.Sink sink) throws IOException {
    Set<Path> done = new HashSet<>();
    List<FileStatus> before = null;
    while (true) {
      List<FileStatus> now = list();
      boolean whole = before != null && now.containsAll(before);
      for (FileStatus file : now) {
        if (done.add(file.getPath())) {
          whole &= readUnlessGone(file.getPath(), columns, filter, sink);
        }
      }
      if (whole) {
        return;
      }
      before = now;
    }
  }

  private boolean readUnlessGone(
      Path file, Schema columns, FilterCompat.Filter filter, TableWriter.Sink sink)
      throws IOException {
    try {
      read(file, columns, filter, sink);
      return true;
    } catch (IOException | StoreException e) {
      if (storage.files().exists(file)) {
        throw e;
      }
      return false;
    }
  }
}
