package org.tactus.rti.recording;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAinteger64Time;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the rest of a recording demands of logical time. Messages are recorded as they were sent,
 * which is not in the order of their timestamps, so the replayer has to look ahead.
 */
final class Timetable<T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>> {
  /**
   * The least time at which something is still to be done, up to the event at an index.
   *
   * @param strict whether the replayer has to stay below the time, as it does to retract (8.21)
   */
  record Floor<T>(long index, T time, boolean strict) {}

  private final LogicalTimeFactory<T, U> factory;
  // Indexes and times both rise from first to last.
  private final Deque<Floor<T>> floors = new ArrayDeque<>();
  private final Map<T, Long> lastOvertaken = new TreeMap<>();

  Timetable(Survey survey, LogicalTimeFactory<T, U> factory)
      throws RTIexception, IOException, RecordingException {
    this.factory = factory;
    Map<String, T> retracted = new HashMap<>();
    Map<T, Bytes> lastSenders = new TreeMap<>();
    survey.forEach(
        (index, elapsedMs, event) -> {
          if (event instanceof Event.Message message && message.stamp().ordered()) {
            T time = timeOf(message);
            add(new Floor<>(index, time, false));
            if (survey.retracted().contains(message.stamp().id())) {
              retracted.put(message.stamp().id(), time);
            }
            Bytes sender = message.sender().handle();
            if (!lastSenders
                .merge(time, sender, (a, b) -> a.compareTo(b) > 0 ? a : b)
                .equals(sender)) {
              lastOvertaken.put(time, index);
            }
          } else if (event instanceof Event.Retraction retraction) {
            T time = retracted.remove(retraction.id());
            if (time != null) {
              add(new Floor<>(index, time, true));
            }
          }
        });
  }

  private void add(Floor<T> floor) {
    while (!floors.isEmpty() && covers(floor, floors.getLast())) {
      floors.removeLast();
    }
    floors.addLast(floor);
  }

  private boolean covers(Floor<T> later, Floor<T> earlier) {
    int order = later.time().compareTo(earlier.time());
    return order < 0 || (order == 0 && (later.strict() || !earlier.strict()));
  }

  T timeOf(Event.Message message) throws CouldNotDecode {
    return factory.decodeTime(message.stamp().time().array(), 0);
  }

  /** Returns the floor from an index on, or null if time no longer matters. Indexes only rise. */
  @Nullable Floor<T> floorFrom(long index) {
    while (!floors.isEmpty() && floors.getFirst().index() < index) {
      floors.removeFirst();
    }
    return floors.peekFirst();
  }

  /**
   * Returns the index of the last message at a time that was recorded after one that it precedes by
   * its sender, or -1. From there on, the messages at that time are in the order of delivery.
   */
  long lastOvertaken(T time) {
    return lastOvertaken.getOrDefault(time, -1L);
  }

  /** Returns a time as a bare number if it is of a standard type. */
  static String text(LogicalTime<?, ?> time) {
    if (time instanceof HLAfloat64Time real) {
      return Double.toString(real.getValue());
    }
    return time instanceof HLAinteger64Time whole
        ? Long.toString(whole.getValue())
        : time.toString();
  }
}
