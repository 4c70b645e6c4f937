package lexmapf.format;

import java.util.Locale;

/** Compares the map that a scenario names with the map's file. */
final class MapNames {
  private MapNames() {}

  /** False also if either says nothing, as a dash in a scenario or the name of a pipe does. */
  static boolean differ(String named, String file) {
    if (named.equals(withoutFolder(file))
        || file.startsWith("/dev/")
        || file.startsWith("/proc/")) {
      return false;
    }
    String one = letters(named);
    String other = letters(file);
    return !one.isEmpty() && !other.isEmpty() && !one.equals(other);
  }

  static String withoutFolder(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  /** What is left of a name in any code page, without its extensions, case and punctuation. */
  private static String letters(String path) {
    String name = Names.normal(withoutFolder(path)).toLowerCase(Locale.ROOT);
    for (String extension : new String[] {".txt", ".csv", ".map"}) {
      name = name.endsWith(extension) ? name.substring(0, name.lastIndexOf('.')) : name;
    }
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) < 128 && Character.isLetterOrDigit(name.charAt(i))) {
        letters.append(name.charAt(i));
      }
    }
    return letters.toString();
  }
}
