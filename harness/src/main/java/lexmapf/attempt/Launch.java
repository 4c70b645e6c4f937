package lexmapf.attempt;

import java.nio.file.Path;
import java.util.List;

/**
 * A command, ready to run in a scratch folder.
 *
 * @param answer the file in which its answer will be
 * @param answersOnStdout whether that file is its standard output
 * @param foreign false for our own JVM, which starts no processes and keeps to its heap
 */
record Launch(
    List<String> command, Path folder, Path answer, boolean answersOnStdout, boolean foreign) {
  static Path answerIn(Path folder) {
    return folder.resolve("answer.txt");
  }

  Launch withCommand(List<String> other) {
    return new Launch(other, folder, answer, answersOnStdout, foreign);
  }

  static Launch ofOwn(List<String> command, Path folder) {
    return new Launch(command, folder, answerIn(folder), true, false);
  }
}
