package org.tactus.plus.sharedstate;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.MessageRetractionHandle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.sharedstate.Message.Part;
import org.tactus.plus.sharedstate.Message.Progress;
import org.tactus.plus.sharedstate.Message.Push;
import org.tactus.plus.sharedstate.Message.Segment;
import org.tactus.plus.sharedstate.Message.Watch;

/** The history lists of the variables that this federate owns: writes, pushes and pruning. */
final class Owner {
  /** Lists are pruned, and the others asked how far they are, once in this many writes. */
  private static final int WRITES_PER_PRUNING = 64;

  private record Entry(History history, Write write) {}

  private record Guarantee(History history, Moment until, long afterRead) {}

  private final Clock clock;
  private final Channel channel;
  private final Tally tally;
  private final Map<Variable, History> histories = new HashMap<>();
  private final Set<History> watched = new HashSet<>();
  private final Set<History> unpushed = new LinkedHashSet<>();
  private final Set<History> prunable = new HashSet<>();
  private final Map<MessageRetractionHandle, List<Entry>> retractable = new HashMap<>();
  private final Deque<Guarantee> unannounced = new ArrayDeque<>();
  private Moment pushedFrontier;
  private boolean pushIsDue;
  private long sequence = Write.INHERITED;
  private long sequenceAtPruning;

  Owner(Clock clock, Channel channel, Tally tally) {
    this.clock = clock;
    this.channel = channel;
    this.tally = tally;
    pushedFrontier = clock.frontier();
  }

  @Nullable History get(Variable variable) {
    return histories.get(variable);
  }

  Set<Variable> variables() {
    return Set.copyOf(histories.keySet());
  }

  /** The number of the latest write. */
  long sequence() {
    return sequence;
  }

  long size() {
    return histories.values().stream().mapToLong(history -> history.timeline.size()).sum();
  }

  History create(Variable variable) {
    return histories.computeIfAbsent(variable, key -> new History(key, clock.granted()));
  }

  void inherit(History history, Segment past) {
    history.inherit(past);
    prunable.add(history);
    pushSoon(history);
  }

  void drop(Variable variable) {
    History history = histories.remove(variable);
    watched.remove(history);
    unpushed.remove(history);
    prunable.remove(history);
  }

  /** The earliest time at which a variable may be written. */
  Moment earliestWrite(History history) {
    return clock.frontier().max(history.floor);
  }

  void write(
      History history,
      Moment time,
      byte[] value,
      byte[] tag,
      @Nullable MessageRetractionHandle handle) {
    tally.writes++;
    history.count++;
    record(history, new Write(time, ++sequence, value.clone(), tag), handle);
  }

  /** Ends a variable's list at its instance's deletion. Readers that are behind still need it. */
  void end(Variable variable, Moment time, @Nullable MessageRetractionHandle handle) {
    History history = histories.get(variable);
    if (history != null) {
      sequence++;
      record(history, Write.deletion(time.max(history.finalUntil(clock.frontier()))), handle);
    }
  }

  private void record(History history, Write write, @Nullable MessageRetractionHandle handle) {
    history.timeline.add(write);
    prunable.add(history);
    if (!history.watchers.isEmpty()) {
      unpushed.add(history);
    }
    if (handle != null) {
      retractable.computeIfAbsent(handle, key -> new ArrayList<>(1)).add(new Entry(history, write));
    }
  }

  /** Says whether readers may already have seen a write that was sent with this handle. */
  boolean isFinal(MessageRetractionHandle handle) {
    return retractable.getOrDefault(handle, List.of()).stream()
        .anyMatch(entry -> entry.write().time().isBefore(earliestWrite(entry.history())));
  }

  void retract(MessageRetractionHandle handle) {
    List<Entry> entries = retractable.remove(handle);
    if (entries != null) {
      entries.forEach(entry -> entry.history().timeline.remove(entry.write()));
    }
  }

  /**
   * Takes a promise, which counts for others once the reads numbered below afterRead are answered.
   */
  void guarantee(History history, Moment until, long afterRead) {
    history.floor = history.floor.max(until);
    history.guarantee = until.max(history.guarantee);
    unannounced.add(new Guarantee(history, until, afterRead));
  }

  /**
   * Announces the guarantees that follow no open read, and says whether there were any. If one
   * counted earlier, timing would decide which reads wait for each other.
   */
  boolean announceGuarantees(long firstOpenRead) {
    boolean any = false;
    while (!unannounced.isEmpty() && unannounced.getFirst().afterRead() <= firstOpenRead) {
      Guarantee guarantee = unannounced.removeFirst();
      guarantee.history().raiseFloor(guarantee.until());
      pushSoon(guarantee.history());
      any = true;
    }
    return any;
  }

  void watch(FederateHandle reader, Watch watch) {
    History history = histories.get(watch.variable());
    if (history != null && watch.on()) {
      history.watchers.add(reader);
      history.pushedUntil = null;
      watched.add(history);
      pushSoon(history);
    } else if (history != null && history.watchers.remove(reader) && history.watchers.isEmpty()) {
      pushSoon(history);
    }
  }

  void peerGone(FederateHandle peer) {
    watched.forEach(history -> watch(peer, new Watch(history.variable, false)));
  }

  private void pushSoon(History history) {
    if (watched.contains(history)) {
      unpushed.add(history);
      pushIsDue = true;
    }
  }

  /** Sends the writes that have become final, so that a reader never has to take one back. */
  void push() {
    Moment frontier = clock.frontier();
    if (watched.isEmpty() || !(pushIsDue || frontier.isAfter(pushedFrontier))) {
      return;
    }
    List<Segment> segments = new ArrayList<>();
    for (Iterator<History> each = unpushed.iterator(); each.hasNext(); ) {
      History history = each.next();
      Segment segment = history.nextSegment(frontier);
      if (segment.part() != Part.MORE
          || !segment.writes().isEmpty()
          || segment.until().isAfter(frontier)) {
        segments.add(segment);
      }
      if (segment.part() == Part.LAST) {
        watched.remove(history);
      }
      if (segment.part() == Part.LAST || !history.timeline.hasWriteFrom(segment.until())) {
        each.remove();
      }
    }
    channel.send(new Push(frontier, segments));
    tally.pushesSent++;
    pushedFrontier = frontier;
    pushIsDue = false;
  }

  /** Keeps the cost of pruning constant per write, however many lists there are. */
  boolean isPruningDue() {
    long writes = sequence - sequenceAtPruning;
    return writes >= WRITES_PER_PRUNING
        && writes * 2 >= prunable.size() + (long) retractable.size();
  }

  /** Prunes below the horizon, if there is one, and asks the others for a later one. */
  void prune(@Nullable Moment horizon) {
    sequenceAtPruning = sequence;
    channel.send(new Progress(true));
    retractable
        .values()
        .removeIf(entries -> entries.get(0).write().time().isBefore(clock.granted()));
    if (horizon == null) {
      return;
    }
    for (History history : List.copyOf(prunable)) {
      history.timeline.prune(horizon);
      Moment end = history.timeline.end();
      if (end != null && end.isBefore(horizon)) {
        drop(history.variable);
      } else if (end == null && history.timeline.size() <= 1) {
        prunable.remove(history);
      }
    }
  }
}
