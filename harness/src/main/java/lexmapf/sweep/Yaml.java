package lexmapf.sweep;

import java.util.Locale;
import lexmapf.problem.BadInputException;
import lexmapf.text.Source;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Parses YAML into values that know their place, and explains the usual slips of syntax. */
final class Yaml {
  private Yaml() {}

  static Value parse(Source source) {
    String text = plain(source.text());
    try {
      return new Compose(LoadSettings.builder().build())
          .composeString(text)
          .map(root -> new Value(source.name(), "a sweep file", root))
          .orElseThrow(() -> source.error("the file is empty. A sweep needs maps and agents."));
    } catch (MarkedYamlEngineException e) {
      Mark mark = e.getProblemMark().or(e::getContextMark).orElseThrow();
      throw new BadInputException(
          Value.place(source.name(), mark) + ": " + explain(e, lineAt(text, mark)), e);
    } catch (ReaderException e) {
      int at = Math.max(0, text.indexOf(e.getCodePoint()));
      throw source.error(
          (int) text.substring(0, at + 1).lines().count(),
          String.format(
              Locale.ROOT, "remove the character U+%04X. Is this a text file?", e.getCodePoint()));
    } catch (YamlEngineException e) {
      throw source.error("this cannot be read as YAML: " + e.getMessage());
    } catch (StackOverflowError e) {
      throw source.error("the brackets are nested too deeply");
    }
  }

  /** Undoes what editors and web pages do to text without showing it. */
  private static String plain(String text) {
    return text.replaceAll("\r+\n?", "\n")
        .replace('\u00A0', ' ')
        .replaceAll("(?m)(?<![ \t])[ \t]++$|\\u001A\\s*\\z", "");
  }

  private static String explain(MarkedYamlEngineException e, String line) {
    String problem = e.getProblem().strip().lines().findFirst().orElse("") + ". ";
    if (line.contains("\t")) {
      return "YAML does not allow this tab. Use spaces.";
    }
    if (line.matches(".*\\{[a-z][a-z0-9-]*}.*")) {
      return problem + "Put a value with a placeholder in quotes, as in \"costs/{map}.cost\".";
    }
    if (String.valueOf(e.getContext()).contains("flow") && e.getContextMark().isPresent()) {
      int opened = e.getContextMark().get().getLine() + 1;
      return problem + "Is a comma missing, or the bracket from line " + opened + " not closed?";
    }
    return problem + "Check the indentation, the quotes, and that a space follows each colon.";
  }

  private static String lineAt(String text, Mark mark) {
    return text.lines().skip(mark.getLine()).findFirst().orElse("");
  }
}
