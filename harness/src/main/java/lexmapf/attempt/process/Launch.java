package lexmapf.attempt.process;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A command, ready to run in a scratch folder.
 *
 * @param variables are added to its environment
 * @param answersOnStdout whether its {@link #answer} is its standard output
 * @param foreign false for our own JVM, which starts no processes and keeps to its heap
 */
public record Launch(
    List<String> command,
    Map<String, String> variables,
    Path folder,
    boolean answersOnStdout,
    boolean foreign) {
  public static Path answerIn(Path folder) {
    return folder.resolve("answer.txt");
  }

  /** Where our solver leaves a recent plan, in case it is killed before it can answer. */
  public static Path checkpointIn(Path folder) {
    return folder.resolve("checkpoint.json");
  }

  public static Launch ofOwn(List<String> command, Path folder) {
    return new Launch(command, Map.of(), folder, true, false);
  }

  /** The file in which its answer will be. */
  public Path answer() {
    return answerIn(folder);
  }

  /** The files whose writing is timed. */
  List<Path> outputs() {
    return foreign ? List.of(answer()) : List.of(answer(), checkpointIn(folder));
  }

  public Launch withCommand(List<String> other) {
    return new Launch(other, variables, folder, answersOnStdout, foreign);
  }
}
