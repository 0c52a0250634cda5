package org.tactus.plus.rollback;

import hla.rti1516e.exceptions.RTIinternalError;

/** A way back to an earlier state of the federate. */
interface Checkpoint {
  /** Sets the federate back. This checkpoint and all later ones are then spent. */
  void restore() throws RTIinternalError;

  /** How much memory taking it added. */
  long bytes();
}
