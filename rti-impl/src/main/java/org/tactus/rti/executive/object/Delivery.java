package org.tactus.rti.executive.object;

import hla.rti1516e.LogicalTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.agrona.DirectBuffer;
import org.agrona.collections.Int2ObjectHashMap;
import org.tactus.rti.clock.Bound;
import org.tactus.rti.clock.Retractables;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.executive.time.Timekeeper;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.wire.FrameReader;
import org.tactus.rti.wire.FrameWriter;
import org.tactus.rti.wire.Passel;
import org.tactus.rti.wire.TimeMessages.Retraction;

/** The last step of routing: sends a passel, accounts for its time, and can take it back. */
public final class Delivery {
  /**
   * Who got the messages of one retractable call.
   *
   * @param deleted the instance that the call deleted, or 0
   */
  public record Sent(
      int sender, long sequence, LogicalTime<?, ?> time, long deleted, List<Integer> receivers) {}

  private final Federation federation;
  private final Timekeeper timekeeper;
  private final FrameReader reader = new FrameReader();
  private final Int2ObjectHashMap<Retractables<Sent>> bySender = new Int2ObjectHashMap<>();
  private final List<Consumer<Sent>> retractionListeners = new ArrayList<>();

  public Delivery(Federation federation, Timekeeper timekeeper) {
    this.federation = federation;
    this.timekeeper = timekeeper;
    federation.calls().on(Retraction.class, this::retract);
  }

  void onRetraction(Consumer<Sent> listener) {
    retractionListeners.add(listener);
  }

  /** Checks a passel's sender and time, and notes it if it may be retracted. */
  @NotInlined
  void accept(Member sender, Passel passel) {
    if (passel.sender != sender.id()
        || passel.promotedTo != 0
        || federation.model().transportation(passel.transportation) == null
        || (passel.retractable && !passel.timestampOrder)) {
      throw new IllegalArgumentException("a message with a false sender or delivery");
    }
    if (passel.timestampOrder) {
      timekeeper.checkSend(sender, passel.timestamp());
    }
    if (passel.retractable) {
      Retractables<Sent> sent = sentBy(sender.id());
      Bound floor = timekeeper.clock(sender).floor();
      if (floor != null && sent.sweepIsDue()) {
        sent.sweep(floor.time());
      }
      if (sent.get(passel.sequence) == null) {
        long deleted = passel.kind == Passel.Kind.DELETION ? passel.subject : 0;
        sent.put(
            passel.sequence,
            new Sent(
                sender.id(), passel.sequence, passel.timestamp(), deleted, new ArrayList<>(2)));
      }
    }
  }

  /** Sends the first bytes of {@code frame}, which encode the passel or a part of it. */
  @NotInlined
  void send(Member receiver, Passel passel, DirectBuffer frame, int length) {
    if (passel.timestampOrder && timekeeper.mustWait(receiver, passel.timestamp())) {
      federation.sendUnhurried(receiver, frame, length);
    } else {
      // Both ends count TSO messages, so those are never shed.
      federation.send(receiver, frame, length, passel.bestEffort && !passel.timestampOrder);
    }
    if (passel.timestampOrder) {
      timekeeper.forwarded(receiver, passel.timestamp());
    }
    Retractables<Sent> retractables = passel.retractable ? bySender.get(passel.sender) : null;
    Sent sent = retractables == null ? null : retractables.get(passel.sequence);
    if (sent != null) {
      sent.receivers().add(receiver.id());
    }
  }

  /** Sends only the values of the reader's message whose positions pass a test. */
  void sendPart(Member receiver, FrameReader whole, IntPredicate wanted, int promotedTo) {
    Passel part = whole.data(new Passel(), federation.timeType(), true);
    part.retain(wanted);
    part.promotedTo = promotedTo;
    FrameWriter frame = federation.writer().data(part);
    send(receiver, part, frame.buffer(), frame.length());
  }

  /** Sends a stored message to one more receiver. */
  void repeat(Member receiver, byte[] frame) {
    reader.wrap(frame);
    Passel passel = reader.data(new Passel(), federation.timeType(), false);
    send(receiver, passel, reader.frame(), frame.length);
  }

  /** Whether a TSO message at this time can still reach the member in order. */
  boolean isAheadOf(Member member, LogicalTime<?, ?> time) {
    Bound galt = timekeeper.galt(member);
    return timekeeper.clock(member).constrained() && galt != null && galt.admits(time);
  }

  public void resigned(Member member) {
    bySender.remove(member.id());
  }

  public List<Sent> save() {
    List<Sent> all = new ArrayList<>();
    bySender.values().forEach(sent -> all.addAll(sent.map((sequence, entry) -> entry)));
    return all;
  }

  public void restore(List<Sent> saved) {
    saved.forEach(sent -> sentBy(sent.sender()).put(sent.sequence(), sent));
  }

  private Retractables<Sent> sentBy(int sender) {
    return bySender.computeIfAbsent(sender, absent -> new Retractables<>(Sent::time));
  }

  private void retract(Member caller, Retraction request) {
    Sent sent = sentBy(caller.id()).remove(request.sequence());
    if (sent == null) {
      return;
    }
    timekeeper.checkSend(caller, sent.time());
    for (int id : new LinkedHashSet<>(sent.receivers())) {
      Member receiver = federation.member(id);
      if (receiver != null) {
        federation.tell(receiver, new Retraction(caller.id(), sent.sequence(), sent.time()));
        timekeeper.forwarded(receiver, sent.time());
      }
    }
    retractionListeners.forEach(listener -> listener.accept(sent));
  }
}
