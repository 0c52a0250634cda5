package org.tactus.plus.priority;

import hla.rti1516e.RTIambassador;

/**
 * Delivers the receive-order messages that have arrived lowest timestamp first, without waiting for
 * more.
 *
 * <p>Messages with no timestamp come first, and equal ones keep their order. No message passes any
 * other kind of callback, so a reflection stays between its instance's discovery and its removal.
 */
public final class PriorityOrder {
  private PriorityOrder() {}

  /** Wraps an ambassador that is not yet connected. */
  public static RTIambassador wrap(RTIambassador rti) {
    return new SortingAmbassador(rti);
  }
}
