package org.tactus.examples.bench;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.net.URL;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.tactus.examples.federate.TimedFederate;
import org.tactus.examples.launch.Child;

/**
 * A federate of the benchmark, which works in rounds.
 *
 * <p>Federate 0 leads. It opens a round by registering a synchronization point whose label gives
 * the round's size, and stops its clock when all have achieved it. It makes the rounds larger until
 * one lasts long enough, and then measures one more. So a slow RTI finishes as soon as a fast one,
 * and both are warm.
 */
abstract class Workload extends TimedFederate {
  /** What a federate prints once it has joined. It then waits for a line on stdin. */
  static final String JOINED = "joined the benchmark";

  private static final URL FOM = Objects.requireNonNull(Workload.class.getResource("Bench.xml"));
  private static final String ROUND = "round-";
  private static final int MAX_GROWTH = 8;

  private final Queue<String> rounds = new ConcurrentLinkedQueue<>();
  private final long roundNs;
  private int roundsOpened;

  Workload(RTIambassador rti, Job job) throws RTIexception {
    super(rti, job.seat(), job.callbacks());
    roundNs = job.roundLength().toNanos();
    join("Bench" + job.seat().index(), FOM);
  }

  /** Takes a {@link Job}. */
  public static void main(String[] args) throws RTIexception, IOException {
    Job job = Job.parse(args);
    Workload workload = job.kind().workload(newAmbassador(), job);
    // Not every RTI announces a synchronization point to those who join later.
    System.out.println(JOINED);
    if (System.in.read() >= 0) {
      workload.run(Child::report);
    }
  }

  /** Publishes, subscribes and registers. */
  abstract void declare() throws RTIexception;

  /** Does this federate's part of a round. The leader returns the operations that all did. */
  abstract long round(int size) throws RTIexception;

  /** The size at which a round stops growing, to bound its memory. */
  int maxRoundSize() {
    return 1 << 30;
  }

  /** The figure of the round that has just ended. */
  Figure figure(long operations, long elapsedNs) {
    return Figure.ofRate(operations, elapsedNs);
  }

  final boolean leads() {
    return seat().index() == 0;
  }

  final AttributeHandleSet setOf(AttributeHandle attribute) throws RTIexception {
    AttributeHandleSet set = rti.getAttributeHandleSetFactory().create();
    set.add(attribute);
    return set;
  }

  /** Ends the run unless a number is what it should be: a figure for lost work is worthless. */
  final void expect(String what, long expected, long actual) {
    if (expected != actual) {
      fail("Loss or disorder: expected " + what + " " + expected + ", but got " + actual);
    }
  }

  /** Plays all rounds and leaves. The leader passes on its figure. */
  final void run(Consumer<Figure> results) throws RTIexception {
    declare();
    meet("start");
    if (leads()) {
      results.accept(lead());
    } else {
      follow();
    }
    meet("end");
    leave();
  }

  private Figure lead() throws RTIexception {
    int size = 1;
    for (long ns = play(size).elapsedNs(); ns < roundNs / 2 && size < maxRoundSize(); ) {
      size = scaled(size, ns);
      ns = play(size).elapsedNs();
    }
    Round warmUp = play(size);
    Round measured = play(scaled(size, warmUp.elapsedNs()));
    synchronize(open(0));
    return figure(measured.operations(), measured.elapsedNs());
  }

  private int scaled(int size, long elapsedNs) {
    double factor = Math.min(MAX_GROWTH, (double) roundNs / elapsedNs);
    return (int) Math.min(maxRoundSize(), Math.ceil(size * factor));
  }

  private record Round(long operations, long elapsedNs) {}

  private Round play(int size) throws RTIexception {
    String label = open(size);
    long startNs = System.nanoTime();
    long operations = round(size);
    synchronize(label);
    return new Round(operations, System.nanoTime() - startNs);
  }

  private String open(int size) throws RTIexception {
    rti.registerFederationSynchronizationPoint(ROUND + ++roundsOpened + "-" + size, NO_TAG);
    return nextRound();
  }

  /** Plays the rounds that the leader opens, up to the empty one. */
  private void follow() throws RTIexception {
    int size;
    do {
      String label = nextRound();
      size = Integer.parseInt(label.substring(label.lastIndexOf('-') + 1));
      if (size > 0) {
        round(size);
      }
      synchronize(label);
    } while (size > 0);
  }

  private String nextRound() throws RTIexception {
    await(() -> !rounds.isEmpty());
    return rounds.remove();
  }

  @Override
  public final void announceSynchronizationPoint(String label, byte[] tag) {
    if (label.startsWith(ROUND)) {
      rounds.add(label);
    }
    super.announceSynchronizationPoint(label, tag);
  }
}
