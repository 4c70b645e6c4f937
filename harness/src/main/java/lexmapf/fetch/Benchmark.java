package lexmapf.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import lexmapf.problem.BadInputException;
import lexmapf.text.Messages;
import lexmapf.text.UserPaths;

/**
 * A folder of maps and scenarios that is being filled from zips. A file's place depends on its own
 * name alone, never on its folders in the zip, so no entry can land elsewhere.
 */
final class Benchmark {
  static final long MOST_BYTES = 1L << 30;
  private static final int LARGEST_FILE = 64 << 20;

  private final Path root;
  private long bytes;
  private int maps;
  private int scenarios;

  Benchmark(Path root) {
    this.root = root;
  }

  /** Adds the maps and scenarios of a zip that messages call {@code name}. */
  void unpack(String name, Path file) throws IOException {
    boolean found = false;
    try (ZipFile zip = open(name, file)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Optional<String> place = place(name, entry.getName());
        if (place.isPresent()) {
          add(name, place.get(), read(name, zip, entry));
          found = true;
        }
      }
    }
    if (!found) {
      throw new BadInputException(name + ": the zip holds no .map or .scen file");
    }
  }

  void addCredit(String credit) throws IOException {
    Files.writeString(root.resolve("MOVINGAI.txt"), credit);
  }

  String summary() {
    return Messages.count(maps, "map") + " and " + Messages.count(scenarios, "scenario");
  }

  private static ZipFile open(String name, Path file) {
    try {
      // Latin-1 serves entries that are not marked as UTF-8, and can decode any name.
      return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new BadInputException(name + ": cannot be read as a zip: " + UserPaths.cause(e), e);
    }
  }

  private static Optional<String> place(String name, String entry) {
    List<String> parts = List.of(entry.split("[/\\\\]", -1));
    if (parts.contains("..") || parts.get(0).isEmpty() || entry.contains(":")) {
      throw new BadInputException(
          name + ": the entry " + Messages.quote(entry) + " points outside the folder");
    }
    String file = parts.get(parts.size() - 1);
    if (file.startsWith(".") || !(file.endsWith(".map") || file.endsWith(".scen"))) {
      return Optional.empty();
    }
    String set =
        file.matches(".*-(random|even)-\\d+\\.scen")
            ? file.replaceAll(".*(-\\w+)-\\d+\\.scen", "$1")
            : "";
    return Optional.of((file.endsWith(".map") ? "maps/" : "scen" + set + "/") + file);
  }

  private byte[] read(String name, ZipFile zip, ZipEntry entry) {
    String what = name + ": the entry " + Messages.quote(entry.getName());
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] content = in.readNBytes(LARGEST_FILE + 1);
      bytes += content.length;
      if (content.length > LARGEST_FILE || bytes > MOST_BYTES) {
        throw new BadInputException(what + " passes the limit of 64 MiB a file and 1 GiB in all");
      }
      CRC32 checksum = new CRC32();
      checksum.update(content);
      if (checksum.getValue() != entry.getCrc()) {
        throw new BadInputException(what + " is damaged: its checksum is wrong");
      }
      return content;
    } catch (IOException e) {
      throw new BadInputException(what + " is damaged: " + e.getMessage(), e);
    }
  }

  private void add(String name, String place, byte[] content) throws IOException {
    Path file = UserPaths.of(root + "/" + place);
    if (Files.exists(file)) {
      if (!Arrays.equals(Files.readAllBytes(file), content)) {
        throw new BadInputException(name + ": there are two different files for " + place);
      }
      return;
    }
    // Not createDirectories: after Ctrl-C, that would bring the removed root back.
    Path folder = root.resolve(place.substring(0, place.indexOf('/')));
    if (!Files.isDirectory(folder)) {
      Files.createDirectory(folder);
    }
    Files.write(file, content);
    maps += place.endsWith(".map") ? 1 : 0;
    scenarios += place.endsWith(".scen") ? 1 : 0;
  }
}
