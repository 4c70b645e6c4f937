package lexmapf.sweep;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import lexmapf.problem.BadInputException;
import lexmapf.text.Messages;
import lexmapf.text.Source;
import lexmapf.text.Suggestions;
import org.jspecify.annotations.Nullable;

/** The folder of a sweep's inputs. It is listed only when a file is first sought by name. */
final class DataFolder {
  /** Also what ends a walk round a loop of links. */
  private static final int DEEPEST = 6;

  private record Folder(Location location, int depth) {}

  private final Location root;
  private @Nullable Map<String, List<Location>> filesByName;

  DataFolder(Location root) {
    this.root = root;
  }

  /** The file at a path relative to the folder. */
  Source open(String path) {
    Location file = root.resolve(path);
    if (!file.exists()) {
      throw new BadInputException(file + ": no such file." + hint(file.name()));
    }
    return read(file);
  }

  /** The file of that name, anywhere below the folder. A name with a slash is a path. */
  Source find(String name) {
    if (name.contains("/")) {
      return open(name);
    }
    List<Location> files = index().get(normal(name));
    if (files == null) {
      throw new BadInputException(
          "there is no " + Messages.quote(name) + " below " + root + "." + hint(name));
    }
    Source first = read(files.get(0));
    for (Location other : files.subList(1, files.size())) {
      if (!read(other).text().equals(first.text())) {
        throw new BadInputException(
            first.name() + " and " + other + " differ. Remove one, or give a path.");
      }
    }
    return first;
  }

  /** Whether a file of that name lies anywhere below the folder. */
  boolean has(String name) {
    return index().containsKey(normal(name));
  }

  private String hint(String name) {
    List<Location> elsewhere = index().get(normal(name));
    if (elsewhere != null) {
      return " Did you mean " + elsewhere.get(0) + "?";
    }
    String suggestion = Suggestions.didYouMean(name, index().keySet());
    return suggestion.isEmpty() ? " Check the name, and 'data' or --data." : suggestion;
  }

  private Map<String, List<Location>> index() {
    if (filesByName == null) {
      if (!root.exists()) {
        throw new BadInputException(
            "the data folder "
                + root
                + " does not exist. Get the benchmark with 'lexmapf fetch', or give --data.");
      }
      filesByName = list();
    }
    return filesByName;
  }

  private Map<String, List<Location>> list() {
    Map<String, List<Location>> files = new TreeMap<>();
    Queue<Folder> folders = new ArrayDeque<>(List.of(new Folder(root, 0)));
    for (Folder folder = folders.poll(); folder != null; folder = folders.poll()) {
      for (Location.Child child : children(folder)) {
        String name = normal(child.location().name());
        if (!child.isFolder()) {
          files.computeIfAbsent(name, unused -> new ArrayList<>()).add(child.location());
        } else if (!name.startsWith(".") && folder.depth < DEEPEST) {
          folders.add(new Folder(child.location(), folder.depth + 1));
        }
      }
    }
    return files;
  }

  /** A subfolder that cannot be read, such as lost+found, is passed over. */
  private static List<Location.Child> children(Folder folder) {
    try {
      return folder.location.children();
    } catch (IOException e) {
      if (folder.depth == 0) {
        throw new BadInputException("cannot list " + folder.location + ": " + e.getMessage(), e);
      }
      return List.of();
    }
  }

  private static Source read(Location file) {
    return file.read(file.toString());
  }

  private static String normal(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}
