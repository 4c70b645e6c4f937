package lexmapf.spark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import lexmapf.text.Messages;

/**
 * The executors that the cluster has offered, against the slots at work on them. Spark's events
 * come late and in any order, so each method may be the first to hear of an executor. Safe to share
 * between threads.
 */
final class Offers {
  /** An executor that needs longer than this to take a cell is not merely starting. */
  static final long PATIENCE_MILLIS = 90_000;

  /** A single failure may be bad luck, and its successor may still work. */
  private static final int FAILURES_TO_NAME = 3;

  private static final class Executor {
    String host = "";
    int slots;
    boolean gone;
    boolean worked;
  }

  private static final class Host {
    long offeredAtMillis;
    boolean worked;
    boolean reachedDriver;
    boolean named;
    int failures;
    String lastFailure = "";
  }

  private final int coresPerSlot;
  private final LongSupplier clockMillis;
  private final Map<String, Executor> executors = new HashMap<>();
  private final Map<String, Host> hosts = new TreeMap<>();
  private final Map<Long, Executor> atWork = new HashMap<>();

  Offers(int coresPerSlot, LongSupplier clockMillis) {
    this.coresPerSlot = coresPerSlot;
    this.clockMillis = clockMillis;
  }

  /** The cluster has been told to start an executor. */
  synchronized void granted(String id, String host, int cores) {
    Executor executor = of(id);
    if (executor.host.isEmpty()) {
      executor.host = host;
      if (hosts.putIfAbsent(host, new Host()) == null) {
        hostOf(executor).offeredAtMillis = clockMillis.getAsLong();
      }
    }
    executor.slots = cores / coresPerSlot;
    hostOf(executor).worked |= executor.worked;
  }

  /** An executor has reached the driver. */
  synchronized void registered(String id, String host, int cores) {
    granted(id, host, cores);
    hostOf(of(id)).reachedDriver = true;
  }

  synchronized void removed(String id, String reason) {
    if (!of(id).gone) {
      of(id).gone = true;
      failed(id, reason);
    }
  }

  /** An executor, or a task on it, has ended with a failure. */
  synchronized void failed(String id, String cause) {
    Host host = hostOf(of(id));
    host.failures++;
    host.lastFailure = cause;
  }

  /** A slot has asked for a cell, which shows that its host can take one. */
  synchronized void asked(long slot, String id, boolean gotCell) {
    Executor executor = of(id);
    executor.worked = true;
    hostOf(executor).worked = true;
    if (gotCell) {
      atWork.put(slot, executor);
    } else {
      atWork.remove(slot);
    }
  }

  synchronized void slotEnded(long slot) {
    atWork.remove(slot);
  }

  /** A host that has never worked stays offered, so that its absence shows. */
  synchronized Occupancy capacity() {
    List<Executor> live = executors.values().stream().filter(one -> !one.gone).toList();
    List<String> offered = new ArrayList<>();
    live.forEach(one -> offered.add(one.host));
    hosts.forEach((name, host) -> offered.add(host.worked ? "" : name));
    int hostsAtWork = (int) atWork.values().stream().map(one -> one.host).distinct().count();
    return new Occupancy(
        atWork.size(),
        Math.max(atWork.size(), live.stream().mapToInt(one -> one.slots).sum()),
        hostsAtWork,
        Math.max(
            hostsAtWork,
            (int) offered.stream().filter(name -> !name.isEmpty()).distinct().count()));
  }

  /**
   * A sentence for each host that has been found idle since the last call. One that reached the
   * driver and has not failed is not named: the sweep had no cell for it.
   *
   * @param driver the address that executors are told to connect to
   * @param ended whether the sweep is over, so that no host will catch up
   */
  synchronized List<String> takeIdleHosts(String driver, boolean ended) {
    List<String> sentences = new ArrayList<>();
    hosts.forEach(
        (name, host) -> {
          boolean overdue =
              !host.reachedDriver
                  && clockMillis.getAsLong() - host.offeredAtMillis >= PATIENCE_MILLIS;
          if (!host.worked
              && !host.named
              && (overdue || host.failures >= (ended ? 1 : FAILURES_TO_NAME))) {
            host.named = true;
            sentences.add(
                "The host " + name + " was offered, but has run no cell. " + cause(host, driver));
          }
        });
    return sentences;
  }

  private static String cause(Host host, String driver) {
    if (host.reachedDriver) {
      return "Its executors reach the driver, and then fail: " + host.lastFailure;
    }
    String seen =
        host.failures == 0
            ? "Its executor has not reached the driver"
            : Messages.count(host.failures, "executor")
                + " ended there without reaching the driver ("
                + host.lastFailure
                + ")";
    return seen
        + ". Most likely it cannot connect to "
        + driver
        + ": give --conf spark.driver.host=ADDRESS an address that it can reach, or open the"
        + " firewall. The executor's stderr on that host has the cause.";
  }

  private Executor of(String id) {
    return executors.computeIfAbsent(id, unknown -> new Executor());
  }

  /** What is said of an executor whose host is not known yet goes nowhere. */
  private Host hostOf(Executor executor) {
    return hosts.getOrDefault(executor.host, new Host());
  }
}
