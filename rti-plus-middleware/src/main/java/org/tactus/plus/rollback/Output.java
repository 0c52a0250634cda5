package org.tactus.plus.rollback;

import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.exceptions.RTIexception;
import org.jspecify.annotations.Nullable;

/**
 * A message that the federate asked to send. It is also the retraction handle that the federate
 * gets, since the RTI's handle does not exist while the message is held.
 */
final class Output implements MessageRetractionHandle {
  private static final long serialVersionUID = 1L;

  final transient Call call;
  final transient @Nullable Time time;

  /** The time of the step that made the call. */
  final transient Time cause;

  /** The same, but in a step of many events the latest time that can have made it. */
  transient Time latestCause;

  /** The RTI's handle, once the message has left in timestamp order. */
  transient @Nullable MessageRetractionHandle sent;

  /** What the federate was answered, for a replay to give again. */
  transient @Nullable Object result;

  transient @Nullable RTIexception refusal;

  Output(Call call, Time cause) {
    this.call = call;
    this.time = call.time();
    this.cause = cause;
    this.latestCause = cause;
  }

  @Nullable Object answer() throws RTIexception {
    if (refusal != null) {
      throw refusal;
    }
    return result;
  }

  @Override
  public String toString() {
    return call.toString();
  }
}
