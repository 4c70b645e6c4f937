package lexmapf.attempt;

import java.io.File;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexmapf.attempt.process.HostFault;
import lexmapf.host.Executables;
import lexmapf.outcome.SolverSpec;

/**
 * What the driver tells each host about running solvers.
 *
 * @param pinCores whether each solver is confined to a core of its own
 * @param measureSpeed whether outcomes carry the speed of their host
 * @param needed the arguments of external solvers that are files on the driver
 * @param shipped absolute paths on the driver, of which each host has copies below {@link #SHIPPED}
 */
public record HostSetup(
    boolean pinCores, boolean measureSpeed, Set<String> needed, List<String> shipped)
    implements Serializable {
  public static final HostSetup PLAIN = new HostSetup(false, false, Set.of(), List.of());

  /** The folder, beside the inputs, in which shipped files keep their whole paths. */
  public static final String SHIPPED = "shipped";

  /** To be called on the driver. */
  public static HostSetup of(boolean pinCores, Collection<SolverSpec> solvers, List<Path> shipped) {
    Set<String> needed =
        solvers.stream()
            .filter(SolverSpec.External.class::isInstance)
            .flatMap(solver -> ((SolverSpec.External) solver).command().stream().skip(1))
            .filter(word -> new File(word).isAbsolute() && new File(word).isFile())
            .collect(Collectors.toUnmodifiableSet());
    return new HostSetup(pinCores, true, needed, shipped.stream().map(Path::toString).toList());
  }

  /** The solver as this host runs it, with the copies in place of shipped files. */
  SolverSpec.External onThisHost(SolverSpec.External solver, Path inputs) throws HostFault {
    List<String> command = solver.command().stream().map(word -> locate(word, inputs)).toList();
    Map<String, String> env = new HashMap<>(solver.env());
    env.replaceAll((variable, value) -> locateAll(value, inputs));
    if (Executables.find(command.get(0), env).isEmpty()) {
      throw missing(solver.command().get(0));
    }
    for (int i = 1; i < command.size(); i++) {
      if (needed.contains(solver.command().get(i)) && !new File(command.get(i)).canRead()) {
        throw missing(solver.command().get(i));
      }
    }
    List<String> sources = new ArrayList<>();
    for (String source : solver.sources()) {
      String here = locate(source, inputs);
      if (!new File(here).canRead()) {
        throw missing(source);
      }
      sources.add(here);
    }
    return new SolverSpec.External(
        command, solver.format(), solver.complete(), solver.anytime(), env, sources);
  }

  /** A variable such as PYTHONPATH lists several paths. */
  private String locateAll(String value, Path inputs) {
    return Stream.of(value.split(File.pathSeparator, -1))
        .map(path -> locate(path, inputs))
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** A path counts as a whole argument, or after the {@code =} of one. */
  private String locate(String word, Path inputs) {
    for (String path : shipped) {
      Matcher found =
          Pattern.compile("(?:^|(?<==))" + Pattern.quote(path) + "(?=/|$)").matcher(word);
      if (found.find()) {
        return word.substring(0, found.start())
            + inputs.resolve(SHIPPED)
            + word.substring(found.start());
      }
    }
    return word;
  }

  private static HostFault missing(String file) {
    return new HostFault(file + " is missing or cannot be run: install it, or send it with --ship");
  }
}
