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
import org.jspecify.annotations.Nullable;
import org.tactus.plus.forwarding.ForwardingRtiAmbassador;
import org.tactus.plus.sharedstate.SharedStateAmbassador;
import org.tactus.plus.sharedstate.SharedStateCounters;
import org.tactus.plus.sharedstate.SharedStateException;

/** The outermost layer of RTI+. With nothing to share or to pace, it only forwards. */
final class Wrapper extends ForwardingRtiAmbassador implements RtiPlusAmbassador {
  private final @Nullable SharedStateAmbassador sharedState;

  Wrapper(RTIambassador rti, @Nullable SharedStateAmbassador sharedState) {
    super(rti);
    this.sharedState = sharedState;
  }

  private SharedStateAmbassador sharedState() throws SharedStateException {
    if (sharedState == null) {
      throw new SharedStateException("No attribute is shared; name them in tactus.plus.shared");
    }
    return sharedState;
  }

  @Override
  public void requestObjectAttributeValueUpdate(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, LogicalTime<?, ?> time)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidLogicalTime,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError {
    sharedState().read(instance, attributes, time);
  }

  @Override
  public void requestClassAttributeValueUpdate(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, LogicalTime<?, ?> time)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidLogicalTime,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError {
    sharedState().read(objectClass, attributes, time);
  }

  @Override
  public void guaranteeNoWriteBefore(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, LogicalTime<?, ?> time)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          InvalidLogicalTime,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    sharedState().guaranteeNoWriteBefore(instance, attributes, time);
  }

  @Override
  public SharedStateCounters sharedStateCounters() {
    return sharedState == null ? SharedStateCounters.NONE : sharedState.counters();
  }
}
