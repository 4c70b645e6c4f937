package lexmapf.format;

import java.util.ArrayList;
import java.util.List;
import lexmapf.generate.SeededLayer;
import lexmapf.problem.BadInputException;
import lexmapf.problem.GridMap;
import lexmapf.problem.Layer;
import lexmapf.text.Messages;
import lexmapf.text.Rounding;
import lexmapf.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * Where one objective's costs come from, as in {@code safety=people.cost}.
 *
 * @param name the objective's name, if one was given
 * @param source a file, {@code unit}, or a {@link SeededLayer} such as {@code random:7}
 */
public record LayerSpec(@Nullable String name, String source) {
  private static final String UNIT = "unit";

  /** Reads {@code [NAME=]SOURCE}. A file with = in its name is written as {@code ./a=b.cost}. */
  public static LayerSpec parse(String text) {
    int equals = text.indexOf('=');
    boolean named = equals > 0 && Names.isObjectiveName(text.substring(0, equals));
    LayerSpec spec =
        named
            ? new LayerSpec(Names.normal(text.substring(0, equals)), text.substring(equals + 1))
            : new LayerSpec(null, text);
    if (spec.source.isEmpty()) {
      throw new BadInputException(
          Messages.quote(text)
              + " names no layer: give a file, unit, random:SEED, zones:SEED, sparse:SEED or"
              + " terrain:SEED");
    }
    if (spec.isSeeded()) {
      spec.seed();
    }
    return spec;
  }

  /** Distinct names: the given one, or else the file's, numbered if that is taken. */
  public static List<String> names(List<LayerSpec> specs) {
    List<String> taken = new ArrayList<>();
    for (LayerSpec spec : specs) {
      if (spec.name != null) {
        if (taken.contains(spec.name)) {
          throw new BadInputException("two objectives are named " + Messages.quote(spec.name));
        }
        taken.add(spec.name);
      }
    }
    List<String> names = new ArrayList<>();
    for (LayerSpec spec : specs) {
      String name = spec.name;
      if (name == null) {
        name = spec.stem();
        for (int number = 2; taken.contains(name); number++) {
          name = spec.stem() + "#" + number;
        }
        taken.add(name);
      }
      names.add(name);
    }
    return names;
  }

  public boolean isFile() {
    return !source.equals(UNIT) && !isSeeded();
  }

  private boolean isSeeded() {
    return SeededLayer.named(source) != null;
  }

  public Layer layer(GridMap map, Opener files, Rounding rounding) {
    if (isFile()) {
      return LayerFile.read(open(files), map, rounding);
    }
    SeededLayer kind = SeededLayer.named(source);
    return kind == null ? Layer.unit(map) : kind.of(map, seed());
  }

  private Source open(Opener files) {
    try {
      return files.open(source);
    } catch (BadInputException e) {
      if (source.equalsIgnoreCase(Instances.MAKESPAN)) {
        throw new BadInputException("makespan is not supported: " + Instances.ONLY_SUMS, e);
      }
      throw e;
    }
  }

  private long seed() {
    try {
      return Long.parseLong(source.substring(source.indexOf(':') + 1));
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "the seed in " + Messages.quote(source) + " must be a whole number, as in random:7", e);
    }
  }

  private String stem() {
    String file = MapNames.withoutFolder(source);
    int dot = file.lastIndexOf('.');
    return Names.toObjectiveName(dot > 0 ? file.substring(0, dot) : file);
  }
}
