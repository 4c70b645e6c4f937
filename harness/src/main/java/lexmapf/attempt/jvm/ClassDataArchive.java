package lexmapf.attempt.jvm;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import lexmapf.algorithm.AlgorithmSpec;
import lexmapf.attempt.process.Launch;
import lexmapf.attempt.process.LimitedProcess;
import lexmapf.host.ScratchFolder;
import lexmapf.outcome.Limits;

/**
 * Makes a static class-data archive of the solver. Every algorithm solves a tiny instance first, so
 * that all start equally fast. Processes that do this at once each move a whole file into place.
 */
final class ClassDataArchive {
  private static final Limits LIMITS = new Limits(Duration.ofMinutes(2), Long.MAX_VALUE);
  private static final Duration RETRY_AFTER = Duration.ofHours(1);

  private ClassDataArchive() {}

  /** Whether the archive is there. An empty file records a failure, so not every cell retries. */
  static boolean ensure(Path jar, Path archive) throws InterruptedException {
    File file = archive.toFile();
    if (file.length() == 0
        && System.currentTimeMillis() - file.lastModified() > RETRY_AFTER.toMillis()) {
      try (ScratchFolder scratch =
          new ScratchFolder(Files.createTempDirectory(jar.getParent(), "dump"))) {
        Files.move(dump(jar, scratch.path()), archive, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        return false;
      }
    }
    return file.length() > 0;
  }

  private static Path dump(Path jar, Path folder) throws IOException, InterruptedException {
    Path classes = Files.write(folder.resolve("all.classes"), classesOf(jar, folder));
    Path archive = folder.resolve("solver.jsa");
    List<String> command =
        List.of(
            SolverJvm.JAVA,
            "-XX:-UsePerfData",
            "-Xshare:dump",
            "-XX:SharedClassListFile=" + classes,
            "-XX:SharedArchiveFile=" + archive,
            "-cp",
            jar.toString());
    boolean made = LimitedProcess.run(Launch.ofOwn(command, folder), LIMITS).exitCode() == 0;
    return made ? archive : Files.createFile(folder.resolve("failure"));
  }

  private static Set<String> classesOf(Path jar, Path folder)
      throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("m.map"), "type octile\nheight 3\nwidth 3\nmap\n...\n...\n.@.\n");
    Files.writeString(
        folder.resolve("m.scen"),
        "version 1\n0\tm.map\t3\t3\t0\t0\t2\t0\t2\n0\tm.map\t3\t3\t2\t0\t0\t0\t2\n");
    Files.writeString(folder.resolve("m.cost"), "1 2 3\n3 1 2\n2 3 1\n");
    Set<String> classes = new LinkedHashSet<>();
    for (String algorithm : AlgorithmSpec.names()) {
      Path loaded = folder.resolve(algorithm + ".classes");
      List<String> command =
          new ArrayList<>(List.of(SolverJvm.JAVA, "-XX:DumpLoadedClassList=" + loaded));
      command.addAll(SolverJvm.OPTIONS);
      command.addAll(
          List.of(
              BuiltInLauncher.checkpointOption(folder),
              SolverJvm.clockOption(),
              "-cp",
              jar.toString(),
              SolverJvm.MAIN_CLASS));
      command.addAll(
          List.of(
              "--map",
              "m.map",
              "--scen",
              "m.scen",
              "--agents",
              "2",
              "--cost",
              "unit",
              "--cost",
              "m.cost",
              "--cost",
              "random:1"));
      command.addAll(AlgorithmSpec.of(algorithm).flags());
      command.addAll(List.of("--time-limit", "10", "--json", BuiltInLauncher.EXIT_WITH_STDIN));
      LimitedProcess.run(Launch.ofOwn(command, folder), LIMITS);
      if (Files.exists(loaded)) {
        // Newer JVMs number the classes, and the numbers of two runs would clash.
        Files.readAllLines(loaded)
            .forEach(line -> classes.add(line.replaceFirst(" id: \\d+$", "")));
      }
    }
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.matches("lexmapf/[^-]*\\.class"))
          .forEach(name -> classes.add(name.replace(".class", "")));
    }
    return classes;
  }
}
