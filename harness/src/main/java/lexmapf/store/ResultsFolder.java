package lexmapf.store;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import lexmapf.grid.CellResult;
import lexmapf.grid.History;
import lexmapf.grid.Verdict;
import lexmapf.host.ScratchFolder;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Outcome;
import lexmapf.problem.BadInputException;
import lexmapf.problem.Instance;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.filter2.compat.FilterCompat;
import org.apache.parquet.filter2.predicate.FilterApi;
import org.apache.parquet.io.api.Binary;

/**
 * A results folder. Reading takes no lock and changes nothing, works while a sweep is running, and
 * finds an absent folder empty. Faults are {@link StoreException}s.
 */
public final class ResultsFolder {
  private final Storage storage;
  private final OutcomeFiles outcomes;

  private interface Read {
    void run() throws IOException;
  }

  private ResultsFolder(Storage storage) {
    this.storage = storage;
    outcomes = OutcomeFiles.attempts(storage);
  }

  /** The folder at a local path or a Hadoop URI. A newer format is refused. */
  public static ResultsFolder at(String location, Configuration settings) {
    ResultsFolder folder = new ResultsFolder(Storage.at(location, settings));
    folder.read(() -> Format.check(folder.storage));
    return folder;
  }

  public static ResultsFolder at(String location) {
    return at(location, new Configuration());
  }

  /** The folder as a user would type it, and as {@link #at} takes it. */
  public String location() {
    return storage.location();
  }

  /** Creates the folder if need be, and locks it. One that a live sweep holds is bad input. */
  public ResultsWriter openWriter() {
    return ResultsWriter.open(storage, FolderLock.PATIENCE);
  }

  public Optional<Manifest> manifest() {
    try {
      return Manifest.read(storage);
    } catch (IOException e) {
      throw storage.cannotRead(e);
    }
  }

  /** Refuses what {@link #requireManifest} does, without reading the cells. */
  public void requireSweep() {
    read(
        () -> {
          if (!Manifest.exists(storage)) {
            requireManifest();
          }
        });
  }

  public Manifest requireManifest() {
    return manifest()
        .orElseThrow(
            () ->
                new BadInputException(
                    location()
                        + " holds no sweep: name a folder that was given to lexmapf sweep --out"));
  }

  /** The tries of every cell ever run here, by cell id. */
  public Map<String, History> histories() {
    Map<String, History> histories = new HashMap<>();
    readTries(outcomes, History::of, histories);
    readTries(OutcomeFiles.lostTries(storage), History::ofLost, histories);
    return histories;
  }

  private void readTries(
      OutcomeFiles files, Function<Attempt, History> asHistory, Map<String, History> histories) {
    read(
        () ->
            files.scan(
                OutcomeRows.ATTEMPT,
                FilterCompat.NOOP,
                row -> {
                  Attempt attempt = OutcomeRows.attempt(row);
                  histories.merge(attempt.cellId(), asHistory.apply(attempt), History::merge);
                }));
  }

  /** Every outcome once, in no order, and without its plan and the bounds of its trace. */
  public void readOutcomes(Consumer<Outcome> consumer) {
    Set<String> seen = new HashSet<>();
    read(
        () ->
            outcomes.scan(
                OutcomeRows.WITHOUT_PLAN,
                FilterCompat.NOOP,
                row -> {
                  if (seen.add(row.text("attempt_id"))) {
                    consumer.accept(OutcomeRows.decode(row));
                  }
                }));
  }

  /**
   * As {@link #readOutcomes}, but also without fronts, statistics and commands, and some may come
   * twice while a sweep compacts. That spares time, and the memory of a million ids.
   */
  public void skimOutcomes(Consumer<Outcome> consumer) {
    Pipeline decoding = new Pipeline(row -> consumer.accept(OutcomeRows.decode(row)));
    read(() -> outcomes.scan(OutcomeRows.BRIEF, FilterCompat.NOOP, decoding));
    decoding.finish();
  }

  /** The whole outcome of a cell's deciding attempt, or of its latest if none decides. */
  public Outcome find(String cellIdPrefix) {
    return outcome(findCell(cellIdPrefix).deciding);
  }

  /** As {@link #find}, unless that attempt has no plan and another has, such as a longer rerun. */
  public Outcome findPlan(String cellIdPrefix) {
    Found cell = findCell(cellIdPrefix);
    History history = cell.history;
    Attempt deciding = cell.deciding;
    return outcome(
        Stream.concat(Stream.of(deciding), history.attempts().stream())
            .filter(attempt -> attempt.status().isSuccess())
            .findFirst()
            .orElse(deciding));
  }

  private record Found(History history, Attempt deciding) {}

  private Found findCell(String cellIdPrefix) {
    Map<String, History> histories = histories();
    List<History> matches =
        histories.entrySet().stream()
            .filter(cell -> cell.getKey().startsWith(cellIdPrefix))
            .map(Map.Entry::getValue)
            .filter(history -> !history.attempts().isEmpty())
            .toList();
    if (matches.size() != 1) {
      throw new BadInputException(
          matches.isEmpty()
              ? "no cell whose id starts with " + cellIdPrefix + " has run in " + location()
              : matches.size() + " cell ids start with " + cellIdPrefix + ": give more of the id");
    }
    History history = matches.get(0);
    Attempt latest = history.latest().orElseThrow();
    Attempt deciding =
        manifest().stream()
            .flatMap(
                sweep ->
                    Snapshot.of(sweep, histories, sweep.timeLimit(), SolverNotes.NONE)
                        .cells()
                        .stream())
            .filter(cell -> cell.label().id().equals(latest.cellId()))
            .map(CellResult::verdict)
            .filter(Objects::nonNull)
            .map(Verdict::attempt)
            .filter(Attempt::measured)
            .findFirst()
            .or(history::lastMeasured)
            .orElse(latest);
    return new Found(history, deciding);
  }

  /** The whole outcome of a stored attempt. */
  public Outcome outcome(Attempt attempt) {
    FilterCompat.Filter filter =
        FilterCompat.get(
            FilterApi.eq(
                FilterApi.binaryColumn("attempt_id"), Binary.fromString(attempt.attemptId())));
    List<Outcome> found = new ArrayList<>();
    read(() -> outcomes.scan(Schemas.OUTCOME, filter, row -> found.add(OutcomeRows.decode(row))));
    return found.get(0);
  }

  /**
   * Every outcome whole, one at a time and in no order. Some may come twice while a sweep compacts.
   */
  public void readWholeOutcomes(Consumer<Outcome> consumer) {
    readWhole(outcomes, consumer);
  }

  /** As {@link #readWholeOutcomes}, for the table {@code tries}. */
  public void readLostTries(Consumer<Outcome> consumer) {
    readWhole(OutcomeFiles.lostTries(storage), consumer);
  }

  private void readWhole(OutcomeFiles files, Consumer<Outcome> consumer) {
    read(
        () ->
            files.scan(
                Schemas.OUTCOME,
                FilterCompat.NOOP,
                row -> consumer.accept(OutcomeRows.decode(row))));
  }

  public SolverNotes solverNotes() {
    try {
      return SolverNotes.read(storage);
    } catch (IOException e) {
      throw storage.cannotRead(e);
    }
  }

  /** The sums of shortest paths that are stored, by instance id. */
  public Map<String, BigDecimal> bounds() {
    try {
      return BoundTable.read(storage);
    } catch (IOException e) {
      throw storage.cannotRead(e);
    }
  }

  /** Copies stored input files into a local folder. */
  public void copyInputs(Collection<String> names, Path folder) {
    read(() -> new InputArchives(storage).copy(names, Files.createDirectories(folder)));
  }

  /** A stored cell's instance, from the folder's own copies of its files. */
  public Instance instance(Cell cell) {
    try (ScratchFolder scratch = ScratchFolder.create()) {
      copyInputs(cell.problem().files(), scratch.path());
      return cell.problem().instanceIn(scratch.path());
    } catch (IOException e) {
      throw storage.cannotRead(e);
    }
  }

  /** Writes or replaces a derived file, such as the report, and returns where it is. */
  public String publish(String relativePath, byte[] content) {
    try {
      storage.publish(relativePath, out -> out.write(content));
      return location() + "/" + relativePath;
    } catch (IOException e) {
      throw storage.cannotWrite(e);
    }
  }

  private void read(Read read) {
    try {
      read.run();
    } catch (IOException e) {
      throw storage.cannotRead(e);
    }
  }
}
