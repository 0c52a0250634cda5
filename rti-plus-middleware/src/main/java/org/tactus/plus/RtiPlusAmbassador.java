package org.tactus.plus;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import org.tactus.plus.sharedstate.SharedStateCounters;

/**
 * An ambassador that can read shared attributes at a logical time.
 *
 * <p>The answer is a reflection in timestamp order at that time, with the tag of the write. It
 * arrives in a later callback, and an advance to or past that time is withheld until then. The
 * standard's untimed request for a shared attribute reads at the current time.
 */
public interface RtiPlusAmbassador extends RTIambassador {
  /** Reads shared attributes of an instance at a time. */
  void requestObjectAttributeValueUpdate(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, LogicalTime<?, ?> time)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidLogicalTime,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError;

  /**
   * Reads shared attributes at a time, of every known instance of a class and its subclasses. Those
   * that this federate owns, and those with no value at that time, are left out.
   */
  void requestClassAttributeValueUpdate(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, LogicalTime<?, ?> time)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidLogicalTime,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError;

  /**
   * Promises not to write these shared attributes before a time, so that reads below it need not
   * wait for this federate to advance. The promise also binds later owners.
   */
  void guaranteeNoWriteBefore(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, LogicalTime<?, ?> time)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          InvalidLogicalTime,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Returns the counters of the current join, or after resigning those of the last. */
  SharedStateCounters sharedStateCounters();
}
