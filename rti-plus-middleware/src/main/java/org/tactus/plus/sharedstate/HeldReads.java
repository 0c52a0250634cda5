package org.tactus.plus.sharedstate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.sharedstate.Message.Answer;
import org.tactus.plus.sharedstate.Message.Probe;
import org.tactus.plus.sharedstate.Message.ReadId;
import org.tactus.plus.sharedstate.Message.Request;

/**
 * Other federates' requests, held until their answer is final.
 *
 * <p>A federate that waits for an answer at time t may still write at t, so reads at one time can
 * wait for each other in a cycle. Each federate counts as waiting for its oldest open read alone.
 * Cycles then never overlap, and the same ones form in every run. A probe finds one by following
 * the reads (Chandy, Misra and Haas), and each of them gets the value that its owner had written
 * when the owner itself began to wait.
 */
final class HeldReads {
  private record Held(Request request, long sinceNs) {}

  private final Owner owner;
  private final Clock clock;
  private final Channel channel;
  private final Tally tally;
  private final Map<ReadId, Held> held = new LinkedHashMap<>();
  private Moment servedUntil;
  private long probedRead = -1;

  HeldReads(Owner owner, Clock clock, Channel channel, Tally tally) {
    this.owner = owner;
    this.clock = clock;
    this.channel = channel;
    this.tally = tally;
    servedUntil = clock.frontier();
  }

  boolean isEmpty() {
    return held.isEmpty();
  }

  boolean anyPinsTime() {
    return held.values().stream().anyMatch(each -> each.request().pinsTime());
  }

  /** Answers a request for a variable of this federate's, or holds it. */
  void add(Request request) {
    if (isFinal(request)) {
      answer(request, Long.MAX_VALUE, List.of());
    } else {
      held.put(request.id(), new Held(request, System.nanoTime()));
      probedRead = -1;
    }
  }

  private boolean isFinal(Request request) {
    History history = owner.get(request.variable());
    return history != null && request.time().isBefore(history.finalUntil(clock.frontier()));
  }

  /** Answers what has become final, by a move of the frontier or by new guarantees. */
  void serve(boolean newGuarantees) {
    if (!held.isEmpty() && (newGuarantees || clock.frontier().isAfter(servedUntil))) {
      servedUntil = clock.frontier();
      answerAll(this::isFinal);
    }
  }

  /** Answers the chosen requests with what has been written so far. */
  void answerAll(Predicate<Request> chosen) {
    for (Iterator<Held> each = held.values().iterator(); each.hasNext(); ) {
      Request request = each.next().request();
      if (chosen.test(request)) {
        each.remove();
        answer(request, Long.MAX_VALUE, List.of());
      }
    }
  }

  private void answer(Request request, long lastSequence, List<ReadId> cycle) {
    History history = owner.get(request.variable());
    if (history != null) {
      tally.answersSent++;
      Outcome outcome = history.timeline.at(request.time(), lastSequence);
      channel.sendAt(request.time(), new Answer(request.id(), outcome, history.count, cycle));
    }
  }

  void refuse(Request request, ReadFailure.Reason reason) {
    channel.sendAt(
        request.time(), new Answer(request.id(), new Outcome.Failed(reason), 0, List.of()));
  }

  /** Refuses the requests that have waited too long for this federate's time to start. */
  void refuseOlderThan(Duration timeout) {
    long nowNs = System.nanoTime();
    for (Held each : List.copyOf(held.values())) {
      if (nowNs - each.sinceNs() > timeout.toNanos()) {
        held.remove(each.request().id());
        refuse(each.request(), ReadFailure.Reason.OWNER_NOT_TIMED);
      }
    }
  }

  /** Forgets requests: their reader is gone, or will ask the next owner. */
  void forget(Predicate<Request> chosen) {
    held.values().removeIf(each -> chosen.test(each.request()));
  }

  /** Looks for a cycle, if this federate has begun to wait or to be waited for. */
  void startProbe(@Nullable Read oldest) {
    if (oldest != null && !held.isEmpty() && oldest.number != probedRead && isWaitingOn(oldest)) {
      probedRead = oldest.number;
      channel.sendAt(oldest.time(), new Probe(oldest.time(), List.of(idOf(oldest))));
    }
  }

  /** Passes a probe on to the owner that this federate waits for, or closes the cycle. */
  void follow(Probe probe, @Nullable Read oldest) {
    List<ReadId> chain = probe.chain();
    if (oldest == null
        || chain.isEmpty()
        || !held.containsKey(chain.get(chain.size() - 1))
        || !isWaitingOn(oldest)
        || !oldest.time().isAt(probe.time())) {
      return;
    }
    if (chain.get(0).equals(idOf(oldest))) {
      release(chain, oldest);
    } else if (chain.stream().noneMatch(id -> id.reader().equals(channel.self()))) {
      List<ReadId> longer = new ArrayList<>(chain);
      longer.add(idOf(oldest));
      channel.sendAt(probe.time(), new Probe(probe.time(), longer));
    }
  }

  /** Answers the read of a cycle that waits for this federate, whose own read in it is given. */
  void release(List<ReadId> cycle, Read own) {
    int index = cycle.indexOf(idOf(own));
    Held waiting =
        index < 0 ? null : held.remove(cycle.get(Math.floorMod(index - 1, cycle.size())));
    if (waiting != null) {
      answer(waiting.request(), own.group.writesBefore, cycle);
    }
  }

  private boolean isWaitingOn(Read read) {
    return read.isSent && read.group.isAwaited() && read.time().isAt(clock.frontier());
  }

  private ReadId idOf(Read read) {
    return new ReadId(channel.self(), read.number);
  }
}
