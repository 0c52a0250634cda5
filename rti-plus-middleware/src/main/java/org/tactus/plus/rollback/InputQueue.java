package org.tactus.plus.rollback;

import hla.rti1516e.MessageRetractionHandle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The events that the federate has yet to process, and the earliest change to those it has. */
final class InputQueue {
  /** An event that came or went. It undoes every grant at or after its time. */
  record Change(Time time, boolean retraction) {}

  private final TreeSet<Event> pending = new TreeSet<>();
  private final Map<MessageRetractionHandle, Event> uncommitted = new HashMap<>();
  private long arrivals;
  private @Nullable Change change;

  void add(Call callback) {
    Event event = new Event(callback, arrivals++);
    event.passel = uncommitted.put(event.handle, event);
    pending.add(event);
    note(new Change(event.time, false));
  }

  /** Removes a message, and says whether it was here to remove. */
  boolean retract(MessageRetractionHandle handle) {
    Event message = uncommitted.remove(handle);
    for (Event event = message; event != null; event = event.passel) {
      event.retracted = true;
      if (!pending.remove(event)) {
        note(new Change(event.time, true));
      }
    }
    return message != null;
  }

  @Nullable Change change() {
    return change;
  }

  /** Undoes the steps that reach a time, though no event has come or gone. */
  void invalidate(Time time) {
    note(new Change(time, false));
  }

  void forgetChange() {
    change = null;
  }

  @Nullable Time firstTime() {
    return pending.isEmpty() ? null : pending.first().time;
  }

  /** The events up to and including a time, in order. They stay pending. */
  List<Event> upTo(Time time) {
    if (pending.isEmpty() || time.isBefore(pending.first().time)) {
      return List.of();
    }
    List<Event> events = new ArrayList<>(2);
    for (Event event : pending) {
      if (time.isBefore(event.time)) {
        break;
      }
      events.add(event);
    }
    return events;
  }

  void take(List<Event> events) {
    events.forEach(pending::remove);
  }

  void putBack(List<Event> events) {
    for (Event event : events) {
      if (!event.retracted) {
        pending.add(event);
      }
    }
  }

  void commit(List<Event> events) {
    for (Event event : events) {
      uncommitted.remove(event.handle);
    }
  }

  private void note(Change next) {
    if (change == null || next.time.isBefore(change.time)) {
      change = next;
    }
  }
}
