package org.tactus.rti.federate.object;

/**
 * What can be true of an instance attribute at a federate. The order is part of the save format.
 */
public enum Mark {
  OWNED,
  /** Its negotiated divestiture is under way. */
  DIVESTING,
  /** The federate has been asked to confirm that divestiture. */
  CONFIRMABLE,
  /** Its order type is not the FDD's. */
  OTHER_ORDER,
  /** A change of its transportation awaits confirmation. */
  CHANGING_TRANSPORTATION,
  ACQUIRING,
  ACQUIRING_IF_AVAILABLE
}
