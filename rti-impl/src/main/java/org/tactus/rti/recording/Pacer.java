package org.tactus.rti.recording;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TimeQueryReturn;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The replayer's logical time. It regulates with zero lookahead and is not constrained, so no
 * subscriber can block it. It keeps in step with those that regulate all the same, since a deletion
 * in receive order would overtake the updates that they have not yet reached.
 */
final class Pacer<T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>> {
  private static final long PATIENCE_NS = TimeUnit.SECONDS.toNanos(2);
  private static final double STEP_SECONDS = 0.0005;

  private final Performer federate;
  private final RTIambassador rti;
  private final LogicalTimeFactory<T, U> factory;
  private final NavigableSet<T> undelivered = new TreeSet<>();
  // Null while the replayer does not regulate.
  private @Nullable T now;
  private @Nullable T deliverable;
  private @Nullable T stalledAt;

  Pacer(Performer federate, LogicalTimeFactory<T, U> factory) {
    this.federate = federate;
    this.rti = federate.rti;
    this.factory = factory;
  }

  void start(Timetable.@Nullable Floor<T> first)
      throws RTIexception, IOException, RecordingException {
    if (first == null) {
      return;
    }
    federate.request("time regulation", () -> rti.enableTimeRegulation(factory.makeZero()));
    T time = typed(rti.queryLogicalTime());
    now = time;
    if (time.compareTo(first.time()) > 0) {
      throw new RecordingException(
          "The federation is at time "
              + Timetable.text(time)
              + ", past the first recorded message at "
              + Timetable.text(first.time())
              + "; start the replay before its subscribers advance");
    }
  }

  void sent(T time) {
    undelivered.add(time);
  }

  /** Lets subscribers have everything below a floor, or everything if there is none. */
  void advanceTo(Timetable.@Nullable Floor<T> floor)
      throws RTIexception, IOException, RecordingException {
    if (now == null) {
      return;
    }
    if (floor == null) {
      federate.call(rti::disableTimeRegulation);
      now = null;
    } else if (!floor.strict() && floor.time().compareTo(now) > 0) {
      federate.request("a time advance", () -> rti.timeAdvanceRequestAvailable(floor.time()));
      now = floor.time();
    }
    while (!undelivered.isEmpty() && (now == null || undelivered.first().compareTo(now) < 0)) {
      deliverable = undelivered.pollFirst();
    }
  }

  /** Waits for the regulating subscribers to pass what they can have, as long as they move. */
  void keepStep() throws RTIexception, IOException, RecordingException {
    T mark = deliverable;
    deliverable = null;
    T seen = null;
    long movedNs = 0;
    while (mark != null) {
      TimeQueryReturn[] galt = new TimeQueryReturn[1];
      federate.call(() -> galt[0] = rti.queryGALT());
      T others = galt[0].timeIsValid ? typed(galt[0].time) : null;
      if (others == null || others.compareTo(mark) > 0 || others.equals(stalledAt)) {
        return;
      }
      if (!others.equals(seen)) {
        seen = others;
        movedNs = System.nanoTime();
      } else if (System.nanoTime() - movedNs > PATIENCE_NS) {
        stalledAt = others;
      }
      federate.idle(STEP_SECONDS);
    }
  }

  @SuppressWarnings("unchecked") // The RTI's times come from the factory that it gave us.
  private T typed(LogicalTime<?, ?> time) {
    return (T) time;
  }
}
