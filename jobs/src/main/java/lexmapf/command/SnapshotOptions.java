package lexmapf.command;

import lexmapf.store.ResultsFolder;
import lexmapf.store.Snapshot;
import lexmapf.text.Durations;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of a command that shows a results folder, as a picocli mixin. */
final class SnapshotOptions {
  @Parameters(paramLabel = "DIR", description = "A sweep's results folder.")
  String location;

  @Option(
      names = "--time-limit",
      paramLabel = "T",
      description = "Judge the stored attempts by this limit (default: the sweep's).")
  @Nullable String timeLimit;

  @Mixin StorageOptions storage;

  ResultsFolder folder() {
    return storage.folder(location);
  }

  Snapshot read(ResultsFolder folder) {
    return Snapshot.read(folder, timeLimit == null ? null : Durations.parse(timeLimit));
  }
}
