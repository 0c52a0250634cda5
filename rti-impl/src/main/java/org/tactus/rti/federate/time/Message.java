package org.tactus.rti.federate.time;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.federate.session.Callback;
import org.tactus.rti.federate.session.Pending;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.wire.FrameWriter;
import org.tactus.rti.wire.Passel;

/** An update, interaction or deletion on its way to the federate. */
public abstract class Message extends Pending {
  /** The one order of TSO messages at every federate: time, sender, then the sender's own order. */
  public static final Comparator<Message> ORDER = Message::order;

  protected final Passel passel;
  private final MessageQueues queues;

  /** Whether it waits in the TSO queue. */
  boolean inTimestampOrder;

  boolean retracted;

  /** Whether the federate has had another passel of the same call. */
  boolean partlyDelivered;

  /** The passel of the same call that arrived before it, while both are queued. */
  @Nullable Message sibling;

  protected Message(Passel passel, MessageQueues queues) {
    this.passel = passel;
    this.queues = queues;
  }

  /** Judges the message by the subscriptions of the moment, and returns its callback, if any. */
  protected abstract @Nullable Callback deliver();

  protected final boolean receivedInTimestampOrder() {
    return inTimestampOrder;
  }

  @Override
  protected final @Nullable Callback prepare() {
    if (retracted) {
      return null;
    }
    Callback callback = deliver();
    if (passel.timestampOrder) {
      queues.taken(this, callback != null);
    }
    return callback;
  }

  @Override
  public final byte @Nullable [] frame(FrameWriter writer) {
    return retracted ? null : writer.data(passel).toBytes();
  }

  @NotInlined
  private static int order(Message a, Message b) {
    int order = TimeType.compare(a.passel.timestamp(), b.passel.timestamp());
    order = order != 0 ? order : Integer.compare(a.passel.sender, b.passel.sender);
    order = order != 0 ? order : Long.compare(a.passel.sequence, b.passel.sequence);
    return order != 0 ? order : Long.compare(a.arrival(), b.arrival());
  }
}
