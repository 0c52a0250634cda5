package org.tactus.rti.link;

import java.util.List;
import org.agrona.DirectBuffer;

/** Where a {@link Hub} puts its messages. Calls for a link that has ended do nothing. */
public interface Outbound {
  /**
   * Takes a copy of a message, and always succeeds. If the link is far behind, the host stops
   * reading the link whose message caused this one.
   */
  void send(int link, DirectBuffer buffer, int offset, int length);

  /**
   * Like {@link #send}, for a message that is of no use before a later one. It may wait a moment to
   * travel with that, which spares the receiver a wake-up.
   */
  default void sendUnhurried(int link, DirectBuffer buffer, int offset, int length) {
    send(link, buffer, offset, length);
  }

  /** Like {@link #send}, but sheds and counts the message if the link is behind. */
  void sendBestEffort(int link, DirectBuffer buffer, int offset, int length);

  /** Ends a link. The hub hears of it later, through {@link Hub#onClose}. */
  void close(int link, String reason);

  /** How each open link stands, if the host keeps count. */
  default List<LinkStatus> status(long nowNs) {
    return List.of();
  }
}
