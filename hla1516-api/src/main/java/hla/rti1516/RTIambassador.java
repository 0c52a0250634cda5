package hla.rti1516;

import java.net.URL;

/** The services that a federate calls on the RTI. */
public interface RTIambassador {
  void associateRegionsForUpdates(
      ObjectInstanceHandle theObject, AttributeSetRegionSetPairList attributesAndRegions)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void attributeOwnershipAcquisition(
      ObjectInstanceHandle theObject, AttributeHandleSet desiredAttributes, byte[] userSuppliedTag)
      throws AttributeNotDefined,
          AttributeNotPublished,
          FederateNotExecutionMember,
          FederateOwnsAttributes,
          ObjectClassNotPublished,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void attributeOwnershipAcquisitionIfAvailable(
      ObjectInstanceHandle theObject, AttributeHandleSet desiredAttributes)
      throws AttributeAlreadyBeingAcquired,
          AttributeNotDefined,
          AttributeNotPublished,
          FederateNotExecutionMember,
          FederateOwnsAttributes,
          ObjectClassNotPublished,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  AttributeHandleSet attributeOwnershipDivestitureIfWanted(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void cancelAttributeOwnershipAcquisition(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeAcquisitionWasNotRequested,
          AttributeAlreadyOwned,
          AttributeNotDefined,
          FederateNotExecutionMember,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void cancelNegotiatedAttributeOwnershipDivestiture(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeDivestitureWasNotRequested,
          AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void changeAttributeOrderType(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, OrderType theType)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void changeAttributeTransportationType(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, TransportationType theType)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void changeInteractionOrderType(InteractionClassHandle theClass, OrderType theType)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void changeInteractionTransportationType(
      InteractionClassHandle theClass, TransportationType theType)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void commitRegionModifications(RegionHandleSet regions)
      throws FederateNotExecutionMember,
          InvalidRegion,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void confirmDivestiture(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, byte[] userSuppliedTag)
      throws AttributeDivestitureWasNotRequested,
          AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NoAcquisitionPending,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void createFederationExecution(String federationExecutionName, URL fdd)
      throws CouldNotOpenFDD, ErrorReadingFDD, FederationExecutionAlreadyExists, RTIinternalError;

  RegionHandle createRegion(DimensionHandleSet dimensions)
      throws FederateNotExecutionMember,
          InvalidDimensionHandle,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void deleteObjectInstance(ObjectInstanceHandle objectHandle, byte[] userSuppliedTag)
      throws DeletePrivilegeNotHeld,
          FederateNotExecutionMember,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  MessageRetractionReturn deleteObjectInstance(
      ObjectInstanceHandle objectHandle, byte[] userSuppliedTag, LogicalTime theTime)
      throws DeletePrivilegeNotHeld,
          FederateNotExecutionMember,
          InvalidLogicalTime,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void deleteRegion(RegionHandle theRegion)
      throws FederateNotExecutionMember,
          InvalidRegion,
          RTIinternalError,
          RegionInUseForUpdateOrSubscription,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void destroyFederationExecution(String federationExecutionName)
      throws FederatesCurrentlyJoined, FederationExecutionDoesNotExist, RTIinternalError;

  void disableAsynchronousDelivery()
      throws AsynchronousDeliveryAlreadyDisabled,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void disableAttributeRelevanceAdvisorySwitch()
      throws AttributeRelevanceAdvisorySwitchIsOff,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void disableAttributeScopeAdvisorySwitch()
      throws AttributeScopeAdvisorySwitchIsOff,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void disableCallbacks()
      throws FederateNotExecutionMember, RTIinternalError, RestoreInProgress, SaveInProgress;

  void disableInteractionRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember,
          InteractionRelevanceAdvisorySwitchIsOff,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void disableObjectClassRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember,
          ObjectClassRelevanceAdvisorySwitchIsOff,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void disableTimeConstrained()
      throws FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeConstrainedIsNotEnabled;

  void disableTimeRegulation()
      throws FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled;

  void enableAsynchronousDelivery()
      throws AsynchronousDeliveryAlreadyEnabled,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void enableAttributeRelevanceAdvisorySwitch()
      throws AttributeRelevanceAdvisorySwitchIsOn,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void enableAttributeScopeAdvisorySwitch()
      throws AttributeScopeAdvisorySwitchIsOn,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void enableCallbacks()
      throws FederateNotExecutionMember, RTIinternalError, RestoreInProgress, SaveInProgress;

  void enableInteractionRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember,
          InteractionRelevanceAdvisorySwitchIsOn,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void enableObjectClassRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember,
          ObjectClassRelevanceAdvisorySwitchIsOn,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void enableTimeConstrained()
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RestoreInProgress,
          SaveInProgress,
          TimeConstrainedAlreadyEnabled;

  void enableTimeRegulation(LogicalTimeInterval theLookahead)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLookahead,
          RTIinternalError,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationAlreadyEnabled;

  boolean evokeCallback(double seconds) throws FederateNotExecutionMember, RTIinternalError;

  boolean evokeMultipleCallbacks(double minimumTime, double maximumTime)
      throws FederateNotExecutionMember, RTIinternalError;

  void federateRestoreComplete()
      throws FederateNotExecutionMember, RTIinternalError, RestoreNotRequested, SaveInProgress;

  void federateRestoreNotComplete()
      throws FederateNotExecutionMember, RTIinternalError, RestoreNotRequested, SaveInProgress;

  void federateSaveBegun()
      throws FederateNotExecutionMember, RTIinternalError, RestoreInProgress, SaveNotInitiated;

  void federateSaveComplete()
      throws FederateHasNotBegunSave,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress;

  void federateSaveNotComplete()
      throws FederateHasNotBegunSave,
          FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress;

  void flushQueueRequest(LogicalTime theTime)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress;

  AttributeHandle getAttributeHandle(ObjectClassHandle whichClass, String theName)
      throws FederateNotExecutionMember, InvalidObjectClassHandle, NameNotFound, RTIinternalError;

  AttributeHandleFactory getAttributeHandleFactory() throws FederateNotExecutionMember;

  AttributeHandleSetFactory getAttributeHandleSetFactory() throws FederateNotExecutionMember;

  AttributeHandleValueMapFactory getAttributeHandleValueMapFactory()
      throws FederateNotExecutionMember;

  String getAttributeName(ObjectClassHandle whichClass, AttributeHandle theHandle)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidAttributeHandle,
          InvalidObjectClassHandle,
          RTIinternalError;

  AttributeSetRegionSetPairListFactory getAttributeSetRegionSetPairListFactory()
      throws FederateNotExecutionMember;

  DimensionHandleSet getAvailableDimensionsForClassAttribute(
      ObjectClassHandle whichClass, AttributeHandle theHandle)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidAttributeHandle,
          InvalidObjectClassHandle,
          RTIinternalError;

  DimensionHandleSet getAvailableDimensionsForInteractionClass(InteractionClassHandle theHandle)
      throws FederateNotExecutionMember, InvalidInteractionClassHandle, RTIinternalError;

  DimensionHandle getDimensionHandle(String theName)
      throws FederateNotExecutionMember, NameNotFound, RTIinternalError;

  DimensionHandleFactory getDimensionHandleFactory() throws FederateNotExecutionMember;

  DimensionHandleSet getDimensionHandleSet(RegionHandle region)
      throws FederateNotExecutionMember,
          InvalidRegion,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  DimensionHandleSetFactory getDimensionHandleSetFactory() throws FederateNotExecutionMember;

  String getDimensionName(DimensionHandle theHandle)
      throws FederateNotExecutionMember, InvalidDimensionHandle, RTIinternalError;

  long getDimensionUpperBound(DimensionHandle theHandle)
      throws FederateNotExecutionMember, InvalidDimensionHandle, RTIinternalError;

  FederateHandleFactory getFederateHandleFactory() throws FederateNotExecutionMember;

  FederateHandleSetFactory getFederateHandleSetFactory() throws FederateNotExecutionMember;

  String getHLAversion();

  InteractionClassHandle getInteractionClassHandle(String theName)
      throws FederateNotExecutionMember, NameNotFound, RTIinternalError;

  InteractionClassHandleFactory getInteractionClassHandleFactory()
      throws FederateNotExecutionMember;

  String getInteractionClassName(InteractionClassHandle theHandle)
      throws FederateNotExecutionMember, InvalidInteractionClassHandle, RTIinternalError;

  ObjectClassHandle getKnownObjectClassHandle(ObjectInstanceHandle theObject)
      throws FederateNotExecutionMember, ObjectInstanceNotKnown, RTIinternalError;

  ObjectClassHandle getObjectClassHandle(String theName)
      throws FederateNotExecutionMember, NameNotFound, RTIinternalError;

  ObjectClassHandleFactory getObjectClassHandleFactory() throws FederateNotExecutionMember;

  String getObjectClassName(ObjectClassHandle theHandle)
      throws FederateNotExecutionMember, InvalidObjectClassHandle, RTIinternalError;

  ObjectInstanceHandle getObjectInstanceHandle(String theName)
      throws FederateNotExecutionMember, ObjectInstanceNotKnown, RTIinternalError;

  ObjectInstanceHandleFactory getObjectInstanceHandleFactory() throws FederateNotExecutionMember;

  String getObjectInstanceName(ObjectInstanceHandle theHandle)
      throws FederateNotExecutionMember, ObjectInstanceNotKnown, RTIinternalError;

  String getOrderName(OrderType theType)
      throws FederateNotExecutionMember, InvalidOrderType, RTIinternalError;

  OrderType getOrderType(String theName)
      throws FederateNotExecutionMember, InvalidOrderName, RTIinternalError;

  ParameterHandle getParameterHandle(InteractionClassHandle whichClass, String theName)
      throws FederateNotExecutionMember,
          InvalidInteractionClassHandle,
          NameNotFound,
          RTIinternalError;

  ParameterHandleFactory getParameterHandleFactory() throws FederateNotExecutionMember;

  ParameterHandleValueMapFactory getParameterHandleValueMapFactory()
      throws FederateNotExecutionMember;

  String getParameterName(InteractionClassHandle whichClass, ParameterHandle theHandle)
      throws FederateNotExecutionMember,
          InteractionParameterNotDefined,
          InvalidInteractionClassHandle,
          InvalidParameterHandle,
          RTIinternalError;

  RangeBounds getRangeBounds(RegionHandle region, DimensionHandle dimension)
      throws FederateNotExecutionMember,
          InvalidRegion,
          RTIinternalError,
          RegionDoesNotContainSpecifiedDimension,
          RestoreInProgress,
          SaveInProgress;

  RegionHandleSetFactory getRegionHandleSetFactory() throws FederateNotExecutionMember;

  String getTransportationName(TransportationType theType)
      throws FederateNotExecutionMember, InvalidTransportationType, RTIinternalError;

  TransportationType getTransportationType(String theName)
      throws FederateNotExecutionMember, InvalidTransportationName, RTIinternalError;

  boolean isAttributeOwnedByFederate(ObjectInstanceHandle theObject, AttributeHandle theAttribute)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  FederateHandle joinFederationExecution(
      String federateType,
      String federationExecutionName,
      FederateAmbassador federateReference,
      MobileFederateServices serviceReferences)
      throws FederateAlreadyExecutionMember,
          FederationExecutionDoesNotExist,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void localDeleteObjectInstance(ObjectInstanceHandle objectHandle)
      throws FederateNotExecutionMember,
          FederateOwnsAttributes,
          ObjectInstanceNotKnown,
          OwnershipAcquisitionPending,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void modifyLookahead(LogicalTimeInterval theLookahead)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLookahead,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled;

  void negotiatedAttributeOwnershipDivestiture(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, byte[] userSuppliedTag)
      throws AttributeAlreadyBeingDivested,
          AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void nextMessageRequest(LogicalTime theTime)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress;

  void nextMessageRequestAvailable(LogicalTime theTime)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress;

  long normalizeFederateHandle(FederateHandle federateHandle)
      throws FederateNotExecutionMember, InvalidFederateHandle, RTIinternalError;

  long normalizeServiceGroup(ServiceGroup group)
      throws FederateNotExecutionMember, InvalidServiceGroup, RTIinternalError;

  void publishInteractionClass(InteractionClassHandle theInteraction)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void publishObjectClassAttributes(ObjectClassHandle theClass, AttributeHandleSet attributeList)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void queryAttributeOwnership(ObjectInstanceHandle theObject, AttributeHandle theAttribute)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void queryFederationRestoreStatus()
      throws FederateNotExecutionMember, RTIinternalError, SaveInProgress;

  void queryFederationSaveStatus()
      throws FederateNotExecutionMember, RTIinternalError, RestoreInProgress;

  TimeQueryReturn queryGALT()
      throws FederateNotExecutionMember, RTIinternalError, RestoreInProgress, SaveInProgress;

  TimeQueryReturn queryLITS()
      throws FederateNotExecutionMember, RTIinternalError, RestoreInProgress, SaveInProgress;

  LogicalTime queryLogicalTime()
      throws FederateNotExecutionMember, RTIinternalError, RestoreInProgress, SaveInProgress;

  LogicalTimeInterval queryLookahead()
      throws FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled;

  void registerFederationSynchronizationPoint(
      String synchronizationPointLabel, byte[] userSuppliedTag)
      throws FederateNotExecutionMember, RTIinternalError, RestoreInProgress, SaveInProgress;

  void registerFederationSynchronizationPoint(
      String synchronizationPointLabel,
      byte[] userSuppliedTag,
      FederateHandleSet synchronizationSet)
      throws FederateNotExecutionMember, RTIinternalError, RestoreInProgress, SaveInProgress;

  ObjectInstanceHandle registerObjectInstance(ObjectClassHandle theClass)
      throws FederateNotExecutionMember,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  ObjectInstanceHandle registerObjectInstance(ObjectClassHandle theClass, String theObjectName)
      throws FederateNotExecutionMember,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          ObjectInstanceNameInUse,
          ObjectInstanceNameNotReserved,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle theClass, AttributeSetRegionSetPairList attributesAndRegions)
      throws AttributeNotDefined,
          AttributeNotPublished,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle theClass,
      AttributeSetRegionSetPairList attributesAndRegions,
      String theObject)
      throws AttributeNotDefined,
          AttributeNotPublished,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          ObjectInstanceNameInUse,
          ObjectInstanceNameNotReserved,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void requestAttributeValueUpdate(
      ObjectClassHandle theClass, AttributeHandleSet theAttributes, byte[] userSuppliedTag)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void requestAttributeValueUpdate(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, byte[] userSuppliedTag)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void requestAttributeValueUpdateWithRegions(
      ObjectClassHandle theClass,
      AttributeSetRegionSetPairList attributesAndRegions,
      byte[] userSuppliedTag)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void requestFederationRestore(String label)
      throws FederateNotExecutionMember, RTIinternalError, RestoreInProgress, SaveInProgress;

  void requestFederationSave(String label)
      throws FederateNotExecutionMember, RTIinternalError, RestoreInProgress, SaveInProgress;

  void requestFederationSave(String label, LogicalTime theTime)
      throws FederateNotExecutionMember,
          FederateUnableToUseTime,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void reserveObjectInstanceName(String theObjectName)
      throws FederateNotExecutionMember,
          IllegalName,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void resignFederationExecution(ResignAction resignAction)
      throws FederateNotExecutionMember,
          FederateOwnsAttributes,
          OwnershipAcquisitionPending,
          RTIinternalError;

  void retract(MessageRetractionHandle theHandle)
      throws FederateNotExecutionMember,
          InvalidMessageRetractionHandle,
          MessageCanNoLongerBeRetracted,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled;

  void sendInteraction(
      InteractionClassHandle theInteraction,
      ParameterHandleValueMap theParameters,
      byte[] userSuppliedTag)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  MessageRetractionReturn sendInteraction(
      InteractionClassHandle theInteraction,
      ParameterHandleValueMap theParameters,
      byte[] userSuppliedTag,
      LogicalTime theTime)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          InvalidLogicalTime,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void sendInteractionWithRegions(
      InteractionClassHandle theInteraction,
      ParameterHandleValueMap theParameters,
      RegionHandleSet regions,
      byte[] userSuppliedTag)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          InvalidRegion,
          InvalidRegionContext,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  MessageRetractionReturn sendInteractionWithRegions(
      InteractionClassHandle theInteraction,
      ParameterHandleValueMap theParameters,
      RegionHandleSet regions,
      byte[] userSuppliedTag,
      LogicalTime theTime)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          InvalidLogicalTime,
          InvalidRegion,
          InvalidRegionContext,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void setRangeBounds(RegionHandle region, DimensionHandle dimension, RangeBounds bounds)
      throws FederateNotExecutionMember,
          InvalidRangeBound,
          InvalidRegion,
          RTIinternalError,
          RegionDoesNotContainSpecifiedDimension,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void subscribeInteractionClass(InteractionClassHandle theClass)
      throws FederateNotExecutionMember,
          FederateServiceInvocationsAreBeingReportedViaMOM,
          InteractionClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void subscribeInteractionClassPassively(InteractionClassHandle theClass)
      throws FederateNotExecutionMember,
          FederateServiceInvocationsAreBeingReportedViaMOM,
          InteractionClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void subscribeInteractionClassPassivelyWithRegions(
      InteractionClassHandle theClass, RegionHandleSet regions)
      throws FederateNotExecutionMember,
          FederateServiceInvocationsAreBeingReportedViaMOM,
          InteractionClassNotDefined,
          InvalidRegion,
          InvalidRegionContext,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void subscribeInteractionClassWithRegions(
      InteractionClassHandle theClass, RegionHandleSet regions)
      throws FederateNotExecutionMember,
          FederateServiceInvocationsAreBeingReportedViaMOM,
          InteractionClassNotDefined,
          InvalidRegion,
          InvalidRegionContext,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void subscribeObjectClassAttributes(ObjectClassHandle theClass, AttributeHandleSet attributeList)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void subscribeObjectClassAttributesPassively(
      ObjectClassHandle theClass, AttributeHandleSet attributeList)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void subscribeObjectClassAttributesPassivelyWithRegions(
      ObjectClassHandle theClass, AttributeSetRegionSetPairList attributesAndRegions)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle theClass, AttributeSetRegionSetPairList attributesAndRegions)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void synchronizationPointAchieved(String synchronizationPointLabel)
      throws FederateNotExecutionMember,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          SynchronizationPointLabelNotAnnounced;

  void timeAdvanceRequest(LogicalTime theTime)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress;

  void timeAdvanceRequestAvailable(LogicalTime theTime)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress;

  void unassociateRegionsForUpdates(
      ObjectInstanceHandle theObject, AttributeSetRegionSetPairList attributesAndRegions)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void unconditionalAttributeOwnershipDivestiture(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void unpublishInteractionClass(InteractionClassHandle theInteraction)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void unpublishObjectClass(ObjectClassHandle theClass)
      throws FederateNotExecutionMember,
          ObjectClassNotDefined,
          OwnershipAcquisitionPending,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void unpublishObjectClassAttributes(ObjectClassHandle theClass, AttributeHandleSet attributeList)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          ObjectClassNotDefined,
          OwnershipAcquisitionPending,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void unsubscribeInteractionClass(InteractionClassHandle theClass)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void unsubscribeInteractionClassWithRegions(
      InteractionClassHandle theClass, RegionHandleSet regions)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InvalidRegion,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void unsubscribeObjectClass(ObjectClassHandle theClass)
      throws FederateNotExecutionMember,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void unsubscribeObjectClassAttributes(
      ObjectClassHandle theClass, AttributeHandleSet attributeList)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void unsubscribeObjectClassAttributesWithRegions(
      ObjectClassHandle theClass, AttributeSetRegionSetPairList attributesAndRegions)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void updateAttributeValues(
      ObjectInstanceHandle theObject, AttributeHandleValueMap theAttributes, byte[] userSuppliedTag)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  MessageRetractionReturn updateAttributeValues(
      ObjectInstanceHandle theObject,
      AttributeHandleValueMap theAttributes,
      byte[] userSuppliedTag,
      LogicalTime theTime)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          InvalidLogicalTime,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;
}
