package lexmapf.host;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import lexmapf.text.UserPaths;

/** Finds the file that a command's first word starts. */
public final class Executables {
  private Executables() {}

  /** A word with a slash is a path, and any other is sought on the PATH. */
  public static Optional<Path> find(String word) {
    String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1);
    Stream<String> names =
        word.contains("/")
            ? Stream.of(word)
            : Arrays.stream(folders).map(folder -> folder + "/" + word);
    return names
        .map(UserPaths::of)
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }
}
