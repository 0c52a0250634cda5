package org.tactus.plus.rollback;

/** One of the federate's advance requests. */
record Advance(Kind kind, Time limit) {
  /** The five services. A flush is granted like the available form; see {@link FlushLoop}. */
  enum Kind {
    TIME(false, false),
    TIME_AVAILABLE(false, true),
    NEXT_MESSAGE(true, false),
    NEXT_MESSAGE_AVAILABLE(true, true),
    FLUSH(true, true);

    final boolean stopsAtMessage;

    /** Whether more messages with the granted timestamp may follow the grant. */
    final boolean available;

    Kind(boolean stopsAtMessage, boolean available) {
      this.stopsAtMessage = stopsAtMessage;
      this.available = available;
    }

    static Kind of(String service) {
      return switch (service) {
        case "timeAdvanceRequest" -> TIME;
        case "timeAdvanceRequestAvailable" -> TIME_AVAILABLE;
        case "nextMessageRequest" -> NEXT_MESSAGE;
        case "nextMessageRequestAvailable" -> NEXT_MESSAGE_AVAILABLE;
        default -> FLUSH;
      };
    }
  }
}
