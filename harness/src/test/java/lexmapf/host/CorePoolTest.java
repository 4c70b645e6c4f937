package lexmapf.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import lexmapf.fixtures.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class CorePoolTest {
  /** Another executor, which holds a core until it is killed. */
  public static void main(String[] args) throws Exception {
    try (CorePool.Core core = new CorePool(Path.of(args[0])).take()) {
      System.out.println(core.number());
      System.in.read();
    }
  }

  @Test
  void twoExecutorsGetDifferentCoresAndADeadOneGivesItsBack(@TempDir Path folder) throws Exception {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "needs two cores");
    Path file = folder.resolve("cores");
    CorePool pool = new CorePool(file);
    Process other = new ProcessBuilder(Processes.java(CorePoolTest.class, "" + file)).start();
    try {
      int taken = Integer.parseInt(other.inputReader().readLine());
      try (CorePool.Core mine = pool.take()) {
        assertThat(mine.number()).isNotEqualTo(taken);
        other.destroyForcibly().waitFor();
        try (CorePool.Core next = pool.take()) {
          assertThat(next.number()).isEqualTo(taken);
        }
      }
    } finally {
      other.destroyForcibly();
    }
  }

  @Test
  void readsTheKernelsLists() {
    assertThat(CorePool.parse("\t0-2,8,10-11\n")).containsExactly(0, 1, 2, 8, 10, 11);
  }
}
