package org.tactus.plus.sharedstate;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.ObjectInstanceHandle;

/**
 * A read that has no answer.
 *
 * @param message names the attribute, the instance, the time, the cause and the cure
 */
public record ReadFailure(
    ObjectInstanceHandle instance,
    AttributeHandle attribute,
    LogicalTime<?, ?> time,
    Reason reason,
    String message) {

  /** Why a read failed. The order is part of the wrappers' protocol. */
  public enum Reason {
    /** Nothing was written at or before the time. */
    NO_VALUE("its owner had written no value by then; the owner must update it before it is read"),
    /** The instance no longer exists. */
    DELETED("the instance was deleted, on purpose or as its owner resigned or was lost"),
    /** The time lies below the pruned history. */
    PRUNED("its history is pruned below the federation's least time; read at a later time"),
    /** The owner's wrapper does not share the attribute. */
    NOT_SHARED("its owner does not share it; add it to the owner's tactus.plus.shared"),
    /** The owner has no wrapper that this one can talk to. */
    NO_WRAPPER(
        "its owner has no RTI+ wrapper that shares state; wrap the owner, and use pullTSO on both"
            + " sides or on neither"),
    /** The owner resigned or was lost. */
    OWNER_GONE(
        "its owner resigned or was lost; let federates meet at a synchronization point before they resign"),
    /** The attribute stayed unowned. */
    NO_OWNER("nobody owns it; hand attributes over at one logical time"),
    /** The owner's time stands still. */
    OWNER_NOT_TIMED("its owner's time stands still; make the owner time regulating"),
    /** The reader owns the attribute, and may still write before the time. */
    OWN_FUTURE("this federate owns it, and may still write before then");

    private final String explanation;

    Reason(String explanation) {
      this.explanation = explanation;
    }

    String explanation() {
      return explanation;
    }
  }
}
