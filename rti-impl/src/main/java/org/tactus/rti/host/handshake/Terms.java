package org.tactus.rti.host.handshake;

import java.nio.ByteBuffer;

/**
 * What both ends of a new link have agreed.
 *
 * @param key the secret number that marks the link's datagrams
 * @param sameHost whether both ends are on one host, with no relay between them
 * @param timeoutMs how long an end on another host may be silent
 * @param mtu the longest IP packet between hosts, in bytes
 * @param directory the executive's shared-memory directory, or empty
 */
public record Terms(long key, boolean sameHost, long timeoutMs, int mtu, String directory) {
  static final int LEAST_MTU = 576;

  ByteBuffer put(ByteBuffer buffer) {
    buffer.putLong(key).put((byte) (sameHost ? 1 : 0)).putLong(timeoutMs).putChar((char) mtu);
    return Packet.putText(buffer, directory);
  }

  static Terms get(ByteBuffer buffer) {
    return new Terms(
        buffer.getLong(),
        buffer.get() != 0,
        buffer.getLong(),
        Math.max(LEAST_MTU, buffer.getChar()),
        Packet.getText(buffer));
  }
}
