package hla.rti1516e;

import hla.rti1516e.exceptions.FederateInternalError;
import java.util.Set;

/** The callbacks that the RTI makes on a federate. */
@SuppressWarnings("rawtypes") // The standard fixes these signatures.
public interface FederateAmbassador {

  void announceSynchronizationPoint(String synchronizationPointLabel, byte[] userSuppliedTag)
      throws FederateInternalError;

  void attributeIsNotOwned(ObjectInstanceHandle theObject, AttributeHandle theAttribute)
      throws FederateInternalError;

  void attributeIsOwnedByRTI(ObjectInstanceHandle theObject, AttributeHandle theAttribute)
      throws FederateInternalError;

  void attributeOwnershipAcquisitionNotification(
      ObjectInstanceHandle theObject, AttributeHandleSet securedAttributes, byte[] userSuppliedTag)
      throws FederateInternalError;

  void attributeOwnershipUnavailable(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws FederateInternalError;

  void attributesInScope(ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws FederateInternalError;

  void attributesOutOfScope(ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws FederateInternalError;

  void confirmAttributeOwnershipAcquisitionCancellation(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws FederateInternalError;

  void confirmAttributeTransportationTypeChange(
      ObjectInstanceHandle theObject,
      AttributeHandleSet theAttributes,
      TransportationTypeHandle theTransportation)
      throws FederateInternalError;

  void confirmInteractionTransportationTypeChange(
      InteractionClassHandle theInteraction, TransportationTypeHandle theTransportation)
      throws FederateInternalError;

  void connectionLost(String faultDescription) throws FederateInternalError;

  void discoverObjectInstance(
      ObjectInstanceHandle theObject, ObjectClassHandle theObjectClass, String objectName)
      throws FederateInternalError;

  void discoverObjectInstance(
      ObjectInstanceHandle theObject,
      ObjectClassHandle theObjectClass,
      String objectName,
      FederateHandle producingFederate)
      throws FederateInternalError;

  void federationNotRestored(RestoreFailureReason reason) throws FederateInternalError;

  void federationNotSaved(SaveFailureReason reason) throws FederateInternalError;

  void federationRestoreBegun() throws FederateInternalError;

  void federationRestoreStatusResponse(FederateRestoreStatus[] response)
      throws FederateInternalError;

  void federationRestored() throws FederateInternalError;

  void federationSaveStatusResponse(FederateHandleSaveStatusPair[] response)
      throws FederateInternalError;

  void federationSaved() throws FederateInternalError;

  void federationSynchronized(String synchronizationPointLabel, FederateHandleSet failedToSyncSet)
      throws FederateInternalError;

  void informAttributeOwnership(
      ObjectInstanceHandle theObject, AttributeHandle theAttribute, FederateHandle theOwner)
      throws FederateInternalError;

  void initiateFederateRestore(String label, String federateName, FederateHandle federateHandle)
      throws FederateInternalError;

  void initiateFederateSave(String label) throws FederateInternalError;

  void initiateFederateSave(String label, LogicalTime time) throws FederateInternalError;

  void multipleObjectInstanceNameReservationFailed(Set<String> objectNames)
      throws FederateInternalError;

  void multipleObjectInstanceNameReservationSucceeded(Set<String> objectNames)
      throws FederateInternalError;

  void objectInstanceNameReservationFailed(String objectName) throws FederateInternalError;

  void objectInstanceNameReservationSucceeded(String objectName) throws FederateInternalError;

  void provideAttributeValueUpdate(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, byte[] userSuppliedTag)
      throws FederateInternalError;

  void receiveInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap theParameters,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationTypeHandle theTransport,
      SupplementalReceiveInfo receiveInfo)
      throws FederateInternalError;

  void receiveInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap theParameters,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationTypeHandle theTransport,
      LogicalTime theTime,
      OrderType receivedOrdering,
      SupplementalReceiveInfo receiveInfo)
      throws FederateInternalError;

  void receiveInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap theParameters,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationTypeHandle theTransport,
      LogicalTime theTime,
      OrderType receivedOrdering,
      MessageRetractionHandle retractionHandle,
      SupplementalReceiveInfo receiveInfo)
      throws FederateInternalError;

  void reflectAttributeValues(
      ObjectInstanceHandle theObject,
      AttributeHandleValueMap theAttributes,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationTypeHandle theTransport,
      SupplementalReflectInfo reflectInfo)
      throws FederateInternalError;

  void reflectAttributeValues(
      ObjectInstanceHandle theObject,
      AttributeHandleValueMap theAttributes,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationTypeHandle theTransport,
      LogicalTime theTime,
      OrderType receivedOrdering,
      SupplementalReflectInfo reflectInfo)
      throws FederateInternalError;

  void reflectAttributeValues(
      ObjectInstanceHandle theObject,
      AttributeHandleValueMap theAttributes,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationTypeHandle theTransport,
      LogicalTime theTime,
      OrderType receivedOrdering,
      MessageRetractionHandle retractionHandle,
      SupplementalReflectInfo reflectInfo)
      throws FederateInternalError;

  void removeObjectInstance(
      ObjectInstanceHandle theObject,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      SupplementalRemoveInfo removeInfo)
      throws FederateInternalError;

  void removeObjectInstance(
      ObjectInstanceHandle theObject,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      LogicalTime theTime,
      OrderType receivedOrdering,
      SupplementalRemoveInfo removeInfo)
      throws FederateInternalError;

  void removeObjectInstance(
      ObjectInstanceHandle theObject,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      LogicalTime theTime,
      OrderType receivedOrdering,
      MessageRetractionHandle retractionHandle,
      SupplementalRemoveInfo removeInfo)
      throws FederateInternalError;

  void reportAttributeTransportationType(
      ObjectInstanceHandle theObject,
      AttributeHandle theAttribute,
      TransportationTypeHandle theTransportation)
      throws FederateInternalError;

  void reportFederationExecutions(
      FederationExecutionInformationSet theFederationExecutionInformationSet)
      throws FederateInternalError;

  void reportInteractionTransportationType(
      FederateHandle theFederate,
      InteractionClassHandle theInteraction,
      TransportationTypeHandle theTransportation)
      throws FederateInternalError;

  void requestAttributeOwnershipAssumption(
      ObjectInstanceHandle theObject, AttributeHandleSet offeredAttributes, byte[] userSuppliedTag)
      throws FederateInternalError;

  void requestAttributeOwnershipRelease(
      ObjectInstanceHandle theObject,
      AttributeHandleSet candidateAttributes,
      byte[] userSuppliedTag)
      throws FederateInternalError;

  void requestDivestitureConfirmation(
      ObjectInstanceHandle theObject, AttributeHandleSet offeredAttributes)
      throws FederateInternalError;

  void requestFederationRestoreFailed(String label) throws FederateInternalError;

  void requestFederationRestoreSucceeded(String label) throws FederateInternalError;

  void requestRetraction(MessageRetractionHandle theHandle) throws FederateInternalError;

  void startRegistrationForObjectClass(ObjectClassHandle theClass) throws FederateInternalError;

  void stopRegistrationForObjectClass(ObjectClassHandle theClass) throws FederateInternalError;

  void synchronizationPointRegistrationFailed(
      String synchronizationPointLabel, SynchronizationPointFailureReason reason)
      throws FederateInternalError;

  void synchronizationPointRegistrationSucceeded(String synchronizationPointLabel)
      throws FederateInternalError;

  void timeAdvanceGrant(LogicalTime theTime) throws FederateInternalError;

  void timeConstrainedEnabled(LogicalTime time) throws FederateInternalError;

  void timeRegulationEnabled(LogicalTime time) throws FederateInternalError;

  void turnInteractionsOff(InteractionClassHandle theHandle) throws FederateInternalError;

  void turnInteractionsOn(InteractionClassHandle theHandle) throws FederateInternalError;

  void turnUpdatesOffForObjectInstance(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws FederateInternalError;

  void turnUpdatesOnForObjectInstance(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws FederateInternalError;

  void turnUpdatesOnForObjectInstance(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, String updateRateDesignator)
      throws FederateInternalError;

  /** The sender and regions of an interaction, where the switches convey them. */
  interface SupplementalReceiveInfo {

    FederateHandle getProducingFederate();

    RegionHandleSet getSentRegions();

    boolean hasProducingFederate();

    boolean hasSentRegions();
  }

  /** The sender and regions of an update, where the switches convey them. */
  interface SupplementalReflectInfo {

    FederateHandle getProducingFederate();

    RegionHandleSet getSentRegions();

    boolean hasProducingFederate();

    boolean hasSentRegions();
  }

  /** The producer of a removed instance, where the switch conveys it. */
  interface SupplementalRemoveInfo {

    FederateHandle getProducingFederate();

    boolean hasProducingFederate();
  }
}
