package lexmapf.host;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lexmapf.text.UserPaths;

/** Finds the file that a command's first word starts. */
public final class Executables {
  private Executables() {}

  /** A word with a slash is a path, and any other is sought on the PATH. */
  public static Optional<Path> find(String word) {
    return find(word, Map.of());
  }

  /** The same for a process that is given these variables, of which one may be the PATH. */
  public static Optional<Path> find(String word, Map<String, String> variables) {
    String path = variables.getOrDefault("PATH", System.getenv().getOrDefault("PATH", ""));
    String[] folders = path.split(File.pathSeparator, -1);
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
