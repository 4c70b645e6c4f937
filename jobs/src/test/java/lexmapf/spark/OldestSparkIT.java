package lexmapf.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.xbean.asm9.ClassReader;
import org.apache.xbean.asm9.Handle;
import org.apache.xbean.asm9.tree.AbstractInsnNode;
import org.apache.xbean.asm9.tree.ClassNode;
import org.apache.xbean.asm9.tree.FieldInsnNode;
import org.apache.xbean.asm9.tree.InvokeDynamicInsnNode;
import org.apache.xbean.asm9.tree.MethodInsnNode;
import org.apache.xbean.asm9.tree.TypeInsnNode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Links the jobs jar against the libraries of Spark 3.5 for Scala 2.12. A library of Spark's that
 * lexmapf starts to use must be added to {@code oldest-spark} in the pom.
 */
class OldestSparkIT {
  private static final Path JAR = Path.of("target/lexmapf-jobs.jar");
  private static final String OWN_SPARK_ONLY = "lexmapf/spark/MasterCheck";

  private final Map<String, Optional<ClassNode>> classes = new HashMap<>();
  private final Set<String> missing = new TreeSet<>();
  private URLClassLoader oldest;

  @BeforeEach
  void open() throws IOException {
    List<URL> jars = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("target/oldest-spark"))) {
      for (Path jar : Stream.concat(files, Stream.of(JAR)).toList()) {
        jars.add(jar.toUri().toURL());
      }
    }
    oldest = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  @AfterEach
  void close() throws IOException {
    oldest.close();
  }

  @Test
  void everyCallIsInSpark35() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      jar.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.matches("lexmapf/(?!shaded/).*\\.class"))
          .filter(name -> !name.startsWith(OWN_SPARK_ONLY))
          .forEach(name -> link(name.replace(".class", "")));
    }
    assertThat(missing).isEmpty();
  }

  @Test
  void aCallThatItLacksIsCaught() {
    link(OWN_SPARK_ONLY);

    assertThat(missing).anyMatch(call -> call.contains("immutable/ArraySeq"));
  }

  @Test
  void noBundledLibraryCanBeReplacedBySparksOwn() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .noneMatch(name -> name.matches("(org/apache/parquet|org/snakeyaml|shaded)/.*class"));
    }
  }

  private void link(String user) {
    ClassNode node = find(user).orElseThrow();
    parents(node).forEach(parent -> require(user, parent, "", ""));
    node.methods.forEach(method -> method.instructions.forEach(step -> link(user, step)));
  }

  private void link(String user, AbstractInsnNode step) {
    if (step instanceof MethodInsnNode call) {
      require(user, call.owner, call.name, call.desc);
    } else if (step instanceof FieldInsnNode field) {
      require(user, field.owner, field.name, field.desc);
    } else if (step instanceof TypeInsnNode type) {
      require(user, type.desc, "", "");
    } else if (step instanceof InvokeDynamicInsnNode lambda) {
      for (Object argument : lambda.bsmArgs) {
        if (argument instanceof Handle target) {
          require(user, target.getOwner(), target.getName(), target.getDesc());
        }
      }
    }
  }

  /** The compiler has checked the JDK's own classes, and arrays. */
  private void require(String user, String owner, String name, String type) {
    boolean checked = owner.startsWith("java/") || owner.startsWith("[");
    if (!checked && (name.isEmpty() ? find(owner).isEmpty() : !has(owner, name, type))) {
      missing.add(user + " needs " + owner + " " + name + type);
    }
  }

  private boolean has(String owner, String name, String type) {
    return find(owner)
        .filter(
            node ->
                node.methods.stream()
                        .anyMatch(one -> one.name.equals(name) && one.desc.equals(type))
                    || node.fields.stream()
                        .anyMatch(one -> one.name.equals(name) && one.desc.equals(type))
                    || (!name.equals("<init>")
                        && parents(node).anyMatch(parent -> has(parent, name, type))))
        .isPresent();
  }

  private static Stream<String> parents(ClassNode node) {
    return Stream.concat(Stream.ofNullable(node.superName), node.interfaces.stream());
  }

  private Optional<ClassNode> find(String name) {
    return classes.computeIfAbsent(name, this::read);
  }

  private Optional<ClassNode> read(String name) {
    try (InputStream in = oldest.getResourceAsStream(name + ".class")) {
      if (in == null) {
        return Optional.empty();
      }
      ClassNode node = new ClassNode();
      new ClassReader(in).accept(node, ClassReader.SKIP_DEBUG);
      return Optional.of(node);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
