package org.tactus.rti.clock;

/** The ways to ask for time. The order of the constants is part of the wire and save formats. */
public enum AdvanceKind {
  /** Not advancing. */
  NONE,
  TIME_ADVANCE,
  TIME_ADVANCE_AVAILABLE,
  NEXT_MESSAGE,
  NEXT_MESSAGE_AVAILABLE,
  FLUSH_QUEUE;

  /** Whether the grant promises that no more messages come at the granted time. */
  public boolean strict() {
    return this == TIME_ADVANCE || this == NEXT_MESSAGE;
  }

  /** Whether a message cuts the advance short. */
  public boolean nextMessage() {
    return this == NEXT_MESSAGE || this == NEXT_MESSAGE_AVAILABLE;
  }
}
