package lexmapf.host;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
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

  /**
   * Starts a silent shell script that outlives this JVM, and sees its input end when the JVM does.
   *
   * @param arguments the name to show in a list of processes, and then the script's own
   */
  public static Process startOutliving(String script, String... arguments) throws IOException {
    Stream<String> shell = Stream.of("/bin/sh", "-c", "trap '' HUP INT TERM; " + script);
    return new ProcessBuilder(inOwnSession(Stream.concat(shell, Stream.of(arguments)).toList()))
        .directory(new File("/"))
        .redirectOutput(Redirect.DISCARD)
        .redirectError(Redirect.DISCARD)
        .start();
  }
}
