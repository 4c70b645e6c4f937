package lexmapf.command;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static lexmapf.command.Child.HOME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherIT {
  @TempDir Path folder;

  @Test
  void theArchiveRunsTheQuickSweepElsewhereThroughALink() throws Exception {
    String name = System.getProperty("lexmapf.archive", "");
    assumeTrue(!name.isEmpty(), "-Dquick builds no archive");
    Path place = Files.createDirectory(folder.resolve("my programs é"));
    Child.run(place, "tar", "xf", HOME.resolve("jobs/target/" + name + ".tar"));
    Path link =
        Files.createSymbolicLink(
            folder.resolve("link"), folder.relativize(place.resolve(name + "/lexmapf")));

    assertThat(Child.run(folder, link, "sweep", place.resolve(name + "/conf/quick.yaml")).out())
        .contains(" done, 0 missing, 0 failed");
    assertThat(folder.resolve("results/quick/report/index.html")).isNotEmptyFile();
    assertThat(Child.run(folder, link, "solve", "--help").out()).contains("--algorithm");
  }

  @Test
  void buildsOnlyWhenTheJarIsMissingOrStale() throws Exception {
    Path checkout = folder.resolve("a checkout");
    Files.createDirectories(checkout.resolve("scripts"));
    for (String file : new String[] {"lexmapf", "scripts/environment.sh", "pom.xml"}) {
      Files.copy(HOME.resolve(file), checkout.resolve(file), COPY_ATTRIBUTES);
    }
    Files.createDirectories(checkout.resolve("solver/src/main"));
    Path maven =
        Files.writeString(
            folder.resolve("mvn"),
            "#!/bin/sh\nmkdir -p solver/target && cp '%s' solver/target\n"
                .formatted(HOME.resolve("solver/target/lexmapf-solver.jar")));
    assertThat(maven.toFile().setExecutable(true)).isTrue();
    Object[] solve = {
      "env",
      "PATH=" + folder + ":" + System.getenv("PATH"),
      checkout.resolve("lexmapf"),
      "solve",
      "--help"
    };

    assertThat(Child.run(folder, solve).err()).startsWith("Building");
    assertThat(Child.run(folder, solve).err()).isEmpty();

    Files.setLastModifiedTime(
        checkout.resolve("solver/target/lexmapf-solver.jar"), FileTime.fromMillis(1_000_000));
    Files.writeString(maven, "#!/bin/sh\necho a compile error; exit 1\n");
    assertThat(Child.start(folder, solve).endsWith(1).err())
        .contains("a compile error", "the build failed");
  }

  @Test
  void bashCompletesCommandsAndFlags() throws Exception {
    String script =
        """
        source <("$0" completion)
        complete_line() {
          COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
          _complete_lexmapf
          echo "${COMPREPLY[@]}"
        }
        complete_line lexmapf swe
        complete_line lexmapf sweep --dry
        complete_line lexmapf sweep --rerun fai
        """;

    assertThat(Child.run(folder, "bash", "-c", script, Child.LEXMAPF).out().lines())
        .containsExactly("sweep", "--dry-run", "failed");
  }
}
