package org.tactus.rti.host;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.tactus.rti.link.Hub;
import org.tactus.rti.link.Outbound;
import org.tactus.rti.link.Peer;

/**
 * A hub for testing links alone. It greets each link with its number, and forwards each message to
 * the link that its first four bytes name: reliably, or as best effort if the number is negated.
 * Number zero gets the sender thrown out.
 */
final class RelayHub implements Hub {
  final Map<Integer, Peer> peers = new ConcurrentHashMap<>();
  final Map<Integer, String> closed = new ConcurrentHashMap<>();
  private Outbound outbound;

  Hub attach(Outbound outbound) {
    this.outbound = outbound;
    return this;
  }

  Hub evict(int link) {
    outbound.close(link, "it was evicted");
    return this;
  }

  @Override
  public void onOpen(int link, Peer peer, long nowNs) {
    peers.put(link, peer);
    UnsafeBuffer greeting = new UnsafeBuffer(new byte[Integer.BYTES]);
    greeting.putInt(0, link);
    outbound.send(link, greeting, 0, Integer.BYTES);
  }

  @Override
  public void onMessage(int link, DirectBuffer buffer, int offset, int length, long nowNs) {
    int to = buffer.getInt(offset);
    if (to > 0) {
      outbound.send(to, buffer, offset, length);
    } else if (to < 0) {
      outbound.sendBestEffort(-to, buffer, offset, length);
    } else {
      outbound.close(link, "it addressed nobody");
    }
  }

  @Override
  public void onClose(int link, String reason, long nowNs) {
    closed.put(link, reason);
  }

  @Override
  public void endCycle(long nowNs) {}

  @Override
  public String describe(int link) {
    return "party " + link;
  }
}
