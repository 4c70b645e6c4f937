package lexmapf.host;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Starts commands outside this JVM's session and process group. */
public final class Sessions {
  private static final List<String> SETSID =
      Stream.of("/usr/bin/setsid", "/bin/setsid")
          .filter(file -> Files.isExecutable(Path.of(file)))
          .limit(1)
          .toList();

  private Sessions() {}

  /**
   * The command as the leader of a new session and process group, where the host allows. Its
   * children can then be found after it ends, and a terminal's Ctrl-C does not reach it.
   */
  public static List<String> inOwnSession(List<String> command) {
    return Stream.concat(SETSID.stream(), command.stream()).toList();
  }
}
