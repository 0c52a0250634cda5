package org.tactus.rti.federate.time;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidMessageRetractionHandle;
import hla.rti1516e.exceptions.MessageCanNoLongerBeRetracted;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.Bound;
import org.tactus.rti.clock.Retractables;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.federate.session.Channel;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.handle.RetractionId;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.wire.Passel;
import org.tactus.rti.wire.TimeMessages.Retraction;
import org.tactus.rti.wire.sbe.Exchange;

/** A sender's side of timestamp order: checks timestamps, numbers the calls, and retracts them. */
public final class Stamps {
  /** What a save holds of this. */
  public record State(long lastSequence, List<Retraction> retractable) {}

  private final Self self;
  private final Timeline timeline;
  private final Retractables<Retraction> retractable = new Retractables<>(Retraction::time);
  private final List<Consumer<Retraction>> retractionListeners = new ArrayList<>();
  private long lastSequence;

  public Stamps(Self self, Timeline timeline) {
    this.self = self;
    this.timeline = timeline;
  }

  public void onRetraction(Consumer<Retraction> listener) {
    retractionListeners.add(listener);
  }

  /** 8.1.2: whether a message that prefers timestamp order would be sent in it. */
  public boolean applies(@Nullable LogicalTime<?, ?> time) {
    return time != null && timeline.regulating();
  }

  /** Checks the time of a TSO call, and gives its passel the next sequence number. */
  @NotInlined
  public void stamp(Passel passel) throws InvalidLogicalTime {
    LogicalTime<?, ?> time = passel.timestamp();
    Bound bound = timeline.sendBound();
    if (!bound.admits(time)) {
      throw new InvalidLogicalTime(
          "The timestamp %s is too early: at time %s with lookahead %s%s, send %s"
              .formatted(
                  time,
                  timeline.now(),
                  timeline.position.actual,
                  timeline.advancing() ? " and an advance pending" : "",
                  bound));
    }
    LogicalTime<?, ?> floor = Objects.requireNonNull(timeline.floor()).time();
    passel.sequence = ++lastSequence;
    passel.retractable = TimeType.compare(time, floor) > 0;
    if (passel.retractable) {
      if (retractable.sweepIsDue()) {
        retractable.sweep(floor);
      }
      retractable.put(lastSequence, new Retraction(self.id(), lastSequence, time));
    }
  }

  /** What a call returns, given its sequence number, which is 0 if nothing went TSO. */
  public MessageRetractionReturn receipt(long sequence) {
    return sequence == 0
        ? new MessageRetractionReturn(false, null)
        : new MessageRetractionReturn(true, new RetractionId(self.id(), sequence));
  }

  void retract(@Nullable MessageRetractionHandle handle) throws RTIexception {
    if (!(handle instanceof RetractionId id)
        || id.sender() != self.id()
        || id.sequence() > lastSequence) {
      throw new InvalidMessageRetractionHandle(handle + " is not of a message from this federate");
    }
    Retraction retraction = retractable.get(id.sequence());
    // Under a strict bound, others may have been granted the very next time.
    LogicalTime<?, ?> bound = self.timeType().least(timeline.sendBound());
    if (retraction == null || TimeType.compare(retraction.time(), bound) <= 0) {
      throw new MessageCanNoLongerBeRetracted(
          handle + " has been retracted already, or is not stamped after " + bound);
    }
    Channel channel = self.channel();
    channel.requireRoom();
    retractable.remove(id.sequence());
    channel.send(channel.writer().control(Exchange.ONE_WAY, retraction));
    channel.flushIfLone();
    retractionListeners.forEach(listener -> listener.accept(retraction));
  }

  void forgetAll() {
    retractable.clear();
  }

  public State save() {
    return new State(lastSequence, retractable.map((sequence, entry) -> entry));
  }

  public void restore(State state) {
    lastSequence = state.lastSequence();
    state.retractable().forEach(entry -> retractable.put(entry.sequence(), entry));
  }
}
