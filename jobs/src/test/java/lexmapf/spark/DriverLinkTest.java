package lexmapf.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InvalidClassException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import lexmapf.agenda.Assignment;
import lexmapf.agenda.Slot;
import lexmapf.outcome.Answer;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.Convergence;
import lexmapf.outcome.Diagnosis;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Environment;
import lexmapf.outcome.InstanceArguments;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.SolverSpec;
import lexmapf.outcome.Usage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DriverLinkTest {
  private final List<DriverLink.Request> received = new ArrayList<>();

  @BeforeEach
  void listen() {
    DriverLink.answerWith(
        request -> {
          received.add(request);
          return new Assignment.Release();
        });
  }

  @Test
  void theDriverReadsAWholeOutcome() throws Exception {
    List<BigDecimal> cost = List.of(new BigDecimal("123456789012345678901234567890.5"));
    SolverSpec solver =
        new SolverSpec.External(
            List.of("run"), AnswerFormat.JSON, true, false, Map.of("A", "b"), List.of("/src"));
    Outcome outcome =
        new Outcome(
            "attempt",
            Instant.EPOCH,
            new Cell(
                new CellLabel("a", "b", "c", "d", "e", "", "f", false, 1, 1, "g", "h", 7L),
                new InstanceArguments(List.of("--map"), List.of(), List.of("time")),
                solver),
            new Limits(Duration.ofSeconds(1), 1 << 30),
            AttemptStatus.PARTIAL,
            Diagnosis.withoutProcess(Ending.EXITED, ""),
            new Answer(
                cost,
                "0,0:R",
                List.of(cost).stream().toList(),
                new ArrayList<>(cost),
                BigDecimal.ONE,
                new LinkedHashMap<>(Map.of("nodes", 1.0)),
                new Convergence(1, 0.5, List.of(new Convergence.Moment(1, cost, List.of())))),
            new Usage(1, 1.0, 1.0, 1L, 1.0),
            new Environment("host", "cpu", "jvm", "build", 1.0));
    DriverLink.Request request = new DriverLink.Request(1, 2, new Slot(3, "h", "w", "e"), outcome);

    send(request);

    assertThat(received).containsExactly(request);
  }

  @Test
  void butNoOtherTypeNotEvenInsideAnExpectedOne() {
    List<Serializable> others =
        List.of(
            new PriorityQueue<>(),
            new Assignment.Release(),
            new ArrayList<>(List.of(new StringBuilder())),
            new StringBuilder[0]);
    for (Serializable other : others) {
      assertThatThrownBy(() -> send(other)).isInstanceOf(InvalidClassException.class);
    }
    assertThat(received).isEmpty();
  }

  private static void send(Serializable message) throws Exception {
    new DriverLink().driverPlugin().receive(DriverLink.write(message));
  }
}
