package hla.rti1516.jlc;

import hla.rti1516.AttributeAcquisitionWasNotCanceled;
import hla.rti1516.AttributeAcquisitionWasNotRequested;
import hla.rti1516.AttributeAlreadyOwned;
import hla.rti1516.AttributeDivestitureWasNotRequested;
import hla.rti1516.AttributeHandle;
import hla.rti1516.AttributeHandleSet;
import hla.rti1516.AttributeHandleValueMap;
import hla.rti1516.AttributeNotOwned;
import hla.rti1516.AttributeNotPublished;
import hla.rti1516.AttributeNotRecognized;
import hla.rti1516.AttributeNotSubscribed;
import hla.rti1516.CouldNotDiscover;
import hla.rti1516.CouldNotInitiateRestore;
import hla.rti1516.FederateAmbassador;
import hla.rti1516.FederateHandle;
import hla.rti1516.FederateHandleRestoreStatusPair;
import hla.rti1516.FederateHandleSaveStatusPair;
import hla.rti1516.FederateInternalError;
import hla.rti1516.InteractionClassHandle;
import hla.rti1516.InteractionClassNotPublished;
import hla.rti1516.InteractionClassNotRecognized;
import hla.rti1516.InteractionClassNotSubscribed;
import hla.rti1516.InteractionParameterNotRecognized;
import hla.rti1516.InvalidLogicalTime;
import hla.rti1516.JoinedFederateIsNotInTimeAdvancingState;
import hla.rti1516.LogicalTime;
import hla.rti1516.MessageRetractionHandle;
import hla.rti1516.NoRequestToEnableTimeConstrainedWasPending;
import hla.rti1516.NoRequestToEnableTimeRegulationWasPending;
import hla.rti1516.ObjectClassHandle;
import hla.rti1516.ObjectClassNotPublished;
import hla.rti1516.ObjectClassNotRecognized;
import hla.rti1516.ObjectInstanceHandle;
import hla.rti1516.ObjectInstanceNotKnown;
import hla.rti1516.OrderType;
import hla.rti1516.ParameterHandleValueMap;
import hla.rti1516.RegionHandleSet;
import hla.rti1516.RestoreFailureReason;
import hla.rti1516.SaveFailureReason;
import hla.rti1516.SpecifiedSaveLabelDoesNotExist;
import hla.rti1516.SynchronizationPointFailureReason;
import hla.rti1516.TransportationType;
import hla.rti1516.UnableToPerformSave;
import hla.rti1516.UnknownName;

/** Ignores every callback; a federate overrides those that it needs. */
public class NullFederateAmbassador implements FederateAmbassador {
  public NullFederateAmbassador() {}

  @Override
  public void announceSynchronizationPoint(String synchronizationPointLabel, byte[] userSuppliedTag)
      throws FederateInternalError {}

  @Override
  public void attributeIsNotOwned(ObjectInstanceHandle theObject, AttributeHandle theAttribute)
      throws AttributeNotRecognized, FederateInternalError, ObjectInstanceNotKnown {}

  @Override
  public void attributeIsOwnedByRTI(ObjectInstanceHandle theObject, AttributeHandle theAttribute)
      throws AttributeNotRecognized, FederateInternalError, ObjectInstanceNotKnown {}

  @Override
  public void attributeOwnershipAcquisitionNotification(
      ObjectInstanceHandle theObject, AttributeHandleSet securedAttributes, byte[] userSuppliedTag)
      throws AttributeAcquisitionWasNotRequested,
          AttributeAlreadyOwned,
          AttributeNotPublished,
          AttributeNotRecognized,
          FederateInternalError,
          ObjectInstanceNotKnown {}

  @Override
  public void attributeOwnershipUnavailable(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeAcquisitionWasNotRequested,
          AttributeAlreadyOwned,
          AttributeNotRecognized,
          FederateInternalError,
          ObjectInstanceNotKnown {}

  @Override
  public void attributesInScope(ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeNotRecognized,
          AttributeNotSubscribed,
          FederateInternalError,
          ObjectInstanceNotKnown {}

  @Override
  public void attributesOutOfScope(ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeNotRecognized,
          AttributeNotSubscribed,
          FederateInternalError,
          ObjectInstanceNotKnown {}

  @Override
  public void confirmAttributeOwnershipAcquisitionCancellation(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeAcquisitionWasNotCanceled,
          AttributeAlreadyOwned,
          AttributeNotRecognized,
          FederateInternalError,
          ObjectInstanceNotKnown {}

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle theObject, ObjectClassHandle theObjectClass, String objectName)
      throws CouldNotDiscover, FederateInternalError, ObjectClassNotRecognized {}

  @Override
  public void federationNotRestored(RestoreFailureReason reason) throws FederateInternalError {}

  @Override
  public void federationNotSaved(SaveFailureReason reason) throws FederateInternalError {}

  @Override
  public void federationRestoreBegun() throws FederateInternalError {}

  @Override
  public void federationRestoreStatusResponse(FederateHandleRestoreStatusPair[] response)
      throws FederateInternalError {}

  @Override
  public void federationRestored() throws FederateInternalError {}

  @Override
  public void federationSaveStatusResponse(FederateHandleSaveStatusPair[] response)
      throws FederateInternalError {}

  @Override
  public void federationSaved() throws FederateInternalError {}

  @Override
  public void federationSynchronized(String synchronizationPointLabel)
      throws FederateInternalError {}

  @Override
  public void informAttributeOwnership(
      ObjectInstanceHandle theObject, AttributeHandle theAttribute, FederateHandle theOwner)
      throws AttributeNotRecognized, FederateInternalError, ObjectInstanceNotKnown {}

  @Override
  public void initiateFederateRestore(String label, FederateHandle federateHandle)
      throws CouldNotInitiateRestore, FederateInternalError, SpecifiedSaveLabelDoesNotExist {}

  @Override
  public void initiateFederateSave(String label)
      throws FederateInternalError, UnableToPerformSave {}

  @Override
  public void initiateFederateSave(String label, LogicalTime time)
      throws FederateInternalError, InvalidLogicalTime, UnableToPerformSave {}

  @Override
  public void objectInstanceNameReservationFailed(String objectName)
      throws FederateInternalError, UnknownName {}

  @Override
  public void objectInstanceNameReservationSucceeded(String objectName)
      throws FederateInternalError, UnknownName {}

  @Override
  public void provideAttributeValueUpdate(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, byte[] userSuppliedTag)
      throws AttributeNotOwned,
          AttributeNotRecognized,
          FederateInternalError,
          ObjectInstanceNotKnown {}

  @Override
  public void receiveInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap theParameters,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationType theTransport)
      throws FederateInternalError,
          InteractionClassNotRecognized,
          InteractionClassNotSubscribed,
          InteractionParameterNotRecognized {}

  @Override
  public void receiveInteraction(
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
          InteractionParameterNotRecognized {}

  @Override
  public void receiveInteraction(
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
          InvalidLogicalTime {}

  @Override
  public void receiveInteraction(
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
          InvalidLogicalTime {}

  @Override
  public void receiveInteraction(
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
          InteractionParameterNotRecognized {}

  @Override
  public void receiveInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap theParameters,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationType theTransport,
      RegionHandleSet sentRegions)
      throws FederateInternalError,
          InteractionClassNotRecognized,
          InteractionClassNotSubscribed,
          InteractionParameterNotRecognized {}

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle theObject,
      AttributeHandleValueMap theAttributes,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationType theTransport)
      throws AttributeNotRecognized,
          AttributeNotSubscribed,
          FederateInternalError,
          ObjectInstanceNotKnown {}

  @Override
  public void reflectAttributeValues(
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
          ObjectInstanceNotKnown {}

  @Override
  public void reflectAttributeValues(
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
          ObjectInstanceNotKnown {}

  @Override
  public void reflectAttributeValues(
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
          ObjectInstanceNotKnown {}

  @Override
  public void reflectAttributeValues(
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
          ObjectInstanceNotKnown {}

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle theObject,
      AttributeHandleValueMap theAttributes,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationType theTransport,
      RegionHandleSet sentRegions)
      throws AttributeNotRecognized,
          AttributeNotSubscribed,
          FederateInternalError,
          ObjectInstanceNotKnown {}

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle theObject, byte[] userSuppliedTag, OrderType sentOrdering)
      throws FederateInternalError, ObjectInstanceNotKnown {}

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle theObject,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      LogicalTime theTime,
      OrderType receivedOrdering)
      throws FederateInternalError, ObjectInstanceNotKnown {}

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle theObject,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      LogicalTime theTime,
      OrderType receivedOrdering,
      MessageRetractionHandle retractionHandle)
      throws FederateInternalError, InvalidLogicalTime, ObjectInstanceNotKnown {}

  @Override
  public void requestAttributeOwnershipAssumption(
      ObjectInstanceHandle theObject, AttributeHandleSet offeredAttributes, byte[] userSuppliedTag)
      throws AttributeAlreadyOwned,
          AttributeNotPublished,
          AttributeNotRecognized,
          FederateInternalError,
          ObjectInstanceNotKnown {}

  @Override
  public void requestAttributeOwnershipRelease(
      ObjectInstanceHandle theObject,
      AttributeHandleSet candidateAttributes,
      byte[] userSuppliedTag)
      throws AttributeNotOwned,
          AttributeNotRecognized,
          FederateInternalError,
          ObjectInstanceNotKnown {}

  @Override
  public void requestDivestitureConfirmation(
      ObjectInstanceHandle theObject, AttributeHandleSet offeredAttributes)
      throws AttributeDivestitureWasNotRequested,
          AttributeNotOwned,
          AttributeNotRecognized,
          FederateInternalError,
          ObjectInstanceNotKnown {}

  @Override
  public void requestFederationRestoreFailed(String label) throws FederateInternalError {}

  @Override
  public void requestFederationRestoreSucceeded(String label) throws FederateInternalError {}

  @Override
  public void requestRetraction(MessageRetractionHandle theHandle) throws FederateInternalError {}

  @Override
  public void startRegistrationForObjectClass(ObjectClassHandle theClass)
      throws FederateInternalError, ObjectClassNotPublished {}

  @Override
  public void stopRegistrationForObjectClass(ObjectClassHandle theClass)
      throws FederateInternalError, ObjectClassNotPublished {}

  @Override
  public void synchronizationPointRegistrationFailed(
      String synchronizationPointLabel, SynchronizationPointFailureReason reason)
      throws FederateInternalError {}

  @Override
  public void synchronizationPointRegistrationSucceeded(String synchronizationPointLabel)
      throws FederateInternalError {}

  @Override
  public void timeAdvanceGrant(LogicalTime theTime)
      throws FederateInternalError, InvalidLogicalTime, JoinedFederateIsNotInTimeAdvancingState {}

  @Override
  public void timeConstrainedEnabled(LogicalTime time)
      throws FederateInternalError,
          InvalidLogicalTime,
          NoRequestToEnableTimeConstrainedWasPending {}

  @Override
  public void timeRegulationEnabled(LogicalTime time)
      throws FederateInternalError, InvalidLogicalTime, NoRequestToEnableTimeRegulationWasPending {}

  @Override
  public void turnInteractionsOff(InteractionClassHandle theHandle)
      throws FederateInternalError, InteractionClassNotPublished {}

  @Override
  public void turnInteractionsOn(InteractionClassHandle theHandle)
      throws FederateInternalError, InteractionClassNotPublished {}

  @Override
  public void turnUpdatesOffForObjectInstance(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeNotOwned,
          AttributeNotRecognized,
          FederateInternalError,
          ObjectInstanceNotKnown {}

  @Override
  public void turnUpdatesOnForObjectInstance(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeNotOwned,
          AttributeNotRecognized,
          FederateInternalError,
          ObjectInstanceNotKnown {}
}
