package hla.rti1516;

/** The callbacks that the RTI makes on a federate. */
public interface FederateAmbassador {
  void announceSynchronizationPoint(String synchronizationPointLabel, byte[] userSuppliedTag)
      throws FederateInternalError;

  void attributeIsNotOwned(ObjectInstanceHandle theObject, AttributeHandle theAttribute)
      throws AttributeNotRecognized, FederateInternalError, ObjectInstanceNotKnown;

  void attributeIsOwnedByRTI(ObjectInstanceHandle theObject, AttributeHandle theAttribute)
      throws AttributeNotRecognized, FederateInternalError, ObjectInstanceNotKnown;

  void attributeOwnershipAcquisitionNotification(
      ObjectInstanceHandle theObject, AttributeHandleSet securedAttributes, byte[] userSuppliedTag)
      throws AttributeAcquisitionWasNotRequested,
          AttributeAlreadyOwned,
          AttributeNotPublished,
          AttributeNotRecognized,
          FederateInternalError,
          ObjectInstanceNotKnown;

  void attributeOwnershipUnavailable(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeAcquisitionWasNotRequested,
          AttributeAlreadyOwned,
          AttributeNotRecognized,
          FederateInternalError,
          ObjectInstanceNotKnown;

  void attributesInScope(ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeNotRecognized,
          AttributeNotSubscribed,
          FederateInternalError,
          ObjectInstanceNotKnown;

  void attributesOutOfScope(ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeNotRecognized,
          AttributeNotSubscribed,
          FederateInternalError,
          ObjectInstanceNotKnown;

  void confirmAttributeOwnershipAcquisitionCancellation(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeAcquisitionWasNotCanceled,
          AttributeAlreadyOwned,
          AttributeNotRecognized,
          FederateInternalError,
          ObjectInstanceNotKnown;

  void discoverObjectInstance(
      ObjectInstanceHandle theObject, ObjectClassHandle theObjectClass, String objectName)
      throws CouldNotDiscover, FederateInternalError, ObjectClassNotRecognized;

  void federationNotRestored(RestoreFailureReason reason) throws FederateInternalError;

  void federationNotSaved(SaveFailureReason reason) throws FederateInternalError;

  void federationRestoreBegun() throws FederateInternalError;

  void federationRestoreStatusResponse(FederateHandleRestoreStatusPair[] response)
      throws FederateInternalError;

  void federationRestored() throws FederateInternalError;

  void federationSaveStatusResponse(FederateHandleSaveStatusPair[] response)
      throws FederateInternalError;

  void federationSaved() throws FederateInternalError;

  void federationSynchronized(String synchronizationPointLabel) throws FederateInternalError;

  void informAttributeOwnership(
      ObjectInstanceHandle theObject, AttributeHandle theAttribute, FederateHandle theOwner)
      throws AttributeNotRecognized, FederateInternalError, ObjectInstanceNotKnown;

  void initiateFederateRestore(String label, FederateHandle federateHandle)
      throws CouldNotInitiateRestore, FederateInternalError, SpecifiedSaveLabelDoesNotExist;

  void initiateFederateSave(String label) throws FederateInternalError, UnableToPerformSave;

  void initiateFederateSave(String label, LogicalTime time)
      throws FederateInternalError, InvalidLogicalTime, UnableToPerformSave;

  void objectInstanceNameReservationFailed(String objectName)
      throws FederateInternalError, UnknownName;

  void objectInstanceNameReservationSucceeded(String objectName)
      throws FederateInternalError, UnknownName;

  void provideAttributeValueUpdate(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, byte[] userSuppliedTag)
      throws AttributeNotOwned,
          AttributeNotRecognized,
          FederateInternalError,
          ObjectInstanceNotKnown;

  void receiveInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap theParameters,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationType theTransport)
      throws FederateInternalError,
          InteractionClassNotRecognized,
          InteractionClassNotSubscribed,
          InteractionParameterNotRecognized;

  void receiveInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap theParameters,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationType theTransport,
      LogicalTime theTime,
      OrderType receivedOrdering)
      throws FederateInternalError,
          InteractionClassNotRecognized,
          InteractionClassNotSubscribed,
          InteractionParameterNotRecognized;

  void receiveInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap theParameters,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationType theTransport,
      LogicalTime theTime,
      OrderType receivedOrdering,
      MessageRetractionHandle messageRetractionHandle)
      throws FederateInternalError,
          InteractionClassNotRecognized,
          InteractionClassNotSubscribed,
          InteractionParameterNotRecognized,
          InvalidLogicalTime;

  void receiveInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap theParameters,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationType theTransport,
      LogicalTime theTime,
      OrderType receivedOrdering,
      MessageRetractionHandle messageRetractionHandle,
      RegionHandleSet sentRegions)
      throws FederateInternalError,
          InteractionClassNotRecognized,
          InteractionClassNotSubscribed,
          InteractionParameterNotRecognized,
          InvalidLogicalTime;

  void receiveInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap theParameters,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationType theTransport,
      LogicalTime theTime,
      OrderType receivedOrdering,
      RegionHandleSet regions)
      throws FederateInternalError,
          InteractionClassNotRecognized,
          InteractionClassNotSubscribed,
          InteractionParameterNotRecognized;

  void receiveInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap theParameters,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationType theTransport,
      RegionHandleSet sentRegions)
      throws FederateInternalError,
          InteractionClassNotRecognized,
          InteractionClassNotSubscribed,
          InteractionParameterNotRecognized;

  void reflectAttributeValues(
      ObjectInstanceHandle theObject,
      AttributeHandleValueMap theAttributes,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationType theTransport)
      throws AttributeNotRecognized,
          AttributeNotSubscribed,
          FederateInternalError,
          ObjectInstanceNotKnown;

  void reflectAttributeValues(
      ObjectInstanceHandle theObject,
      AttributeHandleValueMap theAttributes,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationType theTransport,
      LogicalTime theTime,
      OrderType receivedOrdering)
      throws AttributeNotRecognized,
          AttributeNotSubscribed,
          FederateInternalError,
          ObjectInstanceNotKnown;

  void reflectAttributeValues(
      ObjectInstanceHandle theObject,
      AttributeHandleValueMap theAttributes,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationType theTransport,
      LogicalTime theTime,
      OrderType receivedOrdering,
      MessageRetractionHandle retractionHandle)
      throws AttributeNotRecognized,
          AttributeNotSubscribed,
          FederateInternalError,
          InvalidLogicalTime,
          ObjectInstanceNotKnown;

  void reflectAttributeValues(
      ObjectInstanceHandle theObject,
      AttributeHandleValueMap theAttributes,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationType theTransport,
      LogicalTime theTime,
      OrderType receivedOrdering,
      MessageRetractionHandle retractionHandle,
      RegionHandleSet sentRegions)
      throws AttributeNotRecognized,
          AttributeNotSubscribed,
          FederateInternalError,
          InvalidLogicalTime,
          ObjectInstanceNotKnown;

  void reflectAttributeValues(
      ObjectInstanceHandle theObject,
      AttributeHandleValueMap theAttributes,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationType theTransport,
      LogicalTime theTime,
      OrderType receivedOrdering,
      RegionHandleSet sentRegions)
      throws AttributeNotRecognized,
          AttributeNotSubscribed,
          FederateInternalError,
          ObjectInstanceNotKnown;

  void reflectAttributeValues(
      ObjectInstanceHandle theObject,
      AttributeHandleValueMap theAttributes,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationType theTransport,
      RegionHandleSet sentRegions)
      throws AttributeNotRecognized,
          AttributeNotSubscribed,
          FederateInternalError,
          ObjectInstanceNotKnown;

  void removeObjectInstance(
      ObjectInstanceHandle theObject, byte[] userSuppliedTag, OrderType sentOrdering)
      throws FederateInternalError, ObjectInstanceNotKnown;

  void removeObjectInstance(
      ObjectInstanceHandle theObject,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      LogicalTime theTime,
      OrderType receivedOrdering)
      throws FederateInternalError, ObjectInstanceNotKnown;

  void removeObjectInstance(
      ObjectInstanceHandle theObject,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      LogicalTime theTime,
      OrderType receivedOrdering,
      MessageRetractionHandle retractionHandle)
      throws FederateInternalError, InvalidLogicalTime, ObjectInstanceNotKnown;

  void requestAttributeOwnershipAssumption(
      ObjectInstanceHandle theObject, AttributeHandleSet offeredAttributes, byte[] userSuppliedTag)
      throws AttributeAlreadyOwned,
          AttributeNotPublished,
          AttributeNotRecognized,
          FederateInternalError,
          ObjectInstanceNotKnown;

  void requestAttributeOwnershipRelease(
      ObjectInstanceHandle theObject,
      AttributeHandleSet candidateAttributes,
      byte[] userSuppliedTag)
      throws AttributeNotOwned,
          AttributeNotRecognized,
          FederateInternalError,
          ObjectInstanceNotKnown;

  void requestDivestitureConfirmation(
      ObjectInstanceHandle theObject, AttributeHandleSet offeredAttributes)
      throws AttributeDivestitureWasNotRequested,
          AttributeNotOwned,
          AttributeNotRecognized,
          FederateInternalError,
          ObjectInstanceNotKnown;

  void requestFederationRestoreFailed(String label) throws FederateInternalError;

  void requestFederationRestoreSucceeded(String label) throws FederateInternalError;

  void requestRetraction(MessageRetractionHandle theHandle) throws FederateInternalError;

  void startRegistrationForObjectClass(ObjectClassHandle theClass)
      throws FederateInternalError, ObjectClassNotPublished;

  void stopRegistrationForObjectClass(ObjectClassHandle theClass)
      throws FederateInternalError, ObjectClassNotPublished;

  void synchronizationPointRegistrationFailed(
      String synchronizationPointLabel, SynchronizationPointFailureReason reason)
      throws FederateInternalError;

  void synchronizationPointRegistrationSucceeded(String synchronizationPointLabel)
      throws FederateInternalError;

  void timeAdvanceGrant(LogicalTime theTime)
      throws FederateInternalError, InvalidLogicalTime, JoinedFederateIsNotInTimeAdvancingState;

  void timeConstrainedEnabled(LogicalTime time)
      throws FederateInternalError, InvalidLogicalTime, NoRequestToEnableTimeConstrainedWasPending;

  void timeRegulationEnabled(LogicalTime time)
      throws FederateInternalError, InvalidLogicalTime, NoRequestToEnableTimeRegulationWasPending;

  void turnInteractionsOff(InteractionClassHandle theHandle)
      throws FederateInternalError, InteractionClassNotPublished;

  void turnInteractionsOn(InteractionClassHandle theHandle)
      throws FederateInternalError, InteractionClassNotPublished;

  void turnUpdatesOffForObjectInstance(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeNotOwned,
          AttributeNotRecognized,
          FederateInternalError,
          ObjectInstanceNotKnown;

  void turnUpdatesOnForObjectInstance(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeNotOwned,
          AttributeNotRecognized,
          FederateInternalError,
          ObjectInstanceNotKnown;
}
