package org.tactus.plus;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.AlreadyConnected;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.UnsupportedCallbackModel;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.forwarding.ForwardingRtiAmbassador;
import org.tactus.plus.sharedstate.SharedStateAmbassador;
import org.tactus.plus.sharedstate.SharedStateCounters;
import org.tactus.plus.sharedstate.SharedStateException;

/** The outermost layer of RTI+. With nothing to share or to pace, it only forwards. */
final class Wrapper extends ForwardingRtiAmbassador implements RtiPlusAmbassador {
  private final @Nullable SharedStateAmbassador sharedState;
  private final UnaryOperator<FederateAmbassador> aroundFederate;

  Wrapper(RTIambassador rti, UnaryOperator<FederateAmbassador> aroundFederate) {
    super(rti);
    sharedState = rti instanceof SharedStateAmbassador shared ? shared : null;
    this.aroundFederate = aroundFederate;
  }

  private SharedStateAmbassador sharedState() throws SharedStateException {
    if (sharedState == null) {
      throw new SharedStateException("No attribute is shared; name them in tactus.plus.shared");
    }
    return sharedState;
  }

  @Override
  public void connect(FederateAmbassador federate, CallbackModel model)
      throws AlreadyConnected,
          CallNotAllowedFromWithinCallback,
          ConnectionFailed,
          InvalidLocalSettingsDesignator,
          RTIinternalError,
          UnsupportedCallbackModel {
    super.connect(aroundFederate.apply(federate), model);
  }

  @Override
  public void connect(FederateAmbassador federate, CallbackModel model, String settings)
      throws AlreadyConnected,
          CallNotAllowedFromWithinCallback,
          ConnectionFailed,
          InvalidLocalSettingsDesignator,
          RTIinternalError,
          UnsupportedCallbackModel {
    super.connect(aroundFederate.apply(federate), model, settings);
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
