package lexmapf.outcome;

import java.io.Serializable;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Collectors;
import lexmapf.cli.InstanceOptions;
import lexmapf.problem.Instance;
import lexmapf.text.Source;

/**
 * An instance, as the solver's own flags state it.
 *
 * @param arguments the flags, which refer to each file by its {@link InputFile#name}
 * @param files the names of those files
 * @param objectiveNames highest priority first
 */
public record InstanceArguments(
    List<String> arguments, List<String> files, List<String> objectiveNames)
    implements Serializable {
  public InstanceArguments {
    arguments = List.copyOf(arguments);
    files = List.copyOf(files);
    objectiveNames = List.copyOf(objectiveNames);
  }

  /** Reads the instance from files that lie in {@code folder}. */
  public Instance instanceIn(Path folder) {
    return InstanceOptions.load(arguments, file -> Source.read(folder.resolve(file)));
  }

  /** The same problem with its objectives renamed, so that its flags survive any locale. */
  public InstanceArguments inAscii() {
    return new InstanceArguments(
        arguments.stream().map(InstanceArguments::escape).toList(), files, objectiveNames);
  }

  private static String escape(String argument) {
    return Normalizer.normalize(argument, Normalizer.Form.NFC)
        .chars()
        .mapToObj(c -> c < 128 ? Character.toString(c) : "%" + c + ";")
        .collect(Collectors.joining());
  }

  /** The flags for files that lie in {@code folder}. */
  public List<String> argumentsIn(Path folder) {
    return arguments.stream().map(argument -> locate(argument, folder)).toList();
  }

  private String locate(String argument, Path folder) {
    for (String file : files) {
      if (argument.contains(file)) {
        return argument.replace(file, folder.toAbsolutePath().resolve(file).toString());
      }
    }
    return argument;
  }
}
