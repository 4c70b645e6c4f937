package lexmapf.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * The version of the stored format, which a folder and each of its Parquet files carry. It rises
 * with any change that an older release would misread, or would drop when it compacts.
 */
final class Format {
  static final int VERSION = 3;
  static final String KEY = "lexmapf.format";
  private static final String FILE = "format-version";

  private Format() {}

  /** Refuses a newer folder, and tells whether the folder is marked with this version. */
  static boolean check(Storage storage) throws IOException {
    try (InputStream in = storage.files().open(storage.path(FILE))) {
      String version = new String(in.readNBytes(16), UTF_8).strip();
      require(version, storage.location());
      return isCurrent(version);
    } catch (FileNotFoundException e) {
      return false;
    }
  }

  static void mark(Storage storage) throws IOException {
    if (!check(storage)) {
      storage.publish(FILE, out -> out.write((VERSION + "\n").getBytes(UTF_8)));
    }
  }

  static boolean isCurrent(@Nullable String version) {
    return String.valueOf(VERSION).equals(version);
  }

  static void require(String version, String place) {
    if (!version.matches("\\d{1,9}")) {
      throw new StoreException(place + " was not written by lexmapf: it has no format version");
    }
    if (Integer.parseInt(version) > VERSION) {
      throw new StoreException(
          "%s is in results format %s, but this lexmapf reads formats up to %s: use a newer release"
              .formatted(place, version, VERSION));
    }
  }
}
