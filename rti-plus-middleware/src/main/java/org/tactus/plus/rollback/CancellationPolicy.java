package org.tactus.plus.rollback;

import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.exceptions.RTIexception;
import org.jspecify.annotations.Nullable;

/** A strategy for the messages of undone steps. */
interface CancellationPolicy {
  /** Takes back one message. */
  interface Retractor {
    void retract(MessageRetractionHandle sent) throws RTIexception;
  }

  /** Takes over a message whose step was undone. Messages come latest first. */
  void undone(Output output, MessageRetractionHandle sent) throws RTIexception;

  /** The handle of an undone message that can stand in for this one, if there is one. */
  default @Nullable MessageRetractionHandle reuse(Output output) throws RTIexception {
    return null;
  }

  /** Retracts the undone messages with this timestamp, as another must go before them. */
  default void displace(Time timestamp) throws RTIexception {}

  /** Retracts the undone messages that were caused before a time, or all if it is null. */
  default void expire(@Nullable Time time) throws RTIexception {}

  /** Aggressive cancellation is the whole of {@link #undone}: it retracts at once. */
  static CancellationPolicy of(RollbackOptions options, Retractor retractor) {
    return switch (options.cancellation) {
      case AGGRESSIVE -> (output, sent) -> retractor.retract(sent);
      case LAZY -> new LazyCancellation(retractor);
    };
  }
}
