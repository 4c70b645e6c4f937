package lexmapf.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Switches HotSpot's optimising compiler off in a JVM that was started with it, as {@code
 * -XX:TieredStopAtLevel=1} would have. A jar cannot carry that option, and starting a second JVM
 * would lose inputs that are pipes.
 */
final class CompilerSwitch extends Thread {
  /** With this property set to true, the compiler stays on. */
  private static final String KEEP_PROPERTY = "lexmapf.optimise";

  /** A run that ends sooner would lose more by loading the management classes than it gains. */
  private static final long DELAY_MILLIS = 250;

  private static final String DIRECTIVE = "[{match: \"*.*\", c2: {Exclude: true}}]";

  private CompilerSwitch() {
    super("compiler-switch");
    setDaemon(true);
  }

  static void turnOffSoon() {
    boolean isOff = System.getProperty("java.vm.info", "").contains("emulated-client");
    if (!isOff && !Boolean.getBoolean(KEEP_PROPERTY)) {
      new CompilerSwitch().start();
    }
  }

  @Override
  public void run() {
    try {
      Thread.sleep(DELAY_MILLIS);
      addDirective();
    } catch (InterruptedException
        | IOException
        | JMException
        | JMRuntimeException
        | LinkageError
        | OutOfMemoryError e) {
      // Another JVM, or one without management or memory: the search is the same, only slower.
    }
  }

  private static void addDirective() throws IOException, JMException {
    var server = ManagementFactory.getPlatformMBeanServer();
    Path file = Files.createTempFile("lexmapf-compiler", ".json");
    try {
      Files.writeString(file, DIRECTIVE);
      server.invoke(
          new ObjectName("com.sun.management:type=DiagnosticCommand"),
          "compilerDirectivesAdd",
          new Object[] {new String[] {file.toString()}},
          new String[] {String[].class.getName()});
    } finally {
      Files.delete(file);
    }
  }
}
