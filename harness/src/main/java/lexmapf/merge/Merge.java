package lexmapf.merge;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lexmapf.grid.Warning;
import lexmapf.host.ScratchFolder;
import lexmapf.outcome.InputFile;
import lexmapf.problem.BadInputException;
import lexmapf.store.Manifest;
import lexmapf.store.ResultsFolder;
import lexmapf.store.ResultsWriter;
import lexmapf.store.SolverNotes;
import lexmapf.text.Durations;
import lexmapf.text.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Adds the sweeps and tries of some folders to another, and only reads those folders. All that can
 * be refused is refused before anything is written.
 *
 * <p>Inputs come before the tries that need them, and the cells last. A folder's attempts arrive in
 * one file, so whenever a merge is killed, repeating it gives them the same order.
 */
public final class Merge {
  private static final String CURE =
      "Rename it for one sweep and repeat that sweep (a renamed map or scenario keeps its results)";

  private final List<Part> sources;
  private final NewTries newTries;
  private final Manifest manifest;
  private final SolverNotes solverNotes;
  private final List<String> notes = new ArrayList<>();

  /** The merged folder's writer, still open, and sentences on what was done. */
  public record Done(ResultsWriter writer, List<String> lines) {}

  /**
   * Merges the folders into {@code out}. The caller closes the writer.
   *
   * @param timeLimit null for the lowest of the sweeps', under which all of them are known
   */
  public static Done run(
      List<ResultsFolder> folders, ResultsFolder out, @Nullable Duration timeLimit) {
    List<Part> sources = readSources(folders, out);
    if (out.manifest().isEmpty()) {
      // A refusal must come before the writer creates the folder.
      sources.forEach(new MergedCells(new NameClashes(CURE + "."))::add);
    }
    ResultsWriter writer = out.openWriter();
    try {
      return new Done(writer, new Merge(sources, out, timeLimit).writeTo(writer));
    } catch (RuntimeException e) {
      try (writer) {
        throw e;
      }
    }
  }

  private Merge(List<Part> sources, ResultsFolder out, @Nullable Duration timeLimit) {
    this.sources = sources;
    Manifest before = out.manifest().orElse(null);
    Part own =
        Part.read(
            out,
            before != null ? before : new Manifest(Duration.ZERO, "", "", List.of(), List.of()));
    newTries = new NewTries(own.tries());
    MergedCells cells = new MergedCells(new NameClashes(CURE + ", or merge into a new folder."));
    sources.forEach(cells::add);
    // What the folder holds of its own counts for the limit only if the sources do not cover it.
    List<Part> parts = new ArrayList<>(sources);
    if (cells.add(own) > 0) {
      parts.add(own);
    }
    notes.addAll(cells.notes());
    manifest =
        new Manifest(
            timeLimit == null ? lowestLimit(parts) : timeLimit,
            "",
            parts.stream().map(Merge::sweepText).collect(joining("\n")),
            sources.stream().map(Part::location).toList(),
            cells.cells(),
            parts.stream().flatMap(part -> part.manifest().skipAfter().stream()).collect(toSet()),
            speedFactor(parts));
    solverNotes = solverNotes(parts);
  }

  private static List<Part> readSources(List<ResultsFolder> folders, ResultsFolder out) {
    Map<String, ResultsFolder> distinct = new LinkedHashMap<>();
    for (ResultsFolder folder : folders) {
      String place = realPlace(folder);
      if ((realPlace(out) + "/").startsWith(place + "/")) {
        throw new BadInputException(
            "merge leaves %s unchanged, so --out cannot be it or lie in it. What --out already holds is kept without being listed."
                .formatted(folder.location()));
      }
      distinct.putIfAbsent(place, folder);
    }
    return distinct.values().stream()
        .map(folder -> Part.read(folder, folder.requireManifest()))
        .toList();
  }

  /** With the links of a local folder followed. */
  private static String realPlace(ResultsFolder folder) {
    String location = folder.location();
    try {
      return location.startsWith("/") ? new File(location).getCanonicalPath() : location;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot find " + location, e);
    }
  }

  private Duration lowestLimit(List<Part> parts) {
    List<Duration> limits = parts.stream().map(part -> part.manifest().timeLimit()).toList();
    Duration lowest = Collections.min(limits);
    if (!lowest.equals(Collections.max(limits))) {
      notes.add(
          "The time limits run from %s to %s. The merged folder has the lowest, which every run has had; --time-limit sets another."
              .formatted(Durations.format(lowest), Durations.format(Collections.max(limits))));
    }
    return lowest;
  }

  /** The strictest, since a looser one would bring back results that a sweep had set aside. */
  private static double speedFactor(List<Part> parts) {
    return parts.stream().mapToDouble(part -> part.manifest().speedFactor()).min().orElseThrow();
  }

  private static String sweepText(Part part) {
    Manifest manifest = part.manifest();
    return manifest.sweepFile().isEmpty()
        ? manifest.sweepText()
        : "--- # %s, swept into %s\n%s"
            .formatted(manifest.sweepFile(), part.location(), manifest.sweepText());
  }

  /** A build on disk is kept only where the folders agree, as no one disk holds the solvers. */
  private SolverNotes solverNotes(List<Part> parts) {
    Map<String, String> builds = new LinkedHashMap<>();
    Set<String> differing = new LinkedHashSet<>();
    Set<Warning> warnings = new LinkedHashSet<>();
    for (Part part : parts) {
      SolverNotes own = part.folder().solverNotes();
      warnings.addAll(own.warnings());
      own.builds()
          .forEach(
              (algorithm, build) -> {
                if (!builds.computeIfAbsent(algorithm, unused -> build).equals(build)) {
                  differing.add(algorithm);
                }
              });
    }
    builds.keySet().removeAll(differing);
    if (!differing.isEmpty()) {
      notes.add(
          "The folders have different builds of %s. In a cell that both ran, the build merged last counts, whatever its result."
              .formatted(String.join(", ", differing)));
    }
    return new SolverNotes(builds, List.copyOf(warnings));
  }

  private List<String> writeTo(ResultsWriter writer) {
    List<String> lines = new ArrayList<>();
    for (Part source : sources) {
      NewTries.Places places = newTries.place(source.tries());
      lines.add(source.location() + ": " + Messages.count(places.attempts().size(), "new attempt"));
      ResultsFolder folder = source.folder();
      if (!places.lostTries().isEmpty()) {
        writer.addLostTriesAtOnce(
            sink -> folder.readLostTries(NewTries.placing(places.lostTries(), sink)));
      }
      if (!places.attempts().isEmpty()) {
        writer.addInputs(inputs(source));
        writer.addAtOnce(
            sink -> folder.readWholeOutcomes(NewTries.placing(places.attempts(), sink)));
      }
    }
    writer.writeSolverNotes(solverNotes);
    writer.writeManifest(manifest);
    lines.addAll(notes);
    return lines;
  }

  private static List<InputFile> inputs(Part source) {
    try (ScratchFolder scratch = ScratchFolder.create()) {
      source.folder().copyInputs(source.inputs(), scratch.path());
      List<InputFile> files = new ArrayList<>();
      for (String name : source.inputs()) {
        files.add(InputFile.of(name, Files.readAllBytes(scratch.path().resolve(name))));
      }
      return files;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot copy the inputs of " + source.location(), e);
    }
  }
}
