package lexmapf.command;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;

/**
 * A YARN cluster of one node for {@code scripts/check-clusters}. It writes {@code yarn-site.xml}
 * into the given folder once it is up, and runs until it is killed.
 */
public final class MiniYarn {
  private MiniYarn() {}

  public static void main(String[] args) throws Exception {
    YarnConfiguration settings = new YarnConfiguration();
    settings.setInt(YarnConfiguration.YARN_MINICLUSTER_NM_PMEM_MB, 16 << 10);
    settings.setFloat(YarnConfiguration.NM_MAX_PER_DISK_UTILIZATION_PERCENTAGE, 100);
    settings.setFloat("yarn.scheduler.capacity.maximum-am-resource-percent", 1);
    settings.set("yarn.scheduler.capacity.root.queues", "default");
    settings.setInt("yarn.scheduler.capacity.root.default.capacity", 100);
    try (MiniYARNCluster yarn = new MiniYARNCluster("lexmapf", 1, 1, 1)) {
      yarn.init(settings);
      yarn.start();
      if (!yarn.waitForNodeManagersToConnect(60_000)) {
        throw new IllegalStateException("the node manager did not connect");
      }
      Path aside = Path.of(args[0], "unfinished");
      try (OutputStream out = Files.newOutputStream(aside)) {
        yarn.getConfig().writeXml(out);
      }
      Files.move(aside, aside.resolveSibling("yarn-site.xml"));
      new CountDownLatch(1).await();
    } catch (Exception | LinkageError e) {
      // YARN's threads would keep the process alive.
      e.printStackTrace();
      System.exit(1);
    }
  }
}
