package org.tactus.rti.link;

import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A federate's end of its reliable FIFO link to the executive. No method blocks but {@link #close},
 * and callers serialize their calls with a lock of their own.
 */
public interface Link extends AutoCloseable {
  /** The longest message that a link carries, in bytes: a 64 MB value fits with room to spare. */
  int MAX_MESSAGE_LENGTH = 80 << 20;

  /**
   * Takes a copy of one whole message. The link may hold it back to fill a packet, until the next
   * {@link #flush}, {@link #poll} or {@link #keepAlive}.
   *
   * @return false if the link is full or broken, and nothing was taken
   */
  boolean offer(DirectBuffer buffer, int offset, int length);

  /** Sends what {@link #offer} has held back. */
  void flush();

  /** Whether {@link #offer} holds something back, so that a flush is due soon. */
  boolean holdsOutput();

  /**
   * Drives the link, and hands over up to {@code limit} whole messages. The handler must not call
   * the link.
   *
   * @return how much was done; zero if there is nothing to do but wait
   */
  int poll(MessageHandler handler, int limit);

  /** Drives the link without taking any message, so that a full federate remains alive. */
  void keepAlive();

  /** Why the link is broken, or null while it works or still has messages to hand over. */
  @Nullable String failure();

  /** Makes the means for one thread to wait for this link. */
  Waiter newWaiter();

  /** Sends what is held back, as far as a short wait allows, and frees everything. */
  @Override
  void close();
}
