package hla.rti.jlc;

import hla.rti.AttributeAcquisitionWasNotCanceled;
import hla.rti.AttributeAcquisitionWasNotRequested;
import hla.rti.AttributeAlreadyOwned;
import hla.rti.AttributeDivestitureWasNotRequested;
import hla.rti.AttributeHandleSet;
import hla.rti.AttributeNotKnown;
import hla.rti.AttributeNotOwned;
import hla.rti.AttributeNotPublished;
import hla.rti.CouldNotDiscover;
import hla.rti.CouldNotRestore;
import hla.rti.EnableTimeConstrainedWasNotPending;
import hla.rti.EnableTimeRegulationWasNotPending;
import hla.rti.EventNotKnown;
import hla.rti.EventRetractionHandle;
import hla.rti.FederateAmbassador;
import hla.rti.FederateInternalError;
import hla.rti.FederateOwnsAttributes;
import hla.rti.InteractionClassNotKnown;
import hla.rti.InteractionClassNotPublished;
import hla.rti.InteractionParameterNotKnown;
import hla.rti.InvalidFederationTime;
import hla.rti.LogicalTime;
import hla.rti.ObjectClassNotKnown;
import hla.rti.ObjectClassNotPublished;
import hla.rti.ObjectNotKnown;
import hla.rti.ReceivedInteraction;
import hla.rti.ReflectedAttributes;
import hla.rti.SpecifiedSaveLabelDoesNotExist;
import hla.rti.TimeAdvanceWasNotInProgress;
import hla.rti.UnableToPerformSave;

/** Ignores every callback; a federate overrides those that it needs. */
public class NullFederateAmbassador implements FederateAmbassador {
  public NullFederateAmbassador() {}

  @Override
  public void announceSynchronizationPoint(String synchronizationPointLabel, byte[] userSuppliedTag)
      throws FederateInternalError {}

  @Override
  public void attributeIsNotOwned(int theObject, int theAttribute)
      throws AttributeNotKnown, FederateInternalError, ObjectNotKnown {}

  @Override
  public void attributeOwnedByRTI(int theObject, int theAttribute)
      throws AttributeNotKnown, FederateInternalError, ObjectNotKnown {}

  @Override
  public void attributeOwnershipAcquisitionNotification(
      int theObject, AttributeHandleSet securedAttributes)
      throws AttributeAcquisitionWasNotRequested,
          AttributeAlreadyOwned,
          AttributeNotKnown,
          AttributeNotPublished,
          FederateInternalError,
          ObjectNotKnown {}

  @Override
  public void attributeOwnershipDivestitureNotification(
      int theObject, AttributeHandleSet releasedAttributes)
      throws AttributeDivestitureWasNotRequested,
          AttributeNotKnown,
          AttributeNotOwned,
          FederateInternalError,
          ObjectNotKnown {}

  @Override
  public void attributeOwnershipUnavailable(int theObject, AttributeHandleSet theAttributes)
      throws AttributeAcquisitionWasNotRequested,
          AttributeAlreadyOwned,
          AttributeNotKnown,
          FederateInternalError,
          ObjectNotKnown {}

  @Override
  public void attributesInScope(int theObject, AttributeHandleSet theAttributes)
      throws AttributeNotKnown, FederateInternalError, ObjectNotKnown {}

  @Override
  public void attributesOutOfScope(int theObject, AttributeHandleSet theAttributes)
      throws AttributeNotKnown, FederateInternalError, ObjectNotKnown {}

  @Override
  public void confirmAttributeOwnershipAcquisitionCancellation(
      int theObject, AttributeHandleSet theAttributes)
      throws AttributeAcquisitionWasNotCanceled,
          AttributeAlreadyOwned,
          AttributeNotKnown,
          FederateInternalError,
          ObjectNotKnown {}

  @Override
  public void discoverObjectInstance(int theObject, int theObjectClass, String objectName)
      throws CouldNotDiscover, FederateInternalError, ObjectClassNotKnown {}

  @Override
  public void federationNotRestored() throws FederateInternalError {}

  @Override
  public void federationNotSaved() throws FederateInternalError {}

  @Override
  public void federationRestoreBegun() throws FederateInternalError {}

  @Override
  public void federationRestored() throws FederateInternalError {}

  @Override
  public void federationSaved() throws FederateInternalError {}

  @Override
  public void federationSynchronized(String synchronizationPointLabel)
      throws FederateInternalError {}

  @Override
  public void informAttributeOwnership(int theObject, int theAttribute, int theOwner)
      throws AttributeNotKnown, FederateInternalError, ObjectNotKnown {}

  @Override
  public void initiateFederateRestore(String label, int federateHandle)
      throws CouldNotRestore, FederateInternalError, SpecifiedSaveLabelDoesNotExist {}

  @Override
  public void initiateFederateSave(String label)
      throws FederateInternalError, UnableToPerformSave {}

  @Override
  public void provideAttributeValueUpdate(int theObject, AttributeHandleSet theAttributes)
      throws AttributeNotKnown, AttributeNotOwned, FederateInternalError, ObjectNotKnown {}

  @Override
  public void receiveInteraction(
      int interactionClass, ReceivedInteraction theInteraction, byte[] userSuppliedTag)
      throws FederateInternalError, InteractionClassNotKnown, InteractionParameterNotKnown {}

  @Override
  public void receiveInteraction(
      int interactionClass,
      ReceivedInteraction theInteraction,
      byte[] userSuppliedTag,
      LogicalTime theTime,
      EventRetractionHandle eventRetractionHandle)
      throws FederateInternalError,
          InteractionClassNotKnown,
          InteractionParameterNotKnown,
          InvalidFederationTime {}

  @Override
  public void reflectAttributeValues(
      int theObject, ReflectedAttributes theAttributes, byte[] userSuppliedTag)
      throws AttributeNotKnown, FederateInternalError, FederateOwnsAttributes, ObjectNotKnown {}

  @Override
  public void reflectAttributeValues(
      int theObject,
      ReflectedAttributes theAttributes,
      byte[] userSuppliedTag,
      LogicalTime theTime,
      EventRetractionHandle retractionHandle)
      throws AttributeNotKnown,
          FederateInternalError,
          FederateOwnsAttributes,
          InvalidFederationTime,
          ObjectNotKnown {}

  @Override
  public void removeObjectInstance(int theObject, byte[] userSuppliedTag)
      throws FederateInternalError, ObjectNotKnown {}

  @Override
  public void removeObjectInstance(
      int theObject,
      byte[] userSuppliedTag,
      LogicalTime theTime,
      EventRetractionHandle retractionHandle)
      throws FederateInternalError, InvalidFederationTime, ObjectNotKnown {}

  @Override
  public void requestAttributeOwnershipAssumption(
      int theObject, AttributeHandleSet offeredAttributes, byte[] userSuppliedTag)
      throws AttributeAlreadyOwned,
          AttributeNotKnown,
          AttributeNotPublished,
          FederateInternalError,
          ObjectNotKnown {}

  @Override
  public void requestAttributeOwnershipRelease(
      int theObject, AttributeHandleSet candidateAttributes, byte[] userSuppliedTag)
      throws AttributeNotKnown, AttributeNotOwned, FederateInternalError, ObjectNotKnown {}

  @Override
  public void requestFederationRestoreFailed(String label, String reason)
      throws FederateInternalError {}

  @Override
  public void requestFederationRestoreSucceeded(String label) throws FederateInternalError {}

  @Override
  public void requestRetraction(EventRetractionHandle theHandle)
      throws EventNotKnown, FederateInternalError {}

  @Override
  public void startRegistrationForObjectClass(int theClass)
      throws FederateInternalError, ObjectClassNotPublished {}

  @Override
  public void stopRegistrationForObjectClass(int theClass)
      throws FederateInternalError, ObjectClassNotPublished {}

  @Override
  public void synchronizationPointRegistrationFailed(String synchronizationPointLabel)
      throws FederateInternalError {}

  @Override
  public void synchronizationPointRegistrationSucceeded(String synchronizationPointLabel)
      throws FederateInternalError {}

  @Override
  public void timeAdvanceGrant(LogicalTime theTime)
      throws FederateInternalError, InvalidFederationTime, TimeAdvanceWasNotInProgress {}

  @Override
  public void timeConstrainedEnabled(LogicalTime theFederateTime)
      throws EnableTimeConstrainedWasNotPending, FederateInternalError, InvalidFederationTime {}

  @Override
  public void timeRegulationEnabled(LogicalTime theFederateTime)
      throws EnableTimeRegulationWasNotPending, FederateInternalError, InvalidFederationTime {}

  @Override
  public void turnInteractionsOff(int theHandle)
      throws FederateInternalError, InteractionClassNotPublished {}

  @Override
  public void turnInteractionsOn(int theHandle)
      throws FederateInternalError, InteractionClassNotPublished {}

  @Override
  public void turnUpdatesOffForObjectInstance(int theObject, AttributeHandleSet theAttributes)
      throws AttributeNotOwned, FederateInternalError, ObjectNotKnown {}

  @Override
  public void turnUpdatesOnForObjectInstance(int theObject, AttributeHandleSet theAttributes)
      throws AttributeNotOwned, FederateInternalError, ObjectNotKnown {}
}
