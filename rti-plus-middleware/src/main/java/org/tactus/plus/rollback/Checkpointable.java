package org.tactus.plus.rollback;

import hla.rti1516e.LogicalTime;

/** A federate ambassador that captures and restores its own state. */
public interface Checkpointable {
  /** A copy of everything that events change, which later events leave as it is. */
  Object getState();

  /** Goes back to a result of {@link #getState}, which the federate may keep and change. */
  void setState(Object state);

  /** Says that no grant given so far at or before this time will be rolled back. */
  default void committed(LogicalTime<?, ?> time) {}
}
