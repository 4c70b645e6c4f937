package lexmapf.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lexmapf.problem.BadInputException;
import lexmapf.text.UserPaths;

/** The local file that {@code --out} names. */
public final class OutputFile {
  private OutputFile() {}

  /** Writes or replaces the file, with its folders, and returns its name. */
  public static String write(String name, byte[] content) {
    Path path = UserPaths.of(name);
    try {
      Path folder = path.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.write(path, content);
      return name;
    } catch (IOException e) {
      throw new BadInputException("cannot write " + name + ": " + UserPaths.cause(e), e);
    }
  }
}
