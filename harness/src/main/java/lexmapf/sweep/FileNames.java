package lexmapf.sweep;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;

/** Names taken from paths. */
public final class FileNames {
  private FileNames() {}

  /** Each file's stem, or its path less the extension where two files have one stem. */
  static List<String> distinctStems(List<String> paths) {
    Map<String, Long> uses =
        paths.stream().distinct().collect(groupingBy(FileNames::stem, counting()));
    return paths.stream()
        .map(
            path ->
                uses.getOrDefault(stem(path), 0L) > 1
                    ? path.substring(0, path.lastIndexOf('/') + 1) + stem(path)
                    : stem(path))
        .toList();
  }

  /** A file's name without its folder and extension. */
  public static String stem(String path) {
    return path.substring(path.lastIndexOf('/') + 1).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
