package org.tactus.examples.jmh;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The TSO queue under the hold model: one message goes in at a random time and the first comes out,
 * so that the queue keeps its depth. Each operation includes the send and both advances.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@State(Scope.Thread)
@SuppressWarnings("rawtypes")
public class TsoQueueBenchmark extends NullFederateAmbassador {
  private static final long SPREAD = 1_000_000_000;

  @Param({"10", "1000", "100000"})
  public int depth;

  private final SplittableRandom random = new SplittableRandom(1);
  private final Queue<Long> queued = new PriorityQueue<>();
  private Pair pair;
  private HLAinteger64TimeFactory times;
  private InteractionClassHandle event;
  private long now;

  @Setup
  public void fill() throws RTIexception {
    pair = new Pair(this);
    times = (HLAinteger64TimeFactory) pair.sender.getTimeFactory();
    event = pair.sender.getInteractionClassHandle("Event");
    pair.sender.publishInteractionClass(event);
    pair.receiver.subscribeInteractionClass(event);
    pair.sender.enableTimeRegulation(times.makeInterval(1));
    pair.receiver.enableTimeConstrained();
    pair.drain();
    for (int i = 0; i < depth; i++) {
      send();
      pair.drain();
    }
  }

  @TearDown
  public void leave() throws RTIexception {
    pair.close();
  }

  @Benchmark
  public long hold() throws RTIexception {
    send();
    HLAinteger64Time first = times.makeTime(queued.remove());
    pair.sender.timeAdvanceRequest(first);
    pair.receiver.nextMessageRequest(first);
    pair.drain();
    return now;
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) {
    now = ((HLAinteger64Time) time).getValue();
  }

  private void send() throws RTIexception {
    long stamp = now + 1 + random.nextLong(SPREAD);
    queued.add(stamp);
    pair.sender.sendInteraction(event, null, null, times.makeTime(stamp));
  }
}
