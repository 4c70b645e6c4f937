package lexmapf.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A command that a test has started, with its output in files. Closing it kills it. */
final class Child implements AutoCloseable {
  static final Path HOME = Path.of("..").toAbsolutePath().normalize();
  static final Path LEXMAPF = HOME.resolve("lexmapf");

  /** Only ever used up by a test that fails. */
  private static final Duration PATIENCE = Duration.ofMinutes(6);

  private final Process process;
  private final Path out;
  private final Path err;

  private Child(Path folder, Object... command) throws IOException {
    out = Files.createTempFile(folder, "out", ".txt");
    err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("LEXMAPF_WORKER_CORES", "1");
    builder.environment().remove("LEXMAPF_LOG");
    process = builder.start();
  }

  static Child start(Path folder, Object... command) throws IOException {
    return new Child(folder, command);
  }

  /** Runs a command that must succeed. */
  static Child run(Path folder, Object... command) throws Exception {
    return start(folder, command).endsWith(0);
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    Instant end = Instant.now().plus(PATIENCE);
    while (!condition.call()) {
      assertThat(Instant.now()).as("waiting until " + what).isBefore(end);
      Thread.sleep(200);
    }
  }

  Child endsWith(int exitCode) throws Exception {
    boolean ended = process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    close();
    assertThat(ended ? process.exitValue() : -1).as("%s%s", out(), err()).isEqualTo(exitCode);
    return this;
  }

  /** Waits for something that this command is to bring about while it runs. */
  void reaches(String what, Callable<Boolean> condition) throws Exception {
    await(what, () -> condition.call() || !process.isAlive());
    assertThat(process.isAlive()).as("%s%s", out(), err()).isTrue();
  }

  long pid() {
    return process.pid();
  }

  String out() throws IOException {
    return Files.readString(out);
  }

  String err() throws IOException {
    return Files.readString(err);
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
