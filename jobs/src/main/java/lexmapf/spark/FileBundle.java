package lexmapf.spark;

import static lexmapf.attempt.AttemptRunner.SOLVER_JAR;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import lexmapf.attempt.HostSetup;
import lexmapf.outcome.InputFile;
import lexmapf.problem.BadInputException;

/** The solver, the inputs and the files of {@code --ship}, as one zip archive in memory. */
final class FileBundle implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Every executor holds the archive in its heap. */
  private static final long MOST_SHIPPED_BYTES = 256L << 20;

  private static final String WHOLE = "unpacked";

  private final byte[] zip;
  private final Set<String> executables;

  private FileBundle(byte[] zip, Set<String> executables) {
    this.zip = zip;
    this.executables = Set.copyOf(executables);
  }

  static FileBundle of(Path solverJar, List<InputFile> inputs, List<Path> shipped) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Set<String> executables = new HashSet<>();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry(SOLVER_JAR));
      Files.copy(solverJar, zip);
      for (InputFile input : inputs) {
        input.addTo(zip);
      }
      for (Path file : filesAtOrBelow(shipped)) {
        String name = HostSetup.SHIPPED + file;
        zip.putNextEntry(new ZipEntry(name));
        Files.copy(file, zip);
        if (Files.isExecutable(file)) {
          executables.add(name);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read a file that the executors need", e);
    }
    return new FileBundle(bytes.toByteArray(), executables);
  }

  private static Set<Path> filesAtOrBelow(List<Path> paths) throws IOException {
    Set<Path> files = new TreeSet<>();
    for (Path path : paths) {
      try (Stream<Path> tree = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
        tree.filter(Files::isRegularFile).forEach(files::add);
      }
    }
    long bytes = files.stream().mapToLong(file -> file.toFile().length()).sum();
    if (bytes > MOST_SHIPPED_BYTES) {
      throw new BadInputException(
          "--ship names %d MB, and can send %d MB: name only the files that the solvers need"
              .formatted(bytes >> 20, MOST_SHIPPED_BYTES >> 20));
    }
    return files;
  }

  boolean isIn(Path folder) {
    return Files.exists(folder.resolve(WHOLE));
  }

  void unpackInto(Path folder) throws IOException {
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
        if (executables.contains(entry.getName()) && !file.toFile().setExecutable(true)) {
          throw new IOException("cannot make " + file + " executable");
        }
      }
    }
    Files.write(folder.resolve(WHOLE), new byte[0]);
  }
}
