package lexmapf.cli;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import lexmapf.problem.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Hands a search to a second JVM without the optimising compiler, where a sweep would run it so. A
 * jar cannot carry that option, and a running JVM that is told to leave the compiler out still
 * profiles every method for it, which is nearly as slow.
 *
 * <p>The search stays in the first JVM whenever the second might do anything else than that one:
 * under options beyond memory and our own properties, or with arguments that it could not be given.
 */
final class Relaunch extends Thread {
  /** With this property set to true, the compiler stays on. */
  private static final String KEEP_PROPERTY = "lexmapf.optimise";

  /** A JVM counts these among its options, so the second must not read them again. */
  private static final List<String> OPTION_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private @Nullable Process solver;
  private boolean exiting;

  private Relaunch() {
    super("relaunch-hook");
  }

  /** The second JVM's exit code, or none if the command is to run in this one. */
  static OptionalInt run(List<String> args, long startNanos) {
    if (System.getProperty("java.vm.info", "").contains("emulated-client")
        || Boolean.getBoolean(KEEP_PROPERTY)
        || !isSlowedByCompiler(args)
        || !canBePassedOn(args)) {
      return OptionalInt.empty();
    }
    List<String> options = repeatableOptions();
    if (options == null) {
      return OptionalInt.empty();
    }
    Relaunch hook = new Relaunch();
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      return OptionalInt.of(exitCodeOf(hook.launch(builder(options, args, startNanos))));
    } catch (IOException e) {
      // The search is the same here, only slower.
      return OptionalInt.empty();
    }
  }

  private static boolean isSlowedByCompiler(List<String> args) {
    List<String> flags = new ArrayList<>();
    for (String flag : Main.solveFlags(args)) {
      flags.addAll(List.of(flag.split("=", flag.startsWith("--") ? 2 : 1)));
    }
    SearchOptions search = new SearchOptions();
    try {
      return !flags.isEmpty()
          && PlainArguments.fill(flags, new InstanceOptions(), search)
          && !search.algorithm().gainsFromOptimisingCompiler();
    } catch (BadInputException e) {
      return false;
    }
  }

  /** A child has only the standard streams, and gets its arguments through the locale. */
  private static boolean canBePassedOn(List<String> args) {
    boolean keepsAccents =
        Charset.defaultCharset().name().equals("UTF-8")
            && "UTF-8".equals(System.getProperty("sun.jnu.encoding"));
    for (String arg : args) {
      if (arg.contains("/dev/fd/") || arg.contains("/proc/self/") || arg.contains("\"")) {
        return false;
      }
      for (int i = 0; i < arg.length(); i++) {
        if (arg.charAt(i) == '\uFFFD' || (arg.charAt(i) > 127 && !keepsAccents)) {
          return false;
        }
      }
    }
    return true;
  }

  /** This JVM's options with a collector, or null if one of them is not safe to repeat. */
  private static @Nullable List<String> repeatableOptions() {
    List<String> options;
    try {
      options = new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
    } catch (LinkageError withoutManagement) {
      return null;
    }
    boolean hasCollector = false;
    for (String option : options) {
      boolean collector = option.startsWith("-XX:") && option.endsWith("GC");
      hasCollector |= collector && option.startsWith("Use", "-XX:+".length());
      if (!collector && !option.startsWith("-Xm") && !option.startsWith("-Dlexmapf.")) {
        return null;
      }
    }
    if (!hasCollector) {
      options.add("-XX:+UseSerialGC");
    }
    return canBePassedOn(options) ? options : null;
  }

  private static ProcessBuilder builder(List<String> options, List<String> args, long startNanos) {
    long age = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
    List<String> command = new ArrayList<>();
    command.add(new File(System.getProperty("java.home"), "bin/java").getPath());
    command.addAll(options);
    command.add("-XX:TieredStopAtLevel=1");
    command.add("-XX:-UsePerfData");
    command.add("-D" + ThisProcess.STARTED_PROPERTY + "=" + (System.currentTimeMillis() - age));
    command.add("-D" + ParentWatch.PROPERTY + "=" + ProcessHandle.current().pid());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(args);
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    for (String variable : OPTION_VARIABLES) {
      builder.environment().remove(variable);
    }
    return builder;
  }

  private synchronized Process launch(ProcessBuilder builder) throws IOException {
    if (exiting) {
      throw new IOException("this JVM is exiting");
    }
    solver = builder.start();
    return solver;
  }

  /** On a signal, lets the solver print what it has before this JVM exits. */
  @Override
  public synchronized void run() {
    exiting = true;
    if (solver != null) {
      solver.destroy();
      exitCodeOf(solver);
    }
  }

  private static int exitCodeOf(Process process) {
    try {
      return process.waitFor();
    } catch (InterruptedException e) {
      process.destroyForcibly();
      return ExitCode.INTERNAL_FAULT;
    }
  }
}
