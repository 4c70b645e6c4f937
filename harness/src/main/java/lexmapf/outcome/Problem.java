package lexmapf.outcome;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;

/**
 * An instance, as the solver's own flags state it.
 *
 * @param arguments the flags, which refer to each file by its {@link InputFile#name}
 * @param files the names of those files
 * @param objectiveNames highest priority first
 */
public record Problem(List<String> arguments, List<String> files, List<String> objectiveNames)
    implements Serializable {
  public Problem {
    arguments = List.copyOf(arguments);
    files = List.copyOf(files);
    objectiveNames = List.copyOf(objectiveNames);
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
