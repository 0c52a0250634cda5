package org.tactus.rti.executive;

import org.jspecify.annotations.Nullable;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.executive.status.Chart;
import org.tactus.rti.link.Peer;
import org.tactus.rti.wire.Limits;

/** A link, and the federation execution that it has joined, if any. */
final class Client {
  final int link;
  final Peer peer;
  final Chart chart = new Chart();
  @Nullable Execution execution;

  /** Whether it has sent a bad message, so that nothing more from it counts. */
  boolean refused;

  Client(int link, Peer peer) {
    this.link = link;
    this.peer = peer;
  }

  void leave() {
    execution = null;
    chart.resigned();
  }

  @Nullable Member member() {
    return execution == null ? null : execution.federation().memberAt(link);
  }

  @Override
  public String toString() {
    Member member = member();
    return member == null || execution == null
        ? "the federate on link " + link + " from " + Limits.quote(peer.host())
        : "federate " + member + " of " + Limits.quote(execution.federation().name());
  }
}
