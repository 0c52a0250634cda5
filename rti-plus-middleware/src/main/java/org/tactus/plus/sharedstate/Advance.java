package org.tactus.plus.sharedstate;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;

/** A request to advance time. */
record Advance(Kind kind, Moment target) {
  /** The five services. */
  enum Kind {
    TIME,
    TIME_AVAILABLE,
    NEXT_MESSAGE,
    NEXT_MESSAGE_AVAILABLE,
    FLUSH;

    /** 8.1.6: says whether the grant rules out further messages at its time. */
    boolean isStrict() {
      return this == TIME || this == NEXT_MESSAGE;
    }

    boolean stopsAtMessages() {
      return this == NEXT_MESSAGE || this == NEXT_MESSAGE_AVAILABLE;
    }

    /** Says whether the grant will be at the requested time, whatever arrives. */
    boolean reachesTarget() {
      return this == TIME || this == TIME_AVAILABLE;
    }
  }

  void sendTo(RTIambassador rti) throws RTIexception {
    switch (kind) {
      case TIME -> rti.timeAdvanceRequest(target.value());
      case TIME_AVAILABLE -> rti.timeAdvanceRequestAvailable(target.value());
      case NEXT_MESSAGE -> rti.nextMessageRequest(target.value());
      case NEXT_MESSAGE_AVAILABLE -> rti.nextMessageRequestAvailable(target.value());
      case FLUSH -> rti.flushQueueRequest(target.value());
    }
  }
}
