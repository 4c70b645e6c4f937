package lexmapf.attempt.answer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.Check;
import lexmapf.problem.Instance;
import org.jspecify.annotations.Nullable;

/**
 * Reads MAPF-LNS2's answer: its paths, and its own times from the table of one row that it writes
 * to {@code NAME-LNS.csv} when given {@code --output=NAME}.
 */
final class Lns2Reply {
  private static final long LARGEST_TABLE_BYTES = 1 << 16;

  private Lns2Reply() {}

  static Reply read(Path answer, Instance instance) throws IOException {
    Reply reply = PathsReply.read(Files.readAllBytes(answer), AnswerFormat.CBSH2_RTC, instance);
    Path table = Path.of(answer + "-LNS.csv");
    if (reply.check() != Check.PASSED
        || !Files.isRegularFile(table)
        || Files.size(table) > LARGEST_TABLE_BYTES) {
      return reply;
    }
    List<String> lines = Files.readAllLines(table, ISO_8859_1);
    Double seconds = seconds(lines, "runtime");
    Double first = seconds(lines, "runtime of initial solution");
    return seconds == null || first == null
        ? reply
        : new Reply(
            reply.check(),
            reply.fault(),
            reply.answer(),
            new Reply.Claims(null, null, seconds, first, 0, 0));
  }

  /** Null if the table is cut short, which costs the solver no more than its early time. */
  private static @Nullable Double seconds(List<String> lines, String column) {
    if (lines.size() < 2) {
      return null;
    }
    List<String> titles = List.of(lines.get(0).split(",", -1));
    String[] values = lines.get(1).split(",", -1);
    int index = titles.indexOf(column);
    return index >= 0
            && values.length >= titles.size()
            && values[index].matches("\\d+(\\.\\d+)?(e-\\d+)?")
        ? Double.valueOf(values[index])
        : null;
  }
}
