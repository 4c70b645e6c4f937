package lexmapf.command;

import static lexmapf.command.Child.HOME;
import static lexmapf.command.Child.LEXMAPF;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Outcome;
import lexmapf.store.ResultsFolder;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** A standalone master and two workers of one core each, with data and results on HDFS. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
  private static final Path CLUSTER = HOME.resolve("scripts/cluster");
  private static final Path SETTINGS = HOME.resolve("conf/standalone.conf");

  private Path state;
  private MiniDFSCluster hdfs;
  private String master;

  @BeforeAll
  void start(@TempDir Path shared) throws Exception {
    state = shared;
    try (Child starting = Child.start(state, CLUSTER, "start", state.resolve("spark"))) {
      hdfs =
          new MiniDFSCluster.Builder(new Configuration(), state.resolve("hdfs").toFile()).build();
      master = starting.endsWith(0).out().strip();
    }
  }

  @AfterAll
  void stop() throws Exception {
    try {
      Child.run(state, CLUSTER, "stop", state.resolve("spark"));
    } finally {
      hdfs.close();
    }
  }

  @Test
  @Order(1)
  void shipsInputsFromHdfsAndOutlivesACellThatEndsItsExecutor(@TempDir Path folder)
      throws Exception {
    put("/data/lane.map", "type octile\nheight 1\nwidth 3\nmap\n...\n");
    put("/data/lane-random-1.scen", "version 1\n0 lane.map 3 1 0 0 2 0 2\n");
    put("/data/toll.cost", "7 20 300\n");
    put(
        "/sweeps/lane.yaml",
        """
        data: ../data
        maps: lane
        agents: 1
        costs: [unit, toll.cost]
        time-limit: 5m
        algorithms: [lcbs, lcbs-plus, {name: fatal, command: [sh, -c, 'kill -9 $PPID']}]
        """);
    String out = hdfs.getURI() + "/results/lane";

    Child.start(
            folder,
            LEXMAPF,
            "sweep",
            hdfs.getURI() + "/sweeps/lane.yaml",
            "--out=" + out,
            "--master=" + master,
            "--properties-file=" + SETTINGS,
            "--conf=spark.task.maxFailures=2")
        .endsWith(75);

    assertThat(GatedSweep.outcomes(ResultsFolder.at(out)))
        .map(ClusterIT::summary)
        .containsExactlyInAnyOrder("lcbs [2, 320]", "lcbs-plus [2, 320]", "fatal lost");
    assertThat(hdfs.getFileSystem().exists(hadoopPath("/results/lane/report/index.html"))).isTrue();
  }

  @Test
  @Order(2)
  void outlivesAKilledExecutorAndAKilledWorker(@TempDir Path folder) throws Exception {
    GatedSweep gated = new GatedSweep(folder);
    String out = hdfs.getURI() + "/results/gated";
    try (Child driver =
        Child.start(folder, LEXMAPF, "sweep", gated.file(), "--out", out, "--master", master)) {
      driver.reaches("two solvers wait", () -> gated.waiting().size() == 2);
      List<ProcessHandle> solvers = gated.waiting();
      ProcessHandle executor = solvers.get(0).parent().orElseThrow();
      ProcessHandle worker = solvers.get(1).parent().flatMap(ProcessHandle::parent).orElseThrow();
      assertThat(executor.parent().orElseThrow().pid()).isIn(workers());
      assertThat(worker.pid()).isIn(workers());

      executor.destroyForcibly();
      worker.destroyForcibly();

      driver.reaches("a cell is tried again", () -> gated.arrivals().size() == 3);
      driver.reaches(
          "no orphan is left", () -> gated.waiting().stream().noneMatch(solvers::contains));
      gated.open();
      driver.endsWith(0);
    }
    GatedSweep.assertSolvedOnceEach(ResultsFolder.at(out), 1, 2, 3, 4, 5);
  }

  private List<Long> workers() throws Exception {
    return List.of(
        Long.valueOf(Files.readString(state.resolve("spark/worker-1.pid")).strip()),
        Long.valueOf(Files.readString(state.resolve("spark/worker-2.pid")).strip()));
  }

  private static String summary(Outcome outcome) {
    if (outcome.attempt().lost()) {
      return outcome.cell().label().algorithm() + " lost";
    }
    Object result =
        outcome.status() == AttemptStatus.SOLVED
            ? outcome.answer().cost()
            : outcome.status().label();
    return outcome.cell().label().algorithm() + " " + result;
  }

  private void put(String path, String text) throws Exception {
    try (OutputStream file = hdfs.getFileSystem().create(hadoopPath(path))) {
      file.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  private static org.apache.hadoop.fs.Path hadoopPath(String path) {
    return new org.apache.hadoop.fs.Path(path);
  }
}
