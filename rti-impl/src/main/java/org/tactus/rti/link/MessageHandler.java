package org.tactus.rti.link;

import org.agrona.DirectBuffer;

/** Receives whole messages from a link. */
@FunctionalInterface
public interface MessageHandler {
  /** Handles one message, whose bytes are valid only during the call. */
  void onMessage(DirectBuffer buffer, int offset, int length);
}
