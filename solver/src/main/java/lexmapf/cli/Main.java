package lexmapf.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalInt;
import lexmapf.problem.BadInputException;

/** The entry point of the solver jar. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    long startNanos = ThisProcess.startNanos();
    ParentWatch.startIfRelaunched();
    OptionalInt relaunched = Relaunch.run(List.of(args), startNanos);
    if (relaunched.isPresent()) {
      System.exit(relaunched.getAsInt());
    }
    PrintWriter out = utf8(FileDescriptor.out);
    PrintWriter err = utf8(FileDescriptor.err);
    int code = run(ThisProcess.arguments(args), startNanos, out, err);
    if (out.checkError()) {
      err.println("the answer could not be written to standard output");
      code = ExitCode.INTERNAL_FAULT;
    }
    err.flush();
    System.exit(code);
  }

  static int run(List<String> args, long startNanos, PrintWriter out, PrintWriter err) {
    InstanceOptions instance = new InstanceOptions();
    SearchOptions search = new SearchOptions();
    List<String> flags = solveFlags(args);
    if (flags.isEmpty() || !PlainArguments.fill(flags, instance, search)) {
      return Commands.runJar(args, startNanos, out, err);
    }
    try {
      return Solve.run(instance.noticesTo(err), search, startNanos, out);
    } catch (BadInputException e) {
      err.println(e.getMessage());
      return ExitCode.BAD_INPUT;
    }
  }

  /** The word {@code solve} may be left out. */
  static List<String> solveFlags(List<String> args) {
    return !args.isEmpty() && args.get(0).equals("solve") ? args.subList(1, args.size()) : args;
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
  }
}
