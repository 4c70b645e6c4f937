package lexmapf.attempt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lexmapf.host.Executables;
import lexmapf.outcome.Environment;
import lexmapf.outcome.Fingerprint;
import lexmapf.outcome.SolverSpec;

/** Names the build of a solver by its bytes on this host. */
public final class SolverBuild {
  private static final long LARGEST_READ_BYTES = 256L << 20;

  private SolverBuild() {}

  /**
   * The fingerprint of our jar, or of an external solver's executable together with each argument
   * that is the absolute path of a file, such as a script.
   */
  public static String of(SolverSpec solver, Path solverJar) {
    if (!(solver instanceof SolverSpec.External external)) {
      return of(solverJar.toFile());
    }
    List<String> command = external.command();
    Stream<File> files =
        Stream.concat(
            Executables.find(command.get(0)).map(Path::toFile).stream(),
            command.stream().skip(1).map(File::new).filter(File::isAbsolute));
    return Environment.EXTERNAL
        + Fingerprint.of(
            String.join(
                    " ",
                    files
                        .filter(file -> file.isFile() && file.canRead())
                        .map(SolverBuild::of)
                        .toList())
                .getBytes(UTF_8));
  }

  private static String of(File file) {
    try {
      return file.length() > LARGEST_READ_BYTES
          ? "bytes-" + file.length()
          : Fingerprint.of(Files.readAllBytes(file.toPath()));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the solver " + file, e);
    }
  }
}
