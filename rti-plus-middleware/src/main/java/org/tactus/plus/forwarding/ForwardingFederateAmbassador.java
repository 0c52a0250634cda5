package org.tactus.plus.forwarding;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSaveStatusPair;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.FederateRestoreStatus;
import hla.rti1516e.FederationExecutionInformationSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RestoreFailureReason;
import hla.rti1516e.SaveFailureReason;
import hla.rti1516e.SynchronizationPointFailureReason;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateInternalError;
import java.util.Set;

/**
 * Passes every callback on to another federate ambassador. A subclass overrides the ones that it
 * changes, or {@link #forward} to queue, lock or watch them all.
 */
@SuppressWarnings("rawtypes") // The standard fixes these signatures.
public class ForwardingFederateAmbassador implements FederateAmbassador {
  private final FederateAmbassador delegate;

  public ForwardingFederateAmbassador(FederateAmbassador delegate) {
    this.delegate = delegate;
  }

  /** Returns the ambassador that the callbacks are for. */
  protected FederateAmbassador delegate() {
    return delegate;
  }

  /** Delivers a callback. All that a subclass does not override come through here. */
  protected void forward(Callback callback) throws FederateInternalError {
    callback.deliverTo(delegate());
  }

  @Override
  public void announceSynchronizationPoint(String synchronizationPointLabel, byte[] userSuppliedTag)
      throws FederateInternalError {
    forward(
        federate ->
            federate.announceSynchronizationPoint(synchronizationPointLabel, userSuppliedTag));
  }

  @Override
  public void attributeIsNotOwned(ObjectInstanceHandle theObject, AttributeHandle theAttribute)
      throws FederateInternalError {
    forward(federate -> federate.attributeIsNotOwned(theObject, theAttribute));
  }

  @Override
  public void attributeIsOwnedByRTI(ObjectInstanceHandle theObject, AttributeHandle theAttribute)
      throws FederateInternalError {
    forward(federate -> federate.attributeIsOwnedByRTI(theObject, theAttribute));
  }

  @Override
  public void attributeOwnershipAcquisitionNotification(
      ObjectInstanceHandle theObject, AttributeHandleSet securedAttributes, byte[] userSuppliedTag)
      throws FederateInternalError {
    forward(
        federate ->
            federate.attributeOwnershipAcquisitionNotification(
                theObject, securedAttributes, userSuppliedTag));
  }

  @Override
  public void attributeOwnershipUnavailable(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws FederateInternalError {
    forward(federate -> federate.attributeOwnershipUnavailable(theObject, theAttributes));
  }

  @Override
  public void attributesInScope(ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws FederateInternalError {
    forward(federate -> federate.attributesInScope(theObject, theAttributes));
  }

  @Override
  public void attributesOutOfScope(ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws FederateInternalError {
    forward(federate -> federate.attributesOutOfScope(theObject, theAttributes));
  }

  @Override
  public void confirmAttributeOwnershipAcquisitionCancellation(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws FederateInternalError {
    forward(
        federate ->
            federate.confirmAttributeOwnershipAcquisitionCancellation(theObject, theAttributes));
  }

  @Override
  public void confirmAttributeTransportationTypeChange(
      ObjectInstanceHandle theObject,
      AttributeHandleSet theAttributes,
      TransportationTypeHandle theTransportation)
      throws FederateInternalError {
    forward(
        federate ->
            federate.confirmAttributeTransportationTypeChange(
                theObject, theAttributes, theTransportation));
  }

  @Override
  public void confirmInteractionTransportationTypeChange(
      InteractionClassHandle theInteraction, TransportationTypeHandle theTransportation)
      throws FederateInternalError {
    forward(
        federate ->
            federate.confirmInteractionTransportationTypeChange(theInteraction, theTransportation));
  }

  @Override
  public void connectionLost(String faultDescription) throws FederateInternalError {
    forward(federate -> federate.connectionLost(faultDescription));
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle theObject, ObjectClassHandle theObjectClass, String objectName)
      throws FederateInternalError {
    forward(federate -> federate.discoverObjectInstance(theObject, theObjectClass, objectName));
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle theObject,
      ObjectClassHandle theObjectClass,
      String objectName,
      FederateHandle producingFederate)
      throws FederateInternalError {
    forward(
        federate ->
            federate.discoverObjectInstance(
                theObject, theObjectClass, objectName, producingFederate));
  }

  @Override
  public void federationNotRestored(RestoreFailureReason reason) throws FederateInternalError {
    forward(federate -> federate.federationNotRestored(reason));
  }

  @Override
  public void federationNotSaved(SaveFailureReason reason) throws FederateInternalError {
    forward(federate -> federate.federationNotSaved(reason));
  }

  @Override
  public void federationRestoreBegun() throws FederateInternalError {
    forward(federate -> federate.federationRestoreBegun());
  }

  @Override
  public void federationRestoreStatusResponse(FederateRestoreStatus[] response)
      throws FederateInternalError {
    forward(federate -> federate.federationRestoreStatusResponse(response));
  }

  @Override
  public void federationRestored() throws FederateInternalError {
    forward(federate -> federate.federationRestored());
  }

  @Override
  public void federationSaveStatusResponse(FederateHandleSaveStatusPair[] response)
      throws FederateInternalError {
    forward(federate -> federate.federationSaveStatusResponse(response));
  }

  @Override
  public void federationSaved() throws FederateInternalError {
    forward(federate -> federate.federationSaved());
  }

  @Override
  public void federationSynchronized(
      String synchronizationPointLabel, FederateHandleSet failedToSyncSet)
      throws FederateInternalError {
    forward(
        federate -> federate.federationSynchronized(synchronizationPointLabel, failedToSyncSet));
  }

  @Override
  public void informAttributeOwnership(
      ObjectInstanceHandle theObject, AttributeHandle theAttribute, FederateHandle theOwner)
      throws FederateInternalError {
    forward(federate -> federate.informAttributeOwnership(theObject, theAttribute, theOwner));
  }

  @Override
  public void initiateFederateRestore(
      String label, String federateName, FederateHandle federateHandle)
      throws FederateInternalError {
    forward(federate -> federate.initiateFederateRestore(label, federateName, federateHandle));
  }

  @Override
  public void initiateFederateSave(String label) throws FederateInternalError {
    forward(federate -> federate.initiateFederateSave(label));
  }

  @Override
  public void initiateFederateSave(String label, LogicalTime time) throws FederateInternalError {
    forward(federate -> federate.initiateFederateSave(label, time));
  }

  @Override
  public void multipleObjectInstanceNameReservationFailed(Set<String> objectNames)
      throws FederateInternalError {
    forward(federate -> federate.multipleObjectInstanceNameReservationFailed(objectNames));
  }

  @Override
  public void multipleObjectInstanceNameReservationSucceeded(Set<String> objectNames)
      throws FederateInternalError {
    forward(federate -> federate.multipleObjectInstanceNameReservationSucceeded(objectNames));
  }

  @Override
  public void objectInstanceNameReservationFailed(String objectName) throws FederateInternalError {
    forward(federate -> federate.objectInstanceNameReservationFailed(objectName));
  }

  @Override
  public void objectInstanceNameReservationSucceeded(String objectName)
      throws FederateInternalError {
    forward(federate -> federate.objectInstanceNameReservationSucceeded(objectName));
  }

  @Override
  public void provideAttributeValueUpdate(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, byte[] userSuppliedTag)
      throws FederateInternalError {
    forward(
        federate ->
            federate.provideAttributeValueUpdate(theObject, theAttributes, userSuppliedTag));
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap theParameters,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationTypeHandle theTransport,
      SupplementalReceiveInfo receiveInfo)
      throws FederateInternalError {
    forward(
        federate ->
            federate.receiveInteraction(
                interactionClass,
                theParameters,
                userSuppliedTag,
                sentOrdering,
                theTransport,
                receiveInfo));
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap theParameters,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationTypeHandle theTransport,
      LogicalTime theTime,
      OrderType receivedOrdering,
      SupplementalReceiveInfo receiveInfo)
      throws FederateInternalError {
    forward(
        federate ->
            federate.receiveInteraction(
                interactionClass,
                theParameters,
                userSuppliedTag,
                sentOrdering,
                theTransport,
                theTime,
                receivedOrdering,
                receiveInfo));
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap theParameters,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationTypeHandle theTransport,
      LogicalTime theTime,
      OrderType receivedOrdering,
      MessageRetractionHandle retractionHandle,
      SupplementalReceiveInfo receiveInfo)
      throws FederateInternalError {
    forward(
        federate ->
            federate.receiveInteraction(
                interactionClass,
                theParameters,
                userSuppliedTag,
                sentOrdering,
                theTransport,
                theTime,
                receivedOrdering,
                retractionHandle,
                receiveInfo));
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle theObject,
      AttributeHandleValueMap theAttributes,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationTypeHandle theTransport,
      SupplementalReflectInfo reflectInfo)
      throws FederateInternalError {
    forward(
        federate ->
            federate.reflectAttributeValues(
                theObject,
                theAttributes,
                userSuppliedTag,
                sentOrdering,
                theTransport,
                reflectInfo));
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle theObject,
      AttributeHandleValueMap theAttributes,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationTypeHandle theTransport,
      LogicalTime theTime,
      OrderType receivedOrdering,
      SupplementalReflectInfo reflectInfo)
      throws FederateInternalError {
    forward(
        federate ->
            federate.reflectAttributeValues(
                theObject,
                theAttributes,
                userSuppliedTag,
                sentOrdering,
                theTransport,
                theTime,
                receivedOrdering,
                reflectInfo));
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle theObject,
      AttributeHandleValueMap theAttributes,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationTypeHandle theTransport,
      LogicalTime theTime,
      OrderType receivedOrdering,
      MessageRetractionHandle retractionHandle,
      SupplementalReflectInfo reflectInfo)
      throws FederateInternalError {
    forward(
        federate ->
            federate.reflectAttributeValues(
                theObject,
                theAttributes,
                userSuppliedTag,
                sentOrdering,
                theTransport,
                theTime,
                receivedOrdering,
                retractionHandle,
                reflectInfo));
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle theObject,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      SupplementalRemoveInfo removeInfo)
      throws FederateInternalError {
    forward(
        federate ->
            federate.removeObjectInstance(theObject, userSuppliedTag, sentOrdering, removeInfo));
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle theObject,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      LogicalTime theTime,
      OrderType receivedOrdering,
      SupplementalRemoveInfo removeInfo)
      throws FederateInternalError {
    forward(
        federate ->
            federate.removeObjectInstance(
                theObject, userSuppliedTag, sentOrdering, theTime, receivedOrdering, removeInfo));
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle theObject,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      LogicalTime theTime,
      OrderType receivedOrdering,
      MessageRetractionHandle retractionHandle,
      SupplementalRemoveInfo removeInfo)
      throws FederateInternalError {
    forward(
        federate ->
            federate.removeObjectInstance(
                theObject,
                userSuppliedTag,
                sentOrdering,
                theTime,
                receivedOrdering,
                retractionHandle,
                removeInfo));
  }

  @Override
  public void reportAttributeTransportationType(
      ObjectInstanceHandle theObject,
      AttributeHandle theAttribute,
      TransportationTypeHandle theTransportation)
      throws FederateInternalError {
    forward(
        federate ->
            federate.reportAttributeTransportationType(theObject, theAttribute, theTransportation));
  }

  @Override
  public void reportFederationExecutions(
      FederationExecutionInformationSet theFederationExecutionInformationSet)
      throws FederateInternalError {
    forward(federate -> federate.reportFederationExecutions(theFederationExecutionInformationSet));
  }

  @Override
  public void reportInteractionTransportationType(
      FederateHandle theFederate,
      InteractionClassHandle theInteraction,
      TransportationTypeHandle theTransportation)
      throws FederateInternalError {
    forward(
        federate ->
            federate.reportInteractionTransportationType(
                theFederate, theInteraction, theTransportation));
  }

  @Override
  public void requestAttributeOwnershipAssumption(
      ObjectInstanceHandle theObject, AttributeHandleSet offeredAttributes, byte[] userSuppliedTag)
      throws FederateInternalError {
    forward(
        federate ->
            federate.requestAttributeOwnershipAssumption(
                theObject, offeredAttributes, userSuppliedTag));
  }

  @Override
  public void requestAttributeOwnershipRelease(
      ObjectInstanceHandle theObject,
      AttributeHandleSet candidateAttributes,
      byte[] userSuppliedTag)
      throws FederateInternalError {
    forward(
        federate ->
            federate.requestAttributeOwnershipRelease(
                theObject, candidateAttributes, userSuppliedTag));
  }

  @Override
  public void requestDivestitureConfirmation(
      ObjectInstanceHandle theObject, AttributeHandleSet offeredAttributes)
      throws FederateInternalError {
    forward(federate -> federate.requestDivestitureConfirmation(theObject, offeredAttributes));
  }

  @Override
  public void requestFederationRestoreFailed(String label) throws FederateInternalError {
    forward(federate -> federate.requestFederationRestoreFailed(label));
  }

  @Override
  public void requestFederationRestoreSucceeded(String label) throws FederateInternalError {
    forward(federate -> federate.requestFederationRestoreSucceeded(label));
  }

  @Override
  public void requestRetraction(MessageRetractionHandle theHandle) throws FederateInternalError {
    forward(federate -> federate.requestRetraction(theHandle));
  }

  @Override
  public void startRegistrationForObjectClass(ObjectClassHandle theClass)
      throws FederateInternalError {
    forward(federate -> federate.startRegistrationForObjectClass(theClass));
  }

  @Override
  public void stopRegistrationForObjectClass(ObjectClassHandle theClass)
      throws FederateInternalError {
    forward(federate -> federate.stopRegistrationForObjectClass(theClass));
  }

  @Override
  public void synchronizationPointRegistrationFailed(
      String synchronizationPointLabel, SynchronizationPointFailureReason reason)
      throws FederateInternalError {
    forward(
        federate ->
            federate.synchronizationPointRegistrationFailed(synchronizationPointLabel, reason));
  }

  @Override
  public void synchronizationPointRegistrationSucceeded(String synchronizationPointLabel)
      throws FederateInternalError {
    forward(
        federate -> federate.synchronizationPointRegistrationSucceeded(synchronizationPointLabel));
  }

  @Override
  public void timeAdvanceGrant(LogicalTime theTime) throws FederateInternalError {
    forward(federate -> federate.timeAdvanceGrant(theTime));
  }

  @Override
  public void timeConstrainedEnabled(LogicalTime time) throws FederateInternalError {
    forward(federate -> federate.timeConstrainedEnabled(time));
  }

  @Override
  public void timeRegulationEnabled(LogicalTime time) throws FederateInternalError {
    forward(federate -> federate.timeRegulationEnabled(time));
  }

  @Override
  public void turnInteractionsOff(InteractionClassHandle theHandle) throws FederateInternalError {
    forward(federate -> federate.turnInteractionsOff(theHandle));
  }

  @Override
  public void turnInteractionsOn(InteractionClassHandle theHandle) throws FederateInternalError {
    forward(federate -> federate.turnInteractionsOn(theHandle));
  }

  @Override
  public void turnUpdatesOffForObjectInstance(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws FederateInternalError {
    forward(federate -> federate.turnUpdatesOffForObjectInstance(theObject, theAttributes));
  }

  @Override
  public void turnUpdatesOnForObjectInstance(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws FederateInternalError {
    forward(federate -> federate.turnUpdatesOnForObjectInstance(theObject, theAttributes));
  }

  @Override
  public void turnUpdatesOnForObjectInstance(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, String updateRateDesignator)
      throws FederateInternalError {
    forward(
        federate ->
            federate.turnUpdatesOnForObjectInstance(
                theObject, theAttributes, updateRateDesignator));
  }
}
