package org.tactus.rti.host.stream;

import org.jspecify.annotations.Nullable;
import org.tactus.rti.link.LinkStatus;
import org.tactus.rti.link.Peer;

/** What the {@link Switchboard} keeps for one link. */
final class Line {
  enum State {
    OPEN,
    /** It has ended, and the hub has yet to hear. */
    ENDED,
    /** The hub has heard, and the last messages are on their way out. */
    LINGERING
  }

  final int number;
  final Pipe pipe;
  final Peer peer;
  final Backlog backlog = new Backlog();
  final Deframer deframer = new Deframer();
  State state = State.OPEN;
  String reason = "";
  @Nullable Line heldBy;
  long messagesIn;
  long messagesOut;
  long shed;

  /** Bytes queued while far behind for which no sender could be held back. */
  long uncausedBytes;

  /** When the pipe last took bytes, or had none to take. */
  long progressNs;

  boolean stallLogged;

  /** Whether the backlog holds anything but unhurried messages. */
  boolean urgent;

  Line(int number, Pipe pipe, Peer peer, long nowNs) {
    this.number = number;
    this.pipe = pipe;
    this.peer = peer;
    progressNs = nowNs;
  }

  LinkStatus status(long nowNs) {
    return new LinkStatus(
        number,
        peer,
        backlog.length(),
        shed,
        heldBy == null ? 0 : heldBy.number,
        Math.max(0, nowNs - pipe.lastHeardNs()),
        messagesIn,
        messagesOut);
  }
}
