package org.tactus.plus.rollback;

import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.exceptions.RTIexception;

/**
 * A strategy for the messages of undone steps: aggressive cancellation, which retracts them at
 * once, or {@link LazyCancellation}.
 */
interface CancellationPolicy {
  /** Takes over a message whose step was undone. Messages come latest first. */
  void undone(Output output, MessageRetractionHandle sent) throws RTIexception;
}
