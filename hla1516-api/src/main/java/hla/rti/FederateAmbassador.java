package hla.rti;

/** The callbacks that the RTI makes on a federate. */
public interface FederateAmbassador {
  void announceSynchronizationPoint(String synchronizationPointLabel, byte[] userSuppliedTag)
      throws FederateInternalError;

  void attributeIsNotOwned(int theObject, int theAttribute)
      throws AttributeNotKnown, FederateInternalError, ObjectNotKnown;

  void attributeOwnedByRTI(int theObject, int theAttribute)
      throws AttributeNotKnown, FederateInternalError, ObjectNotKnown;

  void attributeOwnershipAcquisitionNotification(
      int theObject, AttributeHandleSet securedAttributes)
      throws AttributeAcquisitionWasNotRequested,
          AttributeAlreadyOwned,
          AttributeNotKnown,
          AttributeNotPublished,
          FederateInternalError,
          ObjectNotKnown;

  void attributeOwnershipDivestitureNotification(
      int theObject, AttributeHandleSet releasedAttributes)
      throws AttributeDivestitureWasNotRequested,
          AttributeNotKnown,
          AttributeNotOwned,
          FederateInternalError,
          ObjectNotKnown;

  void attributeOwnershipUnavailable(int theObject, AttributeHandleSet theAttributes)
      throws AttributeAcquisitionWasNotRequested,
          AttributeAlreadyOwned,
          AttributeNotKnown,
          FederateInternalError,
          ObjectNotKnown;

  void attributesInScope(int theObject, AttributeHandleSet theAttributes)
      throws AttributeNotKnown, FederateInternalError, ObjectNotKnown;

  void attributesOutOfScope(int theObject, AttributeHandleSet theAttributes)
      throws AttributeNotKnown, FederateInternalError, ObjectNotKnown;

  void confirmAttributeOwnershipAcquisitionCancellation(
      int theObject, AttributeHandleSet theAttributes)
      throws AttributeAcquisitionWasNotCanceled,
          AttributeAlreadyOwned,
          AttributeNotKnown,
          FederateInternalError,
          ObjectNotKnown;

  void discoverObjectInstance(int theObject, int theObjectClass, String objectName)
      throws CouldNotDiscover, FederateInternalError, ObjectClassNotKnown;

  void federationNotRestored() throws FederateInternalError;

  void federationNotSaved() throws FederateInternalError;

  void federationRestoreBegun() throws FederateInternalError;

  void federationRestored() throws FederateInternalError;

  void federationSaved() throws FederateInternalError;

  void federationSynchronized(String synchronizationPointLabel) throws FederateInternalError;

  void informAttributeOwnership(int theObject, int theAttribute, int theOwner)
      throws AttributeNotKnown, FederateInternalError, ObjectNotKnown;

  void initiateFederateRestore(String label, int federateHandle)
      throws CouldNotRestore, FederateInternalError, SpecifiedSaveLabelDoesNotExist;

  void initiateFederateSave(String label) throws FederateInternalError, UnableToPerformSave;

  void provideAttributeValueUpdate(int theObject, AttributeHandleSet theAttributes)
      throws AttributeNotKnown, AttributeNotOwned, FederateInternalError, ObjectNotKnown;

  void receiveInteraction(
      int interactionClass, ReceivedInteraction theInteraction, byte[] userSuppliedTag)
      throws FederateInternalError, InteractionClassNotKnown, InteractionParameterNotKnown;

  void receiveInteraction(
      int interactionClass,
      ReceivedInteraction theInteraction,
      byte[] userSuppliedTag,
      LogicalTime theTime,
      EventRetractionHandle eventRetractionHandle)
      throws FederateInternalError,
          InteractionClassNotKnown,
          InteractionParameterNotKnown,
          InvalidFederationTime;

  void reflectAttributeValues(
      int theObject, ReflectedAttributes theAttributes, byte[] userSuppliedTag)
      throws AttributeNotKnown, FederateInternalError, FederateOwnsAttributes, ObjectNotKnown;

  void reflectAttributeValues(
      int theObject,
      ReflectedAttributes theAttributes,
      byte[] userSuppliedTag,
      LogicalTime theTime,
      EventRetractionHandle retractionHandle)
      throws AttributeNotKnown,
          FederateInternalError,
          FederateOwnsAttributes,
          InvalidFederationTime,
          ObjectNotKnown;

  void removeObjectInstance(int theObject, byte[] userSuppliedTag)
      throws FederateInternalError, ObjectNotKnown;

  void removeObjectInstance(
      int theObject,
      byte[] userSuppliedTag,
      LogicalTime theTime,
      EventRetractionHandle retractionHandle)
      throws FederateInternalError, InvalidFederationTime, ObjectNotKnown;

  void requestAttributeOwnershipAssumption(
      int theObject, AttributeHandleSet offeredAttributes, byte[] userSuppliedTag)
      throws AttributeAlreadyOwned,
          AttributeNotKnown,
          AttributeNotPublished,
          FederateInternalError,
          ObjectNotKnown;

  void requestAttributeOwnershipRelease(
      int theObject, AttributeHandleSet candidateAttributes, byte[] userSuppliedTag)
      throws AttributeNotKnown, AttributeNotOwned, FederateInternalError, ObjectNotKnown;

  void requestFederationRestoreFailed(String label, String reason) throws FederateInternalError;

  void requestFederationRestoreSucceeded(String label) throws FederateInternalError;

  void requestRetraction(EventRetractionHandle theHandle)
      throws EventNotKnown, FederateInternalError;

  void startRegistrationForObjectClass(int theClass)
      throws FederateInternalError, ObjectClassNotPublished;

  void stopRegistrationForObjectClass(int theClass)
      throws FederateInternalError, ObjectClassNotPublished;

  void synchronizationPointRegistrationFailed(String synchronizationPointLabel)
      throws FederateInternalError;

  void synchronizationPointRegistrationSucceeded(String synchronizationPointLabel)
      throws FederateInternalError;

  void timeAdvanceGrant(LogicalTime theTime)
      throws FederateInternalError, InvalidFederationTime, TimeAdvanceWasNotInProgress;

  void timeConstrainedEnabled(LogicalTime theFederateTime)
      throws EnableTimeConstrainedWasNotPending, FederateInternalError, InvalidFederationTime;

  void timeRegulationEnabled(LogicalTime theFederateTime)
      throws EnableTimeRegulationWasNotPending, FederateInternalError, InvalidFederationTime;

  void turnInteractionsOff(int theHandle)
      throws FederateInternalError, InteractionClassNotPublished;

  void turnInteractionsOn(int theHandle) throws FederateInternalError, InteractionClassNotPublished;

  void turnUpdatesOffForObjectInstance(int theObject, AttributeHandleSet theAttributes)
      throws AttributeNotOwned, FederateInternalError, ObjectNotKnown;

  void turnUpdatesOnForObjectInstance(int theObject, AttributeHandleSet theAttributes)
      throws AttributeNotOwned, FederateInternalError, ObjectNotKnown;
}
