package lexmapf.store;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.hadoop.fs.FileStatus;
import org.apache.parquet.filter2.compat.FilterCompat;

/**
 * Merges small outcome files. The merged file names its sources in its footer, and appears before
 * they are deleted. A kill in between therefore loses nothing, and the next writer ends the job.
 */
record Compaction(OutcomeFiles outcomes, FolderLock lock) {
  private static final String REPLACES = "lexmapf.replaces";
  private static final long ALWAYS_MERGED_BYTES = 256L << 10;
  private static final long LARGEST_BYTES = 128L << 20;

  /** Deletes the files whose rows a merged file already holds. */
  void recover() throws IOException {
    List<FileStatus> files = outcomes.list();
    Set<String> replaced = new HashSet<>();
    for (FileStatus file : files) {
      try (TableReader table = TableReader.open(outcomes.storage(), file.getPath())) {
        replaced.addAll(List.of(table.footer().getOrDefault(REPLACES, "").split("/", -1)));
      }
    }
    delete(files.stream().filter(file -> replaced.contains(file.getPath().getName())).toList());
  }

  void run() throws IOException {
    List<FileStatus> sources = choose(outcomes.list());
    if (sources.size() > 1) {
      merge(sources);
    }
    migrate();
  }

  /**
   * Once a folder holds files of two formats, the older are rewritten: pandas takes a folder's
   * columns from one of its files, and would otherwise drop the newer ones.
   */
  private void migrate() throws IOException {
    List<FileStatus> files = outcomes.list();
    List<FileStatus> older = new ArrayList<>();
    for (FileStatus file : files) {
      try (TableReader table = TableReader.open(outcomes.storage(), file.getPath())) {
        if (!Format.isCurrent(table.footer().get(Format.KEY))) {
          older.add(file);
        }
      }
    }
    if (older.size() < files.size()) {
      for (FileStatus file : older) {
        merge(List.of(file));
      }
    }
  }

  private void merge(List<FileStatus> sources) throws IOException {
    String names = sources.stream().map(file -> file.getPath().getName()).collect(joining("/"));
    outcomes.add(
        Map.of(REPLACES, names),
        sink -> {
          for (FileStatus source : sources) {
            outcomes.read(
                source.getPath(),
                Schemas.OUTCOME,
                FilterCompat.NOOP,
                row -> sink.accept(AnswerRows.withMakespan(row)));
          }
          lock.requireHeld();
        });
    delete(sources);
  }

  /**
   * The smallest files, up to the last that is no larger than all smaller ones together. So a row
   * is rewritten, and files remain, only in logarithmic numbers.
   */
  private static List<FileStatus> choose(List<FileStatus> files) {
    List<FileStatus> bySize =
        files.stream().sorted(Comparator.comparingLong(FileStatus::getLen)).toList();
    long total = 0;
    int chosen = 0;
    for (int i = 0; i < bySize.size() && total + bySize.get(i).getLen() <= LARGEST_BYTES; i++) {
      if (bySize.get(i).getLen() <= Math.max(total, ALWAYS_MERGED_BYTES)) {
        chosen = i + 1;
      }
      total += bySize.get(i).getLen();
    }
    return bySize.subList(0, chosen);
  }

  private void delete(List<FileStatus> files) throws IOException {
    for (FileStatus file : files) {
      outcomes.storage().delete(file.getPath());
    }
  }
}
