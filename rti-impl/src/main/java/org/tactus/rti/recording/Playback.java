package org.tactus.rti.recording;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Plays the events of a recording in their order, in a federation that has been joined. */
final class Playback<T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>> {
  private static final double NS_PER_MS = 1e6;
  private static final int EVENTS_PER_EVOKE = 64;

  private final Performer federate;
  private final Emitter emitter;
  private final Timetable<T, U> timetable;
  private final Pacer<T, U> pacer;
  private final Replayer.Options options;
  private final Set<String> announced = new HashSet<>();
  // One federate sends for all, so it has to put equal timestamps in their senders' order itself.
  private final Map<T, List<Event.Message>> held = new TreeMap<>();
  private long originNs;
  private long originMs = -1;
  private long messages;

  Playback(
      Performer federate,
      Survey survey,
      Emitter emitter,
      LogicalTimeFactory<T, U> factory,
      Replayer.Options options)
      throws RTIexception, IOException, RecordingException {
    this.federate = federate;
    this.emitter = emitter;
    this.options = options;
    timetable = new Timetable<>(survey, factory);
    pacer = new Pacer<>(federate, factory);
    pacer.start(timetable.floorFrom(0));
  }

  Outcome play(Survey survey) throws RTIexception, IOException, RecordingException {
    String cut = survey.forEach(this::visit);
    pacer.advanceTo(null);
    pacer.keepStep();
    return new Outcome(messages, cut);
  }

  private void visit(long index, long elapsedMs, Event event)
      throws RTIexception, IOException, RecordingException {
    if (event instanceof Event.Model || event instanceof Event.End) {
      return;
    }
    awaitWallClock(index, elapsedMs);
    if (index % EVENTS_PER_EVOKE == 0) {
      federate.idle(0);
    }
    if (event instanceof Event.Message message) {
      messages++;
      take(index, message);
    } else if (event instanceof Event.Discovery discovery) {
      release(message -> message.subject().equals(discovery.instance()));
      federate.call(() -> emitter.register(discovery));
    } else if (event instanceof Event.Retraction retraction) {
      release(message -> message.stamp().id().equals(retraction.id()));
      federate.call(() -> emitter.retract(retraction.id()));
    } else if (event instanceof Event.Announcement point && options.synchronize()) {
      announced.add(point.label());
      federate.announce(point.label(), point.tag());
    } else if (event instanceof Event.Synchronization point && announced.remove(point.label())) {
      pacer.advanceTo(timetable.floorFrom(index));
      federate.synchronize(point.label());
      originNs = System.nanoTime();
      originMs = elapsedMs;
    }
  }

  private void awaitWallClock(long index, long elapsedMs)
      throws RTIexception, IOException, RecordingException {
    if (originMs < 0) {
      originNs = System.nanoTime();
      originMs = elapsedMs;
    }
    double dueNs = (elapsedMs - originMs) * NS_PER_MS / options.speed();
    for (double leftNs; (leftNs = dueNs - (double) (System.nanoTime() - originNs)) > 0; ) {
      pacer.advanceTo(timetable.floorFrom(index));
      federate.idle(Math.min(Participant.POLL_SECONDS, leftNs / 1e9));
    }
  }

  private void take(long index, Event.Message message)
      throws RTIexception, IOException, RecordingException {
    boolean deletion = message.kind() == Event.Kind.DELETION;
    if (message.stamp().ordered() || deletion) {
      pacer.advanceTo(timetable.floorFrom(index));
      pacer.keepStep();
    }
    if (!message.stamp().ordered()) {
      send(message);
      return;
    }
    T time = timetable.timeOf(message);
    held.computeIfAbsent(time, key -> new ArrayList<>()).add(message);
    if (index >= timetable.lastOvertaken(time)) {
      release(time);
    }
  }

  /** Sends the held messages of each time that has one of a kind. */
  private void release(Predicate<Event.Message> needed)
      throws RTIexception, IOException, RecordingException {
    for (T time : List.copyOf(held.keySet())) {
      if (held.getOrDefault(time, List.of()).stream().anyMatch(needed)) {
        release(time);
      }
    }
  }

  private void release(T time) throws RTIexception, IOException, RecordingException {
    List<Event.Message> batch = Objects.requireNonNull(held.remove(time));
    batch.sort(Comparator.comparing(message -> message.sender().handle()));
    for (Event.Message message : batch) {
      send(message);
    }
    pacer.sent(time);
  }

  private void send(Event.Message message) throws RTIexception, IOException, RecordingException {
    if (message.kind() == Event.Kind.DELETION) {
      release(other -> other.subject().equals(message.subject()));
    }
    T time = message.stamp().time().isEmpty() ? null : timetable.timeOf(message);
    federate.call(() -> emitter.send(message, time));
  }
}
