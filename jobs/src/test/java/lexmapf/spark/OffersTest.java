package lexmapf.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.logging.log4j.LogManager;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OffersTest {
  private long millis;
  private final Offers offers = new Offers(2, () -> millis);

  @BeforeEach
  void oneHostWorks() {
    offers.asked(1, "0", true);
    offers.registered("0", "sound", 8);
    offers.asked(2, "0", true);
  }

  @Test
  void slotsAreAtWorkOnlyWhileTheyHaveACell() {
    offers.registered("1", "other", 4);
    offers.asked(3, "1", true);
    assertThat(offers.capacity()).isEqualTo(new Occupancy(3, 6, 2, 2));

    offers.asked(3, "1", false);
    offers.slotEnded(1);
    assertThat(offers.capacity()).isEqualTo(new Occupancy(1, 6, 1, 2));

    offers.removed("1", "decommissioned");
    assertThat(offers.capacity()).isEqualTo(new Occupancy(1, 4, 1, 1));
    assertThat(idle(true)).isEmpty();
  }

  @Test
  void aHostWhoseExecutorsNeverReachTheDriverIsNamedOnceFromSparksLog() {
    new OfferWatch(offers).readLog();
    for (int executor = 1; executor <= 3; executor++) {
      assertThat(idle(false)).isEmpty();
      log("Granted executor ID app-1/" + executor + " on hostPort far:7 with 4 core(s), 1 GiB RAM");
      log("Executor app-1/" + executor + " removed: Command exited with code 1");
      offers.removed("" + executor, "the same, as an event");
    }

    assertThat(offers.capacity()).isEqualTo(new Occupancy(2, 4, 1, 2));
    assertThat(idle(false))
        .singleElement()
        .asString()
        .contains("The host far", "3 executors", "code 1", "driver:1", "spark.driver.host");
    assertThat(idle(true)).isEmpty();
  }

  @Test
  void oneThatIsStillStartingIsNamedOnlyWhenOverdue() {
    offers.granted("1", "far", 4);
    assertThat(idle(true)).isEmpty();

    millis += Offers.PATIENCE_MILLIS;
    assertThat(idle(false)).singleElement().asString().contains("has not reached the driver");
  }

  @Test
  void oneThatIsNotNeededIsNotNamedButOneWhoseTasksFailIs() {
    offers.registered("1", "spare", 4);
    offers.registered("2", "old", 4);
    offers.failed("2", "UnsupportedClassVersionError");
    millis += Offers.PATIENCE_MILLIS;

    assertThat(idle(true)).singleElement().asString().contains("host old", "ClassVersion");
  }

  private static void log(String line) {
    LogManager.getLogger(OfferWatch.BACKEND).info(line);
  }

  private List<String> idle(boolean ended) {
    return offers.takeIdleHosts("driver:1", ended);
  }
}
