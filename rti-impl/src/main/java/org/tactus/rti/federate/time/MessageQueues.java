package org.tactus.rti.federate.time;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.exceptions.FederateInternalError;
import java.util.ArrayDeque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.Bound;
import org.tactus.rti.clock.Retractables;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.federate.session.Callback;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.handle.RetractionId;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.wire.Passel;
import org.tactus.rti.wire.TimeMessages.RefreshGalt;
import org.tactus.rti.wire.TimeMessages.Retraction;

/** A federate's receive-order and timestamp-order queues, and what a retraction does to them. */
public final class MessageQueues {
  /** Leaves room for 2^40 messages from each of 2^23 senders. */
  private static final int SEQUENCE_BITS = 40;

  /** A retraction of a message that the federate has had. */
  record RetractionRequest(Retraction retraction) {}

  /** A retractable message that left its queue with no callback. */
  record Dropped(long key, LogicalTime<?, ?> time) {}

  /** What a save holds of this, beside the queued messages. */
  record State(List<LogicalTime<?, ?>> openRequests, List<Dropped> dropped) {}

  private final Self self;
  private final Timeline timeline;
  private final Queue<Message> receiveOrder = new ArrayDeque<>();
  private final Queue<Message> timestampOrder = new PriorityQueue<>(Message.ORDER);
  private final Long2ObjectHashMap<Message> retractable = new Long2ObjectHashMap<>();
  private final Retractables<Dropped> dropped = new Retractables<>(Dropped::time);

  /** The timestamps of the requestRetraction callbacks that have not returned. */
  private final Queue<LogicalTime<?, ?>> openRequests = new ArrayDeque<>();

  private long lastDelivered;

  MessageQueues(Self self, Timeline timeline) {
    this.self = self;
    this.timeline = timeline;
    self.inbox().onArrival(Retraction.class, this::retract);
    self.inbox().onDelivery(RetractionRequest.class, this::requestRetraction);
  }

  /** Queues a message from the link. */
  public void receive(Message message, int length) {
    boolean stamped = message.passel.timestampOrder;
    if (stamped) {
      timeline.saw(message.passel.timestamp());
    }
    enqueue(message, length, stamped && timeline.ordersByTime());
  }

  /** Queues a message, from the link or from a save. */
  @NotInlined
  public void enqueue(Message message, int length, boolean inTimestampOrder) {
    self.inbox().admit(message, length);
    message.inTimestampOrder = inTimestampOrder;
    message.enter(inTimestampOrder ? timestampOrder : receiveOrder, message);
    if (message.passel.retractable) {
      long key = keyOf(message.passel);
      Message sibling = retractable.put(key, message);
      message.sibling = sibling;
      message.partlyDelivered =
          lastDelivered == key || (sibling != null && sibling.partlyDelivered);
    }
  }

  public @Nullable Message firstInReceiveOrder() {
    return first(receiveOrder);
  }

  public @Nullable Message firstInTimestampOrder() {
    return first(timestampOrder);
  }

  public int receiveOrderLength() {
    return receiveOrder.size();
  }

  public int timestampOrderLength() {
    return timestampOrder.size();
  }

  public List<Message> inReceiveOrder() {
    return List.copyOf(receiveOrder);
  }

  public List<Message> inTimestampOrder() {
    return List.copyOf(timestampOrder);
  }

  /** The earlier of a time and the first queued timestamp. */
  LogicalTime<?, ?> earliest(LogicalTime<?, ?> time) {
    Message first = firstInTimestampOrder();
    return first == null ? time : TimeType.min(time, first.passel.timestamp());
  }

  /** The earliest of a time and the timestamps of the open retraction requests. */
  LogicalTime<?, ?> beforeOpenRequests(LogicalTime<?, ?> time) {
    return openRequests.isEmpty() ? time : openRequests.stream().reduce(time, TimeType::min);
  }

  /** 8.7: what waited for its time is now delivered without waiting. */
  void demote() {
    for (Message next = timestampOrder.poll(); next != null; next = timestampOrder.poll()) {
      next.inTimestampOrder = false;
      next.enter(receiveOrder, next);
    }
  }

  /** A message that was sent TSO has left its queue. */
  @NotInlined
  void taken(Message message, boolean delivered) {
    Passel passel = message.passel;
    if (delivered && message.inTimestampOrder) {
      timeline.delivered(passel.timestamp());
    }
    if (!passel.retractable) {
      return;
    }
    long key = keyOf(passel);
    Message last = retractable.remove(key);
    if (last != null && last != message) {
      retractable.put(key, last);
      unlink(last, message);
    } else if (message.sibling != null) {
      retractable.put(key, message.sibling);
    }
    if (delivered) {
      lastDelivered = key;
      dropped.remove(key);
      for (Message rest = retractable.get(key); rest != null; rest = rest.sibling) {
        rest.partlyDelivered = true;
      }
    } else if (!message.partlyDelivered) {
      noteDropped(new Dropped(key, passel.timestamp()));
    }
  }

  State save() {
    return new State(List.copyOf(openRequests), dropped.map((key, entry) -> entry));
  }

  void restore(State state) {
    openRequests.addAll(state.openRequests());
    state.dropped().forEach(entry -> dropped.put(entry.key(), entry));
  }

  private void noteDropped(Dropped entry) {
    dropped.put(entry.key(), entry);
    if (dropped.sweepIsDue()) {
      Bound galt = timeline.knownGalt();
      dropped.sweep(galt == null ? self.timeType().initial() : galt.time());
      self.channel().tell(new RefreshGalt());
    }
  }

  private void retract(Retraction retraction) {
    timeline.saw(retraction.time());
    long key = keyOf(retraction.sender(), retraction.sequence());
    Message queued = retractable.remove(key);
    boolean had = (dropped.remove(key) == null && queued == null) || lastDelivered == key;
    for (; queued != null; queued = queued.sibling) {
      had |= queued.partlyDelivered;
      queued.retracted = true;
      queued.passel.clear(0);
      queued.unweigh();
    }
    if (had) {
      openRequests.add(retraction.time());
      timeline.pullBack(retraction.time());
      self.inbox().post(new RetractionRequest(retraction));
    }
  }

  private Callback requestRetraction(RetractionRequest request) {
    Retraction retraction = request.retraction();
    return new Callback() {
      @Override
      public void invoke(FederateAmbassador federate) throws FederateInternalError {
        federate.requestRetraction(new RetractionId(retraction.sender(), retraction.sequence()));
      }

      @Override
      public void returned() {
        openRequests.poll();
      }
    };
  }

  private static void unlink(Message last, Message gone) {
    for (Message each = last; each != null; each = each.sibling) {
      if (each.sibling == gone) {
        each.sibling = gone.sibling;
      }
    }
  }

  private static @Nullable Message first(Queue<Message> lane) {
    Message first = lane.peek();
    while (first != null && first.retracted) {
      lane.remove();
      first = lane.peek();
    }
    return first;
  }

  private static long keyOf(Passel passel) {
    return keyOf(passel.sender, passel.sequence);
  }

  private static long keyOf(int sender, long sequence) {
    return (long) sender << SEQUENCE_BITS | sequence;
  }
}
