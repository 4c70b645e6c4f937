package lexmapf.attempt;

import java.util.List;
import lexmapf.format.PathsFile;
import lexmapf.format.PlanFile;
import lexmapf.outcome.Answer;
import lexmapf.outcome.AnswerFormat;
import lexmapf.problem.BadInputException;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.text.Source;

/** Reads an answer that is nothing but paths, in another tool's format. */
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
      List<Path> paths =
          format == AnswerFormat.CBSH2_RTC
              ? PathsFile.readByAgent(source, map)
              : PathsFile.readByTime(source, map);
      CheckedPlans plans = new CheckedPlans(instance);
      plans.addBest(new PlanFile.Claim(paths, null));
      return plans.reply(Answer.NONE, Reply.Claims.NONE);
    } catch (BadInputException e) {
      return Reply.unreadable(String.valueOf(e.getMessage()));
    }
  }
}
