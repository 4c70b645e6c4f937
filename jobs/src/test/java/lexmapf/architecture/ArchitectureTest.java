package lexmapf.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the code to the tables of packages in docs/architecture.md. */
class ArchitectureTest {
  private static final Pattern NAME = Pattern.compile("`([a-z.]+)`");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPaths("../solver/target/classes", "../harness/target/classes", "target/classes");

  /** The names in the first column of the section's tables, headings aside, in order. */
  private static List<String> documented() throws IOException {
    return Files.readAllLines(Path.of("../docs/architecture.md")).stream()
        .dropWhile(line -> !line.equals("## Packages"))
        .skip(1)
        .takeWhile(line -> !line.startsWith("## "))
        .filter(line -> line.startsWith("| `") && !line.endsWith("| Holds |"))
        .flatMap(line -> NAME.matcher(line.substring(0, line.indexOf('|', 1))).results())
        .map(name -> "lexmapf." + name.group(1))
        .toList();
  }

  @Test
  void thePageListsEveryPackageOnce() throws IOException {
    assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct())
        .containsExactlyInAnyOrderElementsOf(documented());
  }

  @Test
  void aPackageUsesOnlyThoseBeforeIt() throws IOException {
    List<String> order = documented();
    for (int i = 0; i < order.size() - 1; i++) {
      keepsAwayFrom(order.get(i), order.subList(i + 1, order.size()).toArray(String[]::new));
    }
  }

  @Test
  void theValidatorAndTheAlgorithmsStayApart() throws IOException {
    List<String> order = documented();
    List<String> searches =
        order.subList(order.indexOf("lexmapf.search"), order.indexOf("lexmapf.algorithm"));
    assertThat(searches).contains("lexmapf.exact", "lexmapf.lcbs", "lexmapf.anytime");
    searches.forEach(name -> keepsAwayFrom(name, "lexmapf.validate"));
  }

  @Test
  void onlyCommandsUsePicocliAndOnlyJobsUseSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackages("lexmapf.cli", "lexmapf.command")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackages("lexmapf.spark", "lexmapf.command")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.spark..")
        .check(CLASSES);
  }

  @Test
  void aNameMeansOneThing() {
    CLASSES.stream()
        .filter(JavaClass::isTopLevelClass)
        .filter(type -> !List.of("Main", "package-info").contains(type.getSimpleName()))
        .collect(groupingBy(JavaClass::getSimpleName))
        .forEach((name, types) -> assertThat(types).as(name).hasSize(1));
  }

  private static void keepsAwayFrom(String name, String... others) {
    noClasses()
        .that()
        .resideInAPackage(name)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others)
        .check(CLASSES);
  }
}
