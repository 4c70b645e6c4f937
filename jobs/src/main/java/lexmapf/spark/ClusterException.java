package lexmapf.spark;

import org.jspecify.annotations.Nullable;

/** Spark cannot do its work. The message is complete and is shown without a stack trace. */
public final class ClusterException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ClusterException(String message) {
    super(message);
  }

  ClusterException(String what, @Nullable Throwable cause) {
    super(what + reason(cause) + ". Run with LEXMAPF_LOG=info to see Spark's log.", cause);
  }

  /** The first line of a failure's message, which Spark follows with a stack trace. */
  private static String reason(@Nullable Throwable cause) {
    if (cause == null) {
      return "";
    }
    String message = cause.getMessage() == null ? cause.toString() : cause.getMessage();
    return ": " + message.lines().findFirst().orElse("").replaceFirst("\\.$", "");
  }
}
