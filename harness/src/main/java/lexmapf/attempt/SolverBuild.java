package lexmapf.attempt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lexmapf.host.Executables;
import lexmapf.host.FileHashes;
import lexmapf.outcome.Environment;
import lexmapf.outcome.Fingerprint;
import lexmapf.outcome.SolverSpec;

/** Names the build of a solver by its bytes on this host, as they are at the moment. */
public final class SolverBuild {
  private SolverBuild() {}

  /** The fingerprint of our jar, or of all that is {@link #watched} of an external solver. */
  public static String of(SolverSpec solver, Path solverJar) {
    return of(solver, solverJar, new FileHashes());
  }

  static String of(SolverSpec solver, Path solverJar, FileHashes hashes) {
    try {
      if (!(solver instanceof SolverSpec.External external)) {
        return hashes.ofFile(solverJar);
      }
      List<String> parts = new ArrayList<>();
      for (Path path : watched(external)) {
        parts.add(path.toFile().isDirectory() ? hashes.ofFolder(path) : hashes.ofFile(path));
      }
      return Environment.EXTERNAL + Fingerprint.of(String.join(" ", parts).getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read a file of the solver: " + e.getMessage(), e);
    }
  }

  /**
   * An external solver's executable, each argument that is the absolute path of a file, such as a
   * script, and the files and folders of its {@code sources}. Nothing for our own solver.
   */
  public static List<Path> watched(SolverSpec solver) {
    if (!(solver instanceof SolverSpec.External external)) {
      return List.of();
    }
    List<String> command = external.command();
    Stream<File> named =
        Stream.concat(
            Executables.find(command.get(0), external.env()).map(Path::toFile).stream(),
            command.stream().skip(1).map(File::new).filter(File::isAbsolute));
    return Stream.concat(named.filter(File::isFile), external.sources().stream().map(File::new))
        .filter(File::canRead)
        .map(File::toPath)
        .toList();
  }
}
