package org.tactus.plus.delivery;

import hla.rti1516e.FederateAmbassador;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.forwarding.Callback;

/**
 * A wrapper's side of a {@link Dispatcher}: it hears the RTI, and decides what the federate hears.
 */
public interface CallbackSource {
  /** Returns the ambassador that takes the RTI's callbacks. */
  FederateAmbassador receiver();

  /** Says whether {@link #take} has a callback to give. */
  boolean isReady();

  /** Returns the federate's next callback, or null if none is due. */
  @Nullable Callback take();

  /** Called when the federate has returned from the callback last taken. */
  default void delivered() {}

  /** Called before the RTI is evoked. Returns the longest that it may wait, in nanoseconds. */
  long beforeEvoke();

  /** Called when the RTI, just evoked, has no callback left. */
  void drained();

  /** Called when the federate has lost its connection, without a call of its own. */
  void disconnected();
}
