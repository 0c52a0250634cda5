package hla.rti;

import java.net.URL;

/** The services that a federate calls on the RTI. */
public interface RTIambassador {
  void associateRegionForUpdates(Region theRegion, int theObject, AttributeHandleSet theAttributes)
      throws AttributeNotDefined,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InvalidRegionContext,
          ObjectNotKnown,
          RTIinternalError,
          RegionNotKnown,
          RestoreInProgress,
          SaveInProgress;

  void attributeOwnershipAcquisition(
      int theObject, AttributeHandleSet desiredAttributes, byte[] userSuppliedTag)
      throws AttributeNotDefined,
          AttributeNotPublished,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          FederateOwnsAttributes,
          ObjectClassNotPublished,
          ObjectNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void attributeOwnershipAcquisitionIfAvailable(int theObject, AttributeHandleSet desiredAttributes)
      throws AttributeAlreadyBeingAcquired,
          AttributeNotDefined,
          AttributeNotPublished,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          FederateOwnsAttributes,
          ObjectClassNotPublished,
          ObjectNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  AttributeHandleSet attributeOwnershipReleaseResponse(
      int theObject, AttributeHandleSet theAttributes)
      throws AttributeNotDefined,
          AttributeNotOwned,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          FederateWasNotAskedToReleaseAttribute,
          ObjectNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void cancelAttributeOwnershipAcquisition(int theObject, AttributeHandleSet theAttributes)
      throws AttributeAcquisitionWasNotRequested,
          AttributeAlreadyOwned,
          AttributeNotDefined,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          ObjectNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void cancelNegotiatedAttributeOwnershipDivestiture(
      int theObject, AttributeHandleSet theAttributes)
      throws AttributeDivestitureWasNotRequested,
          AttributeNotDefined,
          AttributeNotOwned,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          ObjectNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void changeAttributeOrderType(int theObject, AttributeHandleSet theAttributes, int theType)
      throws AttributeNotDefined,
          AttributeNotOwned,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InvalidOrderingHandle,
          ObjectNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void changeAttributeTransportationType(
      int theObject, AttributeHandleSet theAttributes, int theType)
      throws AttributeNotDefined,
          AttributeNotOwned,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InvalidTransportationHandle,
          ObjectNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void changeInteractionOrderType(int theClass, int theType)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InvalidOrderingHandle,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void changeInteractionTransportationType(int theClass, int theType)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InvalidTransportationHandle,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void createFederationExecution(String executionName, URL fed)
      throws ConcurrentAccessAttempted,
          CouldNotOpenFED,
          ErrorReadingFED,
          FederationExecutionAlreadyExists,
          RTIinternalError;

  Region createRegion(int spaceHandle, int numberOfExtents)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InvalidExtents,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          SpaceNotDefined;

  void deleteObjectInstance(int objectHandle, byte[] userSuppliedTag)
      throws ConcurrentAccessAttempted,
          DeletePrivilegeNotHeld,
          FederateNotExecutionMember,
          ObjectNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  EventRetractionHandle deleteObjectInstance(
      int objectHandle, byte[] userSuppliedTag, LogicalTime theTime)
      throws ConcurrentAccessAttempted,
          DeletePrivilegeNotHeld,
          FederateNotExecutionMember,
          InvalidFederationTime,
          ObjectNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void deleteRegion(Region theRegion)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          RTIinternalError,
          RegionInUse,
          RegionNotKnown,
          RestoreInProgress,
          SaveInProgress;

  void destroyFederationExecution(String executionName)
      throws ConcurrentAccessAttempted,
          FederatesCurrentlyJoined,
          FederationExecutionDoesNotExist,
          RTIinternalError;

  void disableAsynchronousDelivery()
      throws AsynchronousDeliveryAlreadyDisabled,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void disableAttributeRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember, RTIinternalError, RestoreInProgress, SaveInProgress;

  void disableAttributeScopeAdvisorySwitch()
      throws FederateNotExecutionMember, RTIinternalError, RestoreInProgress, SaveInProgress;

  void disableClassRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember, RTIinternalError, RestoreInProgress, SaveInProgress;

  void disableInteractionRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember, RTIinternalError, RestoreInProgress, SaveInProgress;

  void disableTimeConstrained()
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeConstrainedWasNotEnabled;

  void disableTimeRegulation()
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationWasNotEnabled;

  void enableAsynchronousDelivery()
      throws AsynchronousDeliveryAlreadyEnabled,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void enableAttributeRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember, RTIinternalError, RestoreInProgress, SaveInProgress;

  void enableAttributeScopeAdvisorySwitch()
      throws FederateNotExecutionMember, RTIinternalError, RestoreInProgress, SaveInProgress;

  void enableClassRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember, RTIinternalError, RestoreInProgress, SaveInProgress;

  void enableInteractionRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember, RTIinternalError, RestoreInProgress, SaveInProgress;

  void enableTimeConstrained()
      throws ConcurrentAccessAttempted,
          EnableTimeConstrainedPending,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeAdvanceAlreadyInProgress,
          TimeConstrainedAlreadyEnabled;

  void enableTimeRegulation(LogicalTime theFederateTime, LogicalTimeInterval theLookahead)
      throws ConcurrentAccessAttempted,
          EnableTimeRegulationPending,
          FederateNotExecutionMember,
          InvalidFederationTime,
          InvalidLookahead,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeAdvanceAlreadyInProgress,
          TimeRegulationAlreadyEnabled;

  void federateRestoreComplete()
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreNotRequested,
          SaveInProgress;

  void federateRestoreNotComplete()
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreNotRequested,
          SaveInProgress;

  void federateSaveBegun()
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveNotInitiated;

  void federateSaveComplete()
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveNotInitiated;

  void federateSaveNotComplete()
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveNotInitiated;

  void flushQueueRequest(LogicalTime theTime)
      throws ConcurrentAccessAttempted,
          EnableTimeConstrainedPending,
          EnableTimeRegulationPending,
          FederateNotExecutionMember,
          FederationTimeAlreadyPassed,
          InvalidFederationTime,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeAdvanceAlreadyInProgress;

  int getAttributeHandle(String theName, int whichClass)
      throws FederateNotExecutionMember, NameNotFound, ObjectClassNotDefined, RTIinternalError;

  String getAttributeName(int theHandle, int whichClass)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          ObjectClassNotDefined,
          RTIinternalError;

  int getAttributeRoutingSpaceHandle(int theHandle, int whichClass)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          ObjectClassNotDefined,
          RTIinternalError;

  int getDimensionHandle(String theName, int whichSpace)
      throws FederateNotExecutionMember, NameNotFound, RTIinternalError, SpaceNotDefined;

  String getDimensionName(int theHandle, int whichClass)
      throws DimensionNotDefined, FederateNotExecutionMember, RTIinternalError, SpaceNotDefined;

  int getInteractionClassHandle(String theName)
      throws FederateNotExecutionMember, NameNotFound, RTIinternalError;

  String getInteractionClassName(int theHandle)
      throws FederateNotExecutionMember, InteractionClassNotDefined, RTIinternalError;

  int getInteractionRoutingSpaceHandle(int theHandle)
      throws FederateNotExecutionMember, InteractionClassNotDefined, RTIinternalError;

  int getObjectClass(int theObject)
      throws FederateNotExecutionMember, ObjectNotKnown, RTIinternalError;

  int getObjectClassHandle(String theName)
      throws FederateNotExecutionMember, NameNotFound, RTIinternalError;

  String getObjectClassName(int theHandle)
      throws FederateNotExecutionMember, ObjectClassNotDefined, RTIinternalError;

  int getObjectInstanceHandle(String theName)
      throws FederateNotExecutionMember, ObjectNotKnown, RTIinternalError;

  String getObjectInstanceName(int theHandle)
      throws FederateNotExecutionMember, ObjectNotKnown, RTIinternalError;

  int getOrderingHandle(String theName)
      throws FederateNotExecutionMember, NameNotFound, RTIinternalError;

  String getOrderingName(int theHandle)
      throws FederateNotExecutionMember, InvalidOrderingHandle, RTIinternalError;

  int getParameterHandle(String theName, int whichClass)
      throws FederateNotExecutionMember, InteractionClassNotDefined, NameNotFound, RTIinternalError;

  String getParameterName(int theHandle, int whichClass)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionParameterNotDefined,
          RTIinternalError;

  Region getRegion(int regionToken)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          RTIinternalError,
          RegionNotKnown;

  int getRegionToken(Region region)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          RTIinternalError,
          RegionNotKnown;

  int getRoutingSpaceHandle(String theName)
      throws FederateNotExecutionMember, NameNotFound, RTIinternalError;

  String getRoutingSpaceName(int theHandle)
      throws FederateNotExecutionMember, RTIinternalError, SpaceNotDefined;

  int getTransportationHandle(String theName)
      throws FederateNotExecutionMember, NameNotFound, RTIinternalError;

  String getTransportationName(int theHandle)
      throws FederateNotExecutionMember, InvalidTransportationHandle, RTIinternalError;

  boolean isAttributeOwnedByFederate(int theObject, int theAttribute)
      throws AttributeNotDefined,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          ObjectNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  int joinFederationExecution(
      String federateType, String federationExecutionName, FederateAmbassador federateReference)
      throws ConcurrentAccessAttempted,
          FederateAlreadyExecutionMember,
          FederationExecutionDoesNotExist,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  int joinFederationExecution(
      String federateType,
      String federationExecutionName,
      FederateAmbassador federateReference,
      MobileFederateServices serviceReferences)
      throws ConcurrentAccessAttempted,
          FederateAlreadyExecutionMember,
          FederationExecutionDoesNotExist,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void localDeleteObjectInstance(int objectHandle)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          FederateOwnsAttributes,
          ObjectNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void modifyLookahead(LogicalTimeInterval theLookahead)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InvalidLookahead,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void negotiatedAttributeOwnershipDivestiture(
      int theObject, AttributeHandleSet theAttributes, byte[] userSuppliedTag)
      throws AttributeAlreadyBeingDivested,
          AttributeNotDefined,
          AttributeNotOwned,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          ObjectNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void nextEventRequest(LogicalTime theTime)
      throws ConcurrentAccessAttempted,
          EnableTimeConstrainedPending,
          EnableTimeRegulationPending,
          FederateNotExecutionMember,
          FederationTimeAlreadyPassed,
          InvalidFederationTime,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeAdvanceAlreadyInProgress;

  void nextEventRequestAvailable(LogicalTime theTime)
      throws ConcurrentAccessAttempted,
          EnableTimeConstrainedPending,
          EnableTimeRegulationPending,
          FederateNotExecutionMember,
          FederationTimeAlreadyPassed,
          InvalidFederationTime,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeAdvanceAlreadyInProgress;

  void notifyOfRegionModification(Region modifiedRegionInstance)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InvalidExtents,
          RTIinternalError,
          RegionNotKnown,
          RestoreInProgress,
          SaveInProgress;

  void publishInteractionClass(int theInteraction)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InteractionClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void publishObjectClass(int theClass, AttributeHandleSet attributeList)
      throws AttributeNotDefined,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          ObjectClassNotDefined,
          OwnershipAcquisitionPending,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void queryAttributeOwnership(int theObject, int theAttribute)
      throws AttributeNotDefined,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          ObjectNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  LogicalTime queryFederateTime()
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  LogicalTime queryLBTS()
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  LogicalTimeInterval queryLookahead()
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  LogicalTime queryMinNextEventTime()
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void registerFederationSynchronizationPoint(
      String synchronizationPointLabel, byte[] userSuppliedTag)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void registerFederationSynchronizationPoint(
      String synchronizationPointLabel,
      byte[] userSuppliedTag,
      FederateHandleSet synchronizationSet)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  int registerObjectInstance(int theClass)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  int registerObjectInstance(int theClass, String theObject)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          ObjectAlreadyRegistered,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  int registerObjectInstanceWithRegion(int theClass, int[] theAttributes, Region[] theRegions)
      throws AttributeNotDefined,
          AttributeNotPublished,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InvalidRegionContext,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          RTIinternalError,
          RegionNotKnown,
          RestoreInProgress,
          SaveInProgress;

  int registerObjectInstanceWithRegion(
      int theClass, String theObject, int[] theAttributes, Region[] theRegions)
      throws AttributeNotDefined,
          AttributeNotPublished,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InvalidRegionContext,
          ObjectAlreadyRegistered,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          RTIinternalError,
          RegionNotKnown,
          RestoreInProgress,
          SaveInProgress;

  void requestClassAttributeValueUpdate(int theClass, AttributeHandleSet theAttributes)
      throws AttributeNotDefined,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void requestClassAttributeValueUpdateWithRegion(
      int theClass, AttributeHandleSet theAttributes, Region theRegion)
      throws AttributeNotDefined,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotKnown,
          RestoreInProgress,
          SaveInProgress;

  void requestFederationRestore(String label)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void requestFederationSave(String label)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void requestFederationSave(String label, LogicalTime theTime)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          FederationTimeAlreadyPassed,
          InvalidFederationTime,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void requestObjectAttributeValueUpdate(int theObject, AttributeHandleSet theAttributes)
      throws AttributeNotDefined,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          ObjectNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void resignFederationExecution(int resignAction)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          FederateOwnsAttributes,
          InvalidResignAction,
          RTIinternalError;

  void retract(EventRetractionHandle theHandle)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InvalidRetractionHandle,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void sendInteraction(int theInteraction, SuppliedParameters theParameters, byte[] userSuppliedTag)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  EventRetractionHandle sendInteraction(
      int theInteraction,
      SuppliedParameters theParameters,
      byte[] userSuppliedTag,
      LogicalTime theTime)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          InvalidFederationTime,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void sendInteractionWithRegion(
      int theInteraction,
      SuppliedParameters theParameters,
      byte[] userSuppliedTag,
      Region theRegion)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          InvalidRegionContext,
          RTIinternalError,
          RegionNotKnown,
          RestoreInProgress,
          SaveInProgress;

  EventRetractionHandle sendInteractionWithRegion(
      int theInteraction,
      SuppliedParameters theParameters,
      byte[] userSuppliedTag,
      Region theRegion,
      LogicalTime theTime)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          InvalidFederationTime,
          InvalidRegionContext,
          RTIinternalError,
          RegionNotKnown,
          RestoreInProgress,
          SaveInProgress;

  void subscribeInteractionClass(int theClass)
      throws ConcurrentAccessAttempted,
          FederateLoggingServiceCalls,
          FederateNotExecutionMember,
          InteractionClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void subscribeInteractionClassPassively(int theClass)
      throws ConcurrentAccessAttempted,
          FederateLoggingServiceCalls,
          FederateNotExecutionMember,
          InteractionClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void subscribeInteractionClassPassivelyWithRegion(int theClass, Region theRegion)
      throws ConcurrentAccessAttempted,
          FederateLoggingServiceCalls,
          FederateNotExecutionMember,
          InteractionClassNotDefined,
          InvalidRegionContext,
          RTIinternalError,
          RegionNotKnown,
          RestoreInProgress,
          SaveInProgress;

  void subscribeInteractionClassWithRegion(int theClass, Region theRegion)
      throws ConcurrentAccessAttempted,
          FederateLoggingServiceCalls,
          FederateNotExecutionMember,
          InteractionClassNotDefined,
          InvalidRegionContext,
          RTIinternalError,
          RegionNotKnown,
          RestoreInProgress,
          SaveInProgress;

  void subscribeObjectClassAttributes(int theClass, AttributeHandleSet attributeList)
      throws AttributeNotDefined,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void subscribeObjectClassAttributesPassively(int theClass, AttributeHandleSet attributeList)
      throws AttributeNotDefined,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void subscribeObjectClassAttributesPassivelyWithRegion(
      int theClass, Region theRegion, AttributeHandleSet attributeList)
      throws AttributeNotDefined,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InvalidRegionContext,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotKnown,
          RestoreInProgress,
          SaveInProgress;

  void subscribeObjectClassAttributesWithRegion(
      int theClass, Region theRegion, AttributeHandleSet attributeList)
      throws AttributeNotDefined,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InvalidRegionContext,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotKnown,
          RestoreInProgress,
          SaveInProgress;

  void synchronizationPointAchieved(String synchronizationPointLabel)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          SynchronizationLabelNotAnnounced;

  void tick() throws ConcurrentAccessAttempted, RTIinternalError;

  void timeAdvanceRequest(LogicalTime theTime)
      throws ConcurrentAccessAttempted,
          EnableTimeConstrainedPending,
          EnableTimeRegulationPending,
          FederateNotExecutionMember,
          FederationTimeAlreadyPassed,
          InvalidFederationTime,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeAdvanceAlreadyInProgress;

  void timeAdvanceRequestAvailable(LogicalTime theTime)
      throws ConcurrentAccessAttempted,
          EnableTimeConstrainedPending,
          EnableTimeRegulationPending,
          FederateNotExecutionMember,
          FederationTimeAlreadyPassed,
          InvalidFederationTime,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeAdvanceAlreadyInProgress;

  void unassociateRegionForUpdates(Region theRegion, int theObject)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InvalidRegionContext,
          ObjectNotKnown,
          RTIinternalError,
          RegionNotKnown,
          RestoreInProgress,
          SaveInProgress;

  void unconditionalAttributeOwnershipDivestiture(int theObject, AttributeHandleSet theAttributes)
      throws AttributeNotDefined,
          AttributeNotOwned,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          ObjectNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void unpublishInteractionClass(int theInteraction)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void unpublishObjectClass(int theClass)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          OwnershipAcquisitionPending,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void unsubscribeInteractionClass(int theClass)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotSubscribed,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void unsubscribeInteractionClassWithRegion(int theClass, Region theRegion)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotSubscribed,
          RTIinternalError,
          RegionNotKnown,
          RestoreInProgress,
          SaveInProgress;

  void unsubscribeObjectClass(int theClass)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          ObjectClassNotDefined,
          ObjectClassNotSubscribed,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void unsubscribeObjectClassWithRegion(int theClass, Region theRegion)
      throws ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          FederateNotSubscribed,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotKnown,
          RestoreInProgress,
          SaveInProgress;

  void updateAttributeValues(
      int theObject, SuppliedAttributes theAttributes, byte[] userSuppliedTag)
      throws AttributeNotDefined,
          AttributeNotOwned,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          ObjectNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  EventRetractionHandle updateAttributeValues(
      int theObject, SuppliedAttributes theAttributes, byte[] userSuppliedTag, LogicalTime theTime)
      throws AttributeNotDefined,
          AttributeNotOwned,
          ConcurrentAccessAttempted,
          FederateNotExecutionMember,
          InvalidFederationTime,
          ObjectNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;
}
