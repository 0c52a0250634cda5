package org.tactus.conformance.suite.support;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Dimension.X;
import static org.tactus.conformance.fixture.Interaction.SIGNAL;
import static org.tactus.conformance.fixture.Kind.GRANT;
import static org.tactus.conformance.fixture.Kind.INTERACTION;
import static org.tactus.conformance.fixture.Kind.NAME_RESERVED;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Parameter.TEXT;
import static org.tactus.conformance.fixture.Request.TAR;

import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.exceptions.CallNotAllowedFromWithinCallback;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Scenario;
import org.tactus.conformance.fixture.ServiceSweep;

final class CallbackChecks extends Scenario {
  private static final double LONG_SECONDS = 600;
  private Federate sender;
  private Federate reader;

  @BeforeEach
  void aSenderAndAReader() throws Exception {
    sender = join("sender");
    reader = join("reader");
    sender.publish(SIGNAL);
    reader.subscribe(SIGNAL);
  }

  private void queue(String... tags) throws Exception {
    reader.doze();
    for (String tag : tags) {
      sender.send(SIGNAL, tag);
    }
    federation().settle();
  }

  private static Duration timeOf(Callable<Boolean> call) throws Exception {
    long start = System.nanoTime();
    assertFalse(call.call(), "callbacks are pending");
    return Duration.ofNanos(System.nanoTime() - start);
  }

  @Check(rules = "U1", clause = "10.41", models = HLA_EVOKED)
  void oneEvokeDeliversOneCallbackWithoutWaiting() throws Exception {
    queue("first", "second");
    reader.rti.evokeCallback(LONG_SECONDS);
    assertEquals(1, reader.heardSoFar().size(), "callbacks delivered");
  }

  @Check(rules = "U1", clause = "10.41", models = HLA_EVOKED)
  void anIdleEvokeWaits() throws Exception {
    Duration waited = timeOf(() -> reader.rti.evokeCallback(0.05));
    assertTrue(waited.toMillis() >= 45, "waited only " + waited);
  }

  @Check(rules = "U2", clause = "10.42", models = HLA_EVOKED)
  void aMultipleEvokeStaysForItsMinimumAndThenLeavesAnEmptyQueue() throws Exception {
    queue("first", "second", "third");
    Duration stayed = timeOf(() -> reader.rti.evokeMultipleCallbacks(0.05, LONG_SECONDS));
    assertTrue(stayed.toMillis() >= 45, "stayed only " + stayed);
    assertEquals(3, reader.heardSoFar().size(), "callbacks delivered");
  }

  @Check(rules = "U2", clause = "10.42", models = HLA_EVOKED)
  void aMultipleEvokeLeavesAFullQueueAfterItsMaximum() throws Exception {
    queue("first", "second", "third");
    reader.upon(INTERACTION, () -> Thread.sleep(60));
    assertTrue(reader.rti.evokeMultipleCallbacks(0, 0.03), "callbacks are pending");
    assertTrue(reader.heardSoFar().size() < 3, "all were delivered");
  }

  @Check(rules = "U3", clause = "10.41", models = HLA_EVOKED)
  void anEvokeTellsWhetherMoreIsPending() throws Exception {
    queue("first", "second");
    assertTrue(reader.rti.evokeCallback(1), "pending after the first");
    assertFalse(reader.rti.evokeCallback(1), "pending after the last");
  }

  @Check(rules = "U4", clause = "10.41", basis = UNCLEAR, models = HLA_IMMEDIATE)
  void evokingHasNoEffectWhenCallbacksAreImmediate() throws Exception {
    assertFalse(reader.rti.evokeCallback(0.001), "pending");
    assertFalse(reader.rti.evokeMultipleCallbacks(0, 0.001), "pending");
    sender.send(SIGNAL, "unasked");
    reader.receives("unasked");
  }

  @Check(rules = "U5", clause = "10.43")
  void disabledCallbacksAreHeldAndNotLost() throws Exception {
    reader.doze();
    reader.rti.disableCallbacks();
    sender.send(SIGNAL, "first");
    sender.send(SIGNAL, "second");
    reader.rti.evokeMultipleCallbacks(0.01, 0.02);
    reader.receivesNothing();
    reader.rti.enableCallbacks();
    reader.wake();
    reader.receivesAll("first", "second");
  }

  @Check(rules = "U5", clause = "10.43", models = HLA_EVOKED)
  void disablingCallbacksStopsAnEvokeThatIsRunning() throws Exception {
    queue("first", "second");
    reader.upon(INTERACTION, reader.rti::disableCallbacks);
    reader.rti.evokeMultipleCallbacks(0.02, 1);
    reader.receives("first");
  }

  @Check(rules = "U6", clause = "12.6")
  void aCallbackCannotConnectJoinResignOrEvoke() throws Exception {
    var sweep = new ServiceSweep(reader);
    reader.upon(INTERACTION, () -> sweep.expect(CallNotAllowedFromWithinCallback.class));
    sender.send(SIGNAL, "trigger");
    reader.receives("trigger");
  }

  @Check(rules = "U6", clause = "12.6")
  void aCallbackCanUseEveryOtherKindOfService() throws Exception {
    sender.subscribe(VEHICLE, NAME);
    reader.upon(
        INTERACTION,
        () -> {
          reader.rti.getFederateName(sender.handle());
          reader.update(reader.register(VEHICLE, NAME), "from within", NAME);
          reader.rti.reserveObjectInstanceName("bus");
          reader.region(X, 0, 1);
          reader.rti.queryGALT();
          reader.request(TAR, 5);
        });
    sender.send(SIGNAL, "trigger");
    sender.receives("from within");
    reader.hears(NAME_RESERVED, "bus");
    reader.hears(GRANT, 5);
  }

  @Check(rules = "U7", clause = "12.6", models = HLA_EVOKED)
  void evokedCallbacksRunOnTheEvokingThread() throws Exception {
    Thread evoker = Thread.currentThread();
    reader.upon(INTERACTION, () -> assertSame(evoker, Thread.currentThread()));
    sender.send(SIGNAL, "trigger");
    reader.receives("trigger");
  }

  @Check(rules = "U7", clause = "12.6")
  @SuppressWarnings("ThreadPriorityCheck") // The yield invites a second callback in.
  void anAmbassadorTakesConcurrentCallsAndItsCallbacksNeverOverlap() throws Exception {
    int threads = 4;
    int each = 50;
    var inside = new AtomicInteger();
    reader.upon(
        INTERACTION,
        () -> {
          assertEquals(1, inside.incrementAndGet(), "callbacks at once");
          Thread.yield();
          inside.decrementAndGet();
        });
    federation().settle();
    Callable<Boolean> work =
        () -> {
          for (int i = 0; i < each; i++) {
            sender.send(SIGNAL, "concurrent");
            reader.rti.evokeCallback(0);
          }
          return true;
        };
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (Future<Boolean> done : pool.invokeAll(Collections.nCopies(threads, work))) {
        done.get();
      }
    } finally {
      pool.shutdownNow();
    }
    reader.wake();
    assertEquals(threads * each, reader.messages(threads * each).size());
  }

  @Check(rules = "U17", clause = "12.11.6", models = HLA_EVOKED)
  void argumentsMayBeChangedOnceTheCallHasReturned() throws Exception {
    reader.doze();
    ParameterHandleValueMap values = sender.parameters(TEXT);
    byte[] tag = bytes("kept");
    sender.rti.sendInteraction(sender.handle(SIGNAL), values, tag);
    Arrays.fill(tag, (byte) 0);
    values.values().forEach(value -> Arrays.fill(value, (byte) 0));
    values.clear();
    reader.wake();
    assertArrayEquals(
        bytes("TEXT"), reader.receives("kept").value(reader.handle(TEXT)).orElseThrow());
  }
}
