package org.tactus.rti.federate.session;

import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.wire.FrameWriter;

/**
 * Something that may become a callback. What the federate can see of the RTI changes only when it
 * is taken, so that calls and callbacks always agree.
 */
public abstract class Pending {
  private long arrival;
  private int weight;
  private @Nullable Inbox inbox;
  private @Nullable Queue<? extends Pending> lane;

  /** Orders everything that has come over one link. */
  public final long arrival() {
    return arrival;
  }

  /** Whichever came first, of two that may be absent. */
  public static @Nullable Pending earlier(@Nullable Pending a, @Nullable Pending b) {
    return a == null || (b != null && b.arrival < a.arrival) ? b : a;
  }

  /** Leaves the head of its lane, takes effect, and returns its callback if it still has one. */
  @NotInlined
  public final @Nullable Callback take() {
    if (lane != null) {
      lane.remove();
    }
    unweigh();
    return prepare();
  }

  /** Puts it at the end of a lane, which may be its second. */
  @NotInlined
  public final <P extends Pending> void enter(Queue<P> newLane, P self) {
    lane = newLane;
    newLane.add(self);
  }

  /** Stops counting its memory. */
  public final void unweigh() {
    if (inbox != null) {
      inbox.release(weight);
      inbox = null;
    }
  }

  final void admit(Inbox owner, long number, int bytes) {
    inbox = owner;
    arrival = number;
    weight = bytes;
  }

  protected abstract @Nullable Callback prepare();

  /** The message that makes it again after a restore, or null if it is void. */
  public byte @Nullable [] frame(FrameWriter writer) {
    return null;
  }
}
