package lexmapf.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lexmapf.algorithm.AlgorithmSpec;
import lexmapf.commandline.Placeholders;
import lexmapf.host.Executables;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.Labelled;
import lexmapf.outcome.SolverSpec;
import lexmapf.problem.BadInputException;
import lexmapf.text.Messages;
import lexmapf.text.Suggestions;
import org.jspecify.annotations.Nullable;

/** An entry of a sweep's algorithms that names an executable. */
final class ExternalEntry {
  private static final List<String> KEYS =
      List.of("name", "command", "format", "complete", "anytime", "exact", "env", "sources");
  private static final List<String> PRESET_KEYS =
      List.of("preset", "path", "args", "name", "complete", "anytime", "exact", "env", "sources");
  private static final String FOLDER = "{dir}";

  private ExternalEntry() {}

  /** An entry less the keys that both kinds share, in which {@code {dir}} still stands. */
  private record Program(
      String name,
      Value executable,
      List<String> arguments,
      AnswerFormat format,
      boolean anytime,
      @Nullable Preset preset) {}

  static boolean isOne(Value item) {
    return has(item, "command") || has(item, "preset");
  }

  static AlgorithmEntry read(Value item, Location folder) {
    boolean preset = has(item, "preset");
    Mapping fields = new Mapping(item, preset ? PRESET_KEYS : KEYS);
    Program program = preset ? preset(fields, folder) : command(fields, folder);
    boolean complete = flag(fields, "complete", true);
    boolean anytime = flag(fields, "anytime", program.anytime);
    Map<String, String> variables =
        fields.find("env").map(value -> variables(value, folder)).orElse(Map.of());
    List<String> sources =
        Mistakes.each(
            fields.find("sources").map(Value::items).orElse(List.of()),
            source -> source.as(path -> source(inFolder(path, folder), folder)));
    Map<String, String> env = new TreeMap<>(variables);
    env.replaceAll((name, value) -> inFolder(value, folder));
    List<String> command = new ArrayList<>();
    command.add(program.executable.as(text -> executable(inFolder(text, folder), folder, env)));
    program.arguments.forEach(word -> command.add(inFolder(word, folder)));
    SolverSpec solver =
        new SolverSpec.External(command, program.format, complete, anytime, env, sources);
    boolean randomised =
        Placeholders.uses(command, Placeholders.SEED)
            || Placeholders.uses(List.copyOf(env.values()), Placeholders.SEED);
    // Where the executable lies is left out, so that moving it keeps the cells.
    List<String> identity =
        new ArrayList<>(
            List.of(
                anytime ? "anytime" : "external",
                program.name,
                program.format.label(),
                "" + complete));
    identity.addAll(program.arguments);
    variables.forEach((name, value) -> identity.add("\nenv " + name + "=" + value));
    return new AlgorithmEntry(
        program.name,
        String.join("\0", identity),
        flag(fields, "exact", false),
        solver,
        randomised ? seed -> solver : null,
        program.preset,
        objectives -> {});
  }

  /** By name, with {@code {dir}} still standing. */
  private static Map<String, String> variables(Value env, Location folder) {
    if (!env.isMapping()) {
      throw env.mistake("env holds names and values. Write {OMP_NUM_THREADS: 1}.");
    }
    Map<String, String> variables = new TreeMap<>();
    for (Map.Entry<Value, Value> variable : env.entries()) {
      String name = variable.getKey().text();
      if (!name.matches("[A-Za-z_]\\w*")) {
        throw variable
            .getKey()
            .mistake(
                Messages.quote(name) + " is no variable's name. Write NAME: VALUE, with a space.");
      }
      variables.put(name, variable.getValue().as(text -> variable(text, folder)));
    }
    return variables;
  }

  private static String variable(String value, Location folder) {
    for (String list : List.of("costs", "problem")) {
      if (Placeholders.uses(List.of(value), list)) {
        throw new BadInputException(
            "{" + list + "} becomes several arguments, so no variable can hold it.");
      }
    }
    if (value.contains("\0")) {
      throw new BadInputException("a variable cannot hold a NUL character.");
    }
    return argument(value, folder);
  }

  private static String source(String path, Location folder) {
    Location source = folder.resolve(path);
    if (!source.isLocal() || !source.exists()) {
      throw new BadInputException(
          source
              + " is no local file or folder. Sources are relative to the sweep file, without wildcards.");
    }
    return source.toString();
  }

  private static Program command(Mapping fields, Location folder) {
    String name = fields.require("name", "my-solver").as(ExternalEntry::name);
    AnswerFormat format =
        fields
            .find("format")
            .map(value -> value.as(label -> constant(AnswerFormat.class, "format", label)))
            .orElse(AnswerFormat.JSON);
    Value list = fields.require("command", "[./solver]");
    if (!list.isList()) {
      throw list.mistake(
          "a command is a list, since no shell splits it. Write [./solver, -m, \"{map}\"].");
    }
    List<Value> words = list.items();
    return new Program(
        name, words.get(0), arguments(words.subList(1, words.size()), folder), format, false, null);
  }

  private static Program preset(Mapping fields, Location folder) {
    Preset preset =
        fields.require("preset", "lacam3").as(label -> constant(Preset.class, "preset", label));
    Value list = fields.find("args").orElse(null);
    if (list != null && !list.isList()) {
      throw list.mistake("args is a list, since no shell splits it. Write [--seed, 3].");
    }
    return new Program(
        fields.find("name").map(value -> value.as(ExternalEntry::name)).orElse(preset.label()),
        fields.require("path", "./build/solver"),
        preset.arguments(list == null ? List.of() : arguments(list.items(), folder)),
        preset.format(),
        preset.anytime(),
        preset);
  }

  private static boolean has(Value item, String key) {
    return item.isMapping()
        && item.entries().stream().anyMatch(entry -> entry.getKey().text().equals(key));
  }

  private static String name(String name) {
    if (AlgorithmSpec.names().contains(name)) {
      throw new BadInputException(name + " is a built-in algorithm. Choose another name.");
    }
    return name;
  }

  private static <E extends Enum<E> & Labelled> E constant(
      Class<E> type, String what, String label) {
    List<String> known =
        Arrays.stream(type.getEnumConstants()).map(constant -> constant.label()).toList();
    return Labelled.find(type, label)
        .orElseThrow(() -> new BadInputException(Suggestions.unknown(what, label, known)));
  }

  private static boolean flag(Mapping fields, String key, boolean otherwise) {
    return fields.find(key).map(value -> value.as(ExternalEntry::bool)).orElse(otherwise);
  }

  private static boolean bool(String text) {
    if (!text.matches("(?i)true|false")) {
      throw new BadInputException("write true or false, not " + Messages.quote(text) + ".");
    }
    return Boolean.parseBoolean(text);
  }

  private static String inFolder(String word, Location folder) {
    return word.replace(FOLDER, folder.toString());
  }

  private static List<String> arguments(List<Value> words, Location folder) {
    return words.stream().map(word -> word.as(text -> argument(text, folder))).toList();
  }

  private static String argument(String word, Location folder) {
    Placeholders.check(List.of("executable", inFolder(word, folder)));
    return word;
  }

  private static String executable(String word, Location folder, Map<String, String> env) {
    if (word.contains("/")) {
      String file = folder.resolve(word).toString();
      if (Executables.find(file).isEmpty()) {
        throw new BadInputException(
            file + " is no executable file. Check the path, and run chmod +x on it.");
      }
      return file;
    }
    if (Executables.find(word, env).isEmpty()) {
      throw new BadInputException(
          Messages.quote(word) + " is not on the PATH. For a file beside this one, start with ./");
    }
    return word;
  }
}
