package lexmapf.attempt.process;

import java.io.IOException;

/** The host kept a run from being a measurement. The message says how. */
public final class HostFault extends IOException {
  private static final long serialVersionUID = 1L;

  public HostFault(String cause) {
    super(cause);
  }
}
