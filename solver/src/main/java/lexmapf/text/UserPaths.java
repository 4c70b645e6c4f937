package lexmapf.text;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import lexmapf.problem.BadInputException;

/**
 * File names as users give them. In the C locale, which is usual in containers and cron jobs, Java
 * cannot spell a name with an accent. Such a name is taken as UTF-8 and passed on as bytes.
 */
public final class UserPaths {
  private static final String WORKING_FOLDER = "/proc/self/cwd/";

  private UserPaths() {}

  public static Path of(String name) {
    try {
      Path path = Path.of(name);
      boolean lost = !path.isAbsolute() && System.getProperty("user.dir").indexOf('\uFFFD') >= 0;
      return lost ? Path.of(WORKING_FOLDER).resolve(path) : path;
    } catch (InvalidPathException e) {
      if (name.indexOf('\0') >= 0 || !Files.isDirectory(Path.of(WORKING_FOLDER))) {
        throw new BadInputException(Messages.quote(name) + " is no file name: " + e.getReason(), e);
      }
      String absolute = name.startsWith("/") ? name : WORKING_FOLDER + name;
      String escaped =
          HexFormat.of().withPrefix("%").formatHex(absolute.getBytes(StandardCharsets.UTF_8));
      return Path.of(URI.create("file://" + escaped.replace("%2f", "/")));
    }
  }

  /** Why a file could not be read or written, without its name. */
  public static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    String cause = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
    return cause == null ? e.getClass().getSimpleName() : cause;
  }
}
