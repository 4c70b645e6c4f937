package lexmapf.outcome;

import java.io.Serializable;

/**
 * Where an attempt ran.
 *
 * @param solverBuild a fingerprint of the solver's jar or executable
 */
public record Environment(String host, String cpuModel, String jvm, String solverBuild)
    implements Serializable {
  /** What the build of an external solver starts with. */
  public static final String EXTERNAL = "external-";
}
