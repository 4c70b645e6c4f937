package lexmapf.attempt.answer;

import lexmapf.format.plan.PathsFile;
import lexmapf.format.plan.VisualizerFile;
import lexmapf.outcome.Answer;
import lexmapf.outcome.AnswerFormat;
import lexmapf.problem.BadInputException;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.text.Source;
import org.jspecify.annotations.Nullable;

/** Reads an answer that is in another tool's format. */
final class PathsReply {
  private PathsReply() {}

  static Reply read(byte[] content, AnswerFormat format, Instance instance) {
    if (!(instance.places() instanceof GridMap map)) {
      return Reply.unreadable(format.label() + " cannot describe a plan on a roadmap");
    }
    try {
      Source source = Source.of(format.label(), content);
      if (source.text().isBlank()) {
        return Reply.NONE;
      }
      CheckedPlans plans = new CheckedPlans(instance);
      if (format == AnswerFormat.CBSH2_RTC) {
        plans.addBest(PathsFile.read(source, map));
        return plans.reply(Answer.NONE, Reply.Claims.NONE);
      }
      VisualizerFile file = VisualizerFile.read(source, map);
      if (file.plan() != null) {
        plans.addBest(file.plan());
      }
      return plans.reply(
          new Answer(null, null, null, null, null, file.results()),
          new Reply.Claims(
              null,
              null,
              seconds(file, "comp_time"),
              seconds(file, "comp_time_initial_solution"),
              0,
              0));
    } catch (BadInputException e) {
      return Reply.unreadable(String.valueOf(e.getMessage()));
    }
  }

  /** LaCAM3 gives its times in milliseconds, and -1 for none. */
  private static @Nullable Double seconds(VisualizerFile file, String key) {
    Double millis = file.results().get(key);
    return millis == null || millis < 0 ? null : millis / 1000;
  }
}
