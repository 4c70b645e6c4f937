package lexmapf.attempt;

import java.io.IOException;

/** The host kept a run from being a measurement. The message says how. */
final class HostFault extends IOException {
  private static final long serialVersionUID = 1L;

  HostFault(String cause) {
    super(cause);
  }
}
