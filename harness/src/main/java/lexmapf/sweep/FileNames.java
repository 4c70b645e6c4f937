package lexmapf.sweep;

/** Names taken from paths. */
public final class FileNames {
  private FileNames() {}

  /** A file's name without its folder and extension. */
  public static String stem(String path) {
    return path.substring(path.lastIndexOf('/') + 1).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
