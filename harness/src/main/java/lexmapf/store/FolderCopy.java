package lexmapf.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.Consumer;
import lexmapf.outcome.Outcome;

/** Streams outcomes from elsewhere into one new file, which appears whole or not at all. */
final class FolderCopy {
  private FolderCopy() {}

  static void publish(OutcomeFiles files, Consumer<Consumer<Outcome>> source, FolderLock lock)
      throws IOException {
    files.add(
        Map.of(),
        sink -> {
          source.accept(
              outcome -> {
                try {
                  sink.accept(OutcomeRows.encode(outcome));
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              });
          lock.requireHeld();
        });
  }
}
