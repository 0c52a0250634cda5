package org.tactus.examples.optimistic;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactus.examples.Threads;
import org.tactus.examples.federate.ExampleFederate;
import org.tactus.examples.federate.Seat;

/**
 * Lets a federation's threads run one at a time, in an order that a seed decides. Some federates
 * get far longer turns than others, so that they run ahead and have to roll back.
 */
final class Turns {
  private static final int IDLE_TURNS_OF_A_DEADLOCK = 50_000;

  private final SplittableRandom random;
  private final Thread[] threads;
  private final int[] meanTurn;
  private final List<Integer> running = new ArrayList<>();
  private final int[] retractions;
  private volatile int current;
  private volatile boolean failed;
  private long callbacks;
  private int idleTurns;

  Turns(long seed, int federates) {
    random = new SplittableRandom(seed);
    threads = new Thread[federates];
    retractions = new int[federates];
    meanTurn = IntStream.range(0, federates).map(i -> 8 << random.nextInt(6)).toArray();
    IntStream.range(0, federates).forEach(running::add);
  }

  /** A federate's life, on the ambassador that it is given. */
  interface Life<T> {
    T run(RTIambassador rti, Seat seat) throws Exception;
  }

  <T> List<T> federation(String name, Life<T> life)
      throws InterruptedException, ExecutionException {
    CountDownLatch started = new CountDownLatch(threads.length);
    return Threads.federation(
        name,
        threads.length,
        seat -> {
          threads[seat.index()] = Thread.currentThread();
          started.countDown();
          started.await();
          awaitTurn(seat.index());
          T result = life.run(ambassador(seat.index()), seat);
          running.remove((Integer) seat.index());
          handOver();
          return result;
        });
  }

  /** Ends the threads that a failed federate has left waiting. */
  void stop() {
    failed = true;
    Stream.of(threads).forEach(LockSupport::unpark);
  }

  /** How often the RTI has called a federate's requestRetraction. */
  int retractionsSeenBy(int federate) {
    return retractions[federate];
  }

  private RTIambassador ambassador(int federate) throws RTIexception {
    RTIambassador rti = ExampleFederate.newAmbassador();
    return Interposer.on(
        RTIambassador.class,
        rti,
        (name, arguments, proceed) -> {
          if (name.equals("evokeCallback")) {
            return evoke(rti, federate, (double) arguments[0] > 0);
          } else if (name.equals("connect")) {
            arguments[0] = counting((FederateAmbassador) arguments[0], federate);
          }
          return proceed.call();
        });
  }

  private FederateAmbassador counting(FederateAmbassador ambassador, int federate) {
    return Interposer.on(
        FederateAmbassador.class,
        ambassador,
        (name, arguments, proceed) -> {
          callbacks++;
          idleTurns = 0;
          retractions[federate] += name.equals("requestRetraction") ? 1 : 0;
          return proceed.call();
        });
  }

  private boolean evoke(RTIambassador rti, int federate, boolean wouldWait) throws RTIexception {
    long before = callbacks;
    boolean more = rti.evokeCallback(0);
    if ((wouldWait && callbacks == before) || random.nextInt(meanTurn[federate]) == 0) {
      if (++idleTurns > IDLE_TURNS_OF_A_DEADLOCK) {
        throw new AssertionError("Every federate is waiting");
      }
      handOver();
      awaitTurn(federate);
    }
    return more;
  }

  private void handOver() {
    if (!running.isEmpty()) {
      int next = running.get(random.nextInt(running.size()));
      current = next;
      LockSupport.unpark(threads[next]);
    }
  }

  private void awaitTurn(int federate) {
    while (current != federate && !failed) {
      LockSupport.park();
    }
    if (failed) {
      throw new IllegalStateException("Another federate has failed");
    }
  }
}
