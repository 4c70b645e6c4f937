package lexmapf.attempt.process;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class ProcessTableTest {
  @Test
  void aCellIsShownOnlyProcessesThatAreYoungerThanIt() throws Exception {
    ProcessTable table = new ProcessTable();
    table.refresh(true);
    Process child = new ProcessBuilder("sleep", "300").start();
    try {
      long ticks = ProcessSample.of(child.pid()).startTicks();
      table.refresh(true);

      assertThat(table.startedSince(ticks))
          .contains(child.pid())
          .doesNotContain(ProcessHandle.current().pid());
    } finally {
      child.destroyForcibly();
    }
  }

  @Test
  void manyLooksShareOneListing() throws Exception {
    ProcessTable table = new ProcessTable();
    long first = table.refresh(true);
    long last = first;
    for (int look = 0; look < 100; look++) {
      new ProcessBuilder("true").start().waitFor();
      last = table.refresh(false);
    }
    assertThat(last - first).isLessThan(100);
  }
}
