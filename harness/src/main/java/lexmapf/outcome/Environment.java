package lexmapf.outcome;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Where an attempt ran.
 *
 * @param solverBuild a fingerprint of the solver's jar or executable
 * @param hostSpeed how fast the host last did a fixed piece of work; higher is faster
 */
public record Environment(
    String host, String cpuModel, String jvm, String solverBuild, @Nullable Double hostSpeed)
    implements Serializable {
  /** What the build of an external solver starts with. */
  public static final String EXTERNAL = "external-";

  public Environment(String host, String cpuModel, String jvm, String solverBuild) {
    this(host, cpuModel, jvm, solverBuild, null);
  }
}
