package lexmapf.store;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import lexmapf.outcome.InputFile;
import org.apache.hadoop.fs.FileStatus;

/** The copies of a folder's input files: one zip archive for each sweep that brought new ones. */
record InputArchives(Storage storage) {
  private static final String FOLDER = "inputs";

  private interface Visitor {
    void visit(String name, ZipInputStream content) throws IOException;
  }

  void add(Collection<InputFile> files) throws IOException {
    Map<String, InputFile> fresh = new TreeMap<>();
    files.forEach(file -> fresh.put(file.name(), file));
    visit((name, content) -> fresh.remove(name));
    if (fresh.isEmpty()) {
      return;
    }
    storage.publish(
        FOLDER + "/" + UUID.randomUUID() + ".zip",
        out -> {
          try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (InputFile file : fresh.values()) {
              file.addTo(zip);
            }
          }
        });
  }

  /** Each file is named anew from its content, so none can be altered or land elsewhere. */
  void copy(Collection<String> names, Path folder) throws IOException {
    Set<String> missing = new HashSet<>(names);
    visit(
        (name, content) -> {
          if (missing.contains(name)) {
            InputFile file = InputFile.of(name, content.readAllBytes());
            file.writeInto(folder);
            missing.remove(file.name());
          }
        });
    if (!missing.isEmpty()) {
      throw new IOException(
          "the input file " + missing.iterator().next() + " is missing from " + FOLDER + "/");
    }
  }

  private void visit(Visitor visitor) throws IOException {
    for (FileStatus archive : storage.list(FOLDER, ".zip")) {
      try (ZipInputStream zip =
          new ZipInputStream(new BufferedInputStream(storage.files().open(archive.getPath())))) {
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
          visitor.visit(entry.getName(), zip);
        }
      }
    }
  }
}
