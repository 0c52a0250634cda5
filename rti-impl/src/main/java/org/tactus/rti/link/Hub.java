package org.tactus.rti.link;

import org.agrona.DirectBuffer;

/**
 * The single-threaded state machine at which all links end. Its output goes to an {@link Outbound}.
 * Links are numbered from 1, and a number is never used twice.
 */
public interface Hub {
  /** A peer has connected and proved its right to. */
  void onOpen(int link, Peer peer, long nowNs);

  /** Handles one message. A bad one closes its link; the call never throws. */
  void onMessage(int link, DirectBuffer buffer, int offset, int length, long nowNs);

  /** A link has ended, in good order or not, and all that came through it has been handed over. */
  void onClose(int link, String reason, long nowNs);

  /**
   * Ends a duty cycle: announces time, and runs what is due. The host calls it after each round
   * over the links, and at least every 100 ms.
   */
  void endCycle(long nowNs);

  /** Names the federate and federation behind a link, for the log. */
  String describe(int link);
}
