package lexmapf.outcome;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** What this host says of itself. */
public final class ThisMachine {
  private ThisMachine() {}

  public static String host() {
    return firstLine("/proc/sys/kernel/hostname", "").orElseGet(ThisMachine::networkName);
  }

  public static String cpuModel() {
    return firstLine("/proc/cpuinfo", "model name")
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .orElse(System.getProperty("os.arch"));
  }

  public static String jvm() {
    return System.getProperty("java.vm.name") + " " + Runtime.version();
  }

  private static Optional<String> firstLine(String file, String prefix) {
    try (Stream<String> lines = Files.lines(Path.of(file))) {
      return lines.filter(line -> line.startsWith(prefix)).findFirst();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static String networkName() {
    try {
      return InetAddress.getLocalHost().getHostName();
    } catch (UnknownHostException e) {
      return "unknown";
    }
  }
}
