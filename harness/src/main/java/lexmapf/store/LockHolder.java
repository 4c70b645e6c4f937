package lexmapf.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexmapf.outcome.Fingerprint;
import lexmapf.outcome.ThisMachine;

/**
 * A process that claims a folder. All that is known of it is in its file's name, so that a claim is
 * never seen half written.
 */
record LockHolder(String fileName) {
  static final String SUFFIX = ".lock";
  private static final Pattern NAME = Pattern.compile("(\\d{1,18})@(.*)@(\\w+)@.*");

  static LockHolder thisProcess() {
    String host = ThisMachine.host().replaceAll("[^\\w.-]", "-");
    return new LockHolder(
        ProcessHandle.current().pid()
            + "@"
            + host
            + "@"
            + processSpace()
            + "@"
            + UUID.randomUUID()
            + SUFFIX);
  }

  /** True only if its process id can be looked up from here, and is not in use. */
  boolean isKnownDead() {
    Matcher name = NAME.matcher(fileName);
    return name.matches()
        && name.group(3).equals(processSpace())
        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty();
  }

  String describe() {
    Matcher name = NAME.matcher(fileName);
    return name.matches() ? "process " + name.group(1) + " on " + name.group(2) : fileName;
  }

  /** Differs between hosts, containers and users, who may not see each other's processes. */
  private static String processSpace() {
    String kernel;
    try {
      kernel =
          Files.readString(Path.of("/proc/sys/kernel/random/boot_id"))
              + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
    } catch (IOException e) {
      kernel = "";
    }
    return Fingerprint.of(
        (ThisMachine.host() + kernel + System.getProperty("user.name")).getBytes(UTF_8));
  }
}
