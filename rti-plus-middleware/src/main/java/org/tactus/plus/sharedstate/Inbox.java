package org.tactus.plus.sharedstate;

import hla.rti1516e.MessageRetractionHandle;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.forwarding.Callback;

/**
 * The RTI's callbacks on their way to the federate. They keep their order, but for messages that
 * the federate's own state does not yet allow: beneath it, delivery is asynchronous.
 */
final class Inbox {
  /**
   * A callback.
   *
   * @param time the timestamp, if it is a message in timestamp order
   * @param before changes the wrapper's state as the federate is told; may be null
   */
  record Item(
      long arrival,
      Callback callback,
      @Nullable Moment time,
      @Nullable MessageRetractionHandle handle,
      @Nullable Runnable before) {}

  private final Clock clock;
  private final Deque<Item> receiveOrder = new ArrayDeque<>();
  private final Deque<Item> timestampOrder = new ArrayDeque<>();
  private final Deque<Item> others = new ArrayDeque<>();
  private long arrivals;

  Inbox(Clock clock) {
    this.clock = clock;
  }

  void add(Callback callback, @Nullable Runnable before) {
    others.add(new Item(arrivals++, callback, null, null, before));
  }

  /** Adds a message, which has a time only if it came in timestamp order. */
  void addMessage(
      Callback callback,
      @Nullable Moment time,
      @Nullable MessageRetractionHandle handle,
      @Nullable Runnable before) {
    (time == null ? receiveOrder : timestampOrder)
        .add(new Item(arrivals++, callback, time, handle, before));
    if (time != null) {
      clock.messageArrived(time);
    }
  }

  /** Drops the messages with this handle, and says whether there were any. */
  boolean retract(MessageRetractionHandle handle) {
    boolean ordered = timestampOrder.removeIf(item -> handle.equals(item.handle()));
    return receiveOrder.removeIf(item -> handle.equals(item.handle())) || ordered;
  }

  @Nullable Moment earliestTimestamp() {
    return timestampOrder.isEmpty() ? null : timestampOrder.getFirst().time();
  }

  /** The next callback that the federate may get. No message overtakes an earlier read's answer. */
  @Nullable Item peek(@Nullable Moment earliestOpenRead) {
    Item next = others.peekFirst();
    if (clock.takesReceiveOrder()) {
      next = earlier(next, receiveOrder.peekFirst());
    }
    Moment time = earliestTimestamp();
    Moment limit = clock.limit();
    if (time != null
        && (clock.takesAnyTimestamp()
            || (limit != null && !time.isAfter(limit.min(earliestOpenRead))))) {
      next = earlier(next, timestampOrder.peekFirst());
    }
    return next;
  }

  private static @Nullable Item earlier(@Nullable Item one, @Nullable Item other) {
    return one == null || (other != null && other.arrival() < one.arrival()) ? other : one;
  }

  /** Takes out the item that {@link #peek} gave. */
  void remove(Item item) {
    if (!removeIfFirst(others, item) && !removeIfFirst(receiveOrder, item)) {
      timestampOrder.removeFirst();
    }
  }

  private static boolean removeIfFirst(Deque<Item> queue, Item item) {
    return !queue.isEmpty()
        && queue.getFirst().arrival() == item.arrival()
        && queue.pollFirst() != null;
  }
}
