package lexmapf.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexmapf.algorithm.AlgorithmSpec;
import lexmapf.host.Executables;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.Labelled;
import lexmapf.outcome.Placeholders;
import lexmapf.outcome.SolverSpec;
import lexmapf.problem.BadInputException;
import lexmapf.text.Messages;
import lexmapf.text.Suggestions;

/** An entry of a sweep's algorithms that names an executable. */
final class ExternalEntry {
  private static final List<String> KEYS =
      List.of("name", "command", "format", "complete", "exact");
  private static final String FOLDER = "{dir}";

  private ExternalEntry() {}

  static boolean isOne(Value item) {
    return item.isMapping()
        && item.entries().stream().anyMatch(entry -> entry.getKey().text().equals("command"));
  }

  static AlgorithmEntry read(Value item, Location folder) {
    Mapping fields = new Mapping(item, KEYS);
    String name = fields.require("name", "my-solver").as(ExternalEntry::name);
    AnswerFormat format =
        fields
            .find("format")
            .map(value -> value.as(ExternalEntry::format))
            .orElse(AnswerFormat.JSON);
    boolean complete = flag(fields, "complete", true);
    Value list = fields.require("command", "[./solver]");
    if (!list.isList()) {
      throw list.mistake(
          "a command is a list, since no shell splits it. Write [./solver, -m, \"{map}\"].");
    }
    List<Value> words = list.items();
    List<String> command = new ArrayList<>();
    // Where the executable lies is left out, so that moving it keeps the cells.
    List<String> identity =
        new ArrayList<>(List.of("external", name, format.label(), "" + complete));
    command.add(words.get(0).as(text -> executable(inFolder(text, folder), folder)));
    for (Value word : words.subList(1, words.size())) {
      command.add(word.as(text -> argument(inFolder(text, folder))));
      identity.add(word.text());
    }
    return new AlgorithmEntry(
        name,
        String.join("\0", identity),
        flag(fields, "exact", false),
        new SolverSpec.External(command, format, complete),
        objectives -> {});
  }

  private static String name(String name) {
    if (AlgorithmSpec.names().contains(name)) {
      throw new BadInputException(name + " is a built-in algorithm. Choose another name.");
    }
    return name;
  }

  private static AnswerFormat format(String label) {
    List<String> known = Arrays.stream(AnswerFormat.values()).map(AnswerFormat::label).toList();
    return Labelled.find(AnswerFormat.class, label)
        .orElseThrow(() -> new BadInputException(Suggestions.unknown("format", label, known)));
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

  private static String argument(String word) {
    Placeholders.check(List.of("executable", word));
    return word;
  }

  private static String executable(String word, Location folder) {
    if (word.contains("/")) {
      String file = folder.resolve(word).toString();
      if (Executables.find(file).isEmpty()) {
        throw new BadInputException(
            file + " is no executable file. Check the path, and run chmod +x on it.");
      }
      return file;
    }
    if (Executables.find(word).isEmpty()) {
      throw new BadInputException(
          Messages.quote(word) + " is not on the PATH. For a file beside this one, start with ./");
    }
    return word;
  }
}
