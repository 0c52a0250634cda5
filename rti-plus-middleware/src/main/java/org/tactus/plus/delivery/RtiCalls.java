package org.tactus.plus.delivery;

import hla.rti1516e.exceptions.RTIexception;

/** A wrapper's own use of the RTI. */
@FunctionalInterface
public interface RtiCalls {
  /** Makes the calls. */
  void run() throws RTIexception;
}
