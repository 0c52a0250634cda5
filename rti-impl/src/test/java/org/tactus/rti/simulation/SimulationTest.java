package org.tactus.rti.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.rti.clock.Bound;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.logicaltime.Integer64TimeFactory;
import org.tactus.rti.wire.FrameReader;
import org.tactus.rti.wire.FrameWriter;

/** Whole federations under seeded, random interleavings. The limit leaves room for 10,000 seeds. */
@Timeout(value = 15, unit = TimeUnit.MINUTES)
class SimulationTest {
  @RegisterExtension final QuietLog log = new QuietLog();

  @Test
  void timestampedMessagesArriveOnceInOrderAndNeverInThePast() {
    List<TimeScenario> last = new ArrayList<>();
    Seeds.each(
        300,
        seed -> {
          TimeScenario scenario = new TimeScenario(network(seed));
          scenario.run(seed % 2 == 0 ? Actor.FLOAT : Actor.INTEGER);
          if (last.size() < 10) {
            last.add(scenario);
          }
        });
    assertThat(last).anyMatch(run -> run.deliveries > 50 && run.ties > 0);
    assertThat(last).anyMatch(run -> run.retractionRequests > 0 && run.lateRetractions > 0);
  }

  /** In these runs, a federate stops being constrained while it waits for its next message. */
  @ParameterizedTest
  @ValueSource(longs = {2010, 2304})
  void aRegulatorThatEndsItsConstraintKeepsItsBound(long seed) {
    assertThatCode(() -> new TimeScenario(network(seed)).run(Actor.FLOAT))
        .doesNotThrowAnyException();
  }

  @Test
  void theSimulationCatchesAGaltThatIsOneTooHigh() {
    TimeType type = new TimeType(new Integer64TimeFactory());
    assertThatThrownBy(
            () ->
                Seeds.each(
                    20,
                    seed -> {
                      Network network = network(seed);
                      network.tamperDown = frame -> raiseGalt(frame, type);
                      new TimeScenario(network).run(Actor.INTEGER);
                    }))
        .hasMessageMatching("(?s).*(in the past of|after one at|a tie's order).*");
  }

  @Test
  void attributesHaveOneOwnerAndDeliveriesEqualABruteForceMatchers() {
    int[] totals = new int[4];
    Seeds.each(
        100,
        seed -> {
          FieldScenario scenario = new FieldScenario(network(seed));
          scenario.run();
          totals[0] += scenario.acquisitions();
          totals[1] += scenario.delivered;
          totals[2] += scenario.filtered;
          totals[3] += scenario.restores;
        });
    assertThat(totals).doesNotContain(0);
  }

  @Test
  void aRunRestoredByNewFederatesEndsLikeTheUninterruptedOne() {
    Seeds.each(
        100,
        seed -> {
          Map<String, ModelActor.State> states = new HashMap<>();
          List<Long> expected = new ModelRun(network(seed), states, "role").start(seed).finish();

          Network.Disk disk = new Network.Disk();
          ModelRun saving = new ModelRun(new Network(-seed, disk), states, "role").start(seed);
          assertThat(saving.save(seed % 2 == 0).finish()).isEqualTo(expected);

          ModelRun restored = new ModelRun(new Network(seed << 20, disk), states, "new");
          assertThat(restored.restore()).isNull();
          assertThat(restored.finish()).isEqualTo(expected);

          assertThat(saving.restore()).isNull();
          assertThat(saving.finish()).isEqualTo(expected);
        });
  }

  @Test
  void messagesPerAdvanceDoNotGrowWithTheFederation() throws RTIexception {
    for (Scaling.Load load : Scaling.Load.values()) {
      double small = new Scaling(10, load).measure(2000).messagesPerAdvance();
      double large = new Scaling(100, load).measure(2000).messagesPerAdvance();
      assertThat(large).isLessThan(small * 1.25);
    }
  }

  private static Network network(long seed) {
    return new Network(seed, new Network.Disk());
  }

  private static byte[] raiseGalt(byte[] frame, TimeType type) {
    FrameReader reader = new FrameReader();
    Bound galt = reader.wrap(frame) == FrameReader.Frame.GALT ? reader.galt(type) : null;
    if (galt == null) {
      return frame;
    }
    Bound higher = new Bound(type.least(new Bound(galt.time(), true)), galt.strict());
    return new FrameWriter().galt(higher).toBytes();
  }
}
