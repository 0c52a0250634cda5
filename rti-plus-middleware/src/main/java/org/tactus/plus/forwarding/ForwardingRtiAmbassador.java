package org.tactus.plus.forwarding;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleFactory;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleSetFactory;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.AttributeHandleValueMapFactory;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.AttributeSetRegionSetPairListFactory;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleFactory;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.DimensionHandleSetFactory;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleFactory;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.FederateHandleSetFactory;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.InteractionClassHandleFactory;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectClassHandleFactory;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ObjectInstanceHandleFactory;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleFactory;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.ParameterHandleValueMapFactory;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.RegionHandleSetFactory;
import hla.rti1516e.ResignAction;
import hla.rti1516e.ServiceGroup;
import hla.rti1516e.TimeQueryReturn;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.TransportationTypeHandleFactory;
import hla.rti1516e.exceptions.AlreadyConnected;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyDisabled;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyEnabled;
import hla.rti1516e.exceptions.AttributeAcquisitionWasNotRequested;
import hla.rti1516e.exceptions.AttributeAlreadyBeingAcquired;
import hla.rti1516e.exceptions.AttributeAlreadyBeingChanged;
import hla.rti1516e.exceptions.AttributeAlreadyBeingDivested;
import hla.rti1516e.exceptions.AttributeAlreadyOwned;
import hla.rti1516e.exceptions.AttributeDivestitureWasNotRequested;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.AttributeNotPublished;
import hla.rti1516e.exceptions.AttributeRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.AttributeRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516e.exceptions.CouldNotOpenFDD;
import hla.rti1516e.exceptions.CouldNotOpenMIM;
import hla.rti1516e.exceptions.DeletePrivilegeNotHeld;
import hla.rti1516e.exceptions.DesignatorIsHLAstandardMIM;
import hla.rti1516e.exceptions.ErrorReadingFDD;
import hla.rti1516e.exceptions.ErrorReadingMIM;
import hla.rti1516e.exceptions.FederateAlreadyExecutionMember;
import hla.rti1516e.exceptions.FederateHandleNotKnown;
import hla.rti1516e.exceptions.FederateHasNotBegunSave;
import hla.rti1516e.exceptions.FederateIsExecutionMember;
import hla.rti1516e.exceptions.FederateNameAlreadyInUse;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.FederateServiceInvocationsAreBeingReportedViaMOM;
import hla.rti1516e.exceptions.FederateUnableToUseTime;
import hla.rti1516e.exceptions.FederatesCurrentlyJoined;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.IllegalName;
import hla.rti1516e.exceptions.InTimeAdvancingState;
import hla.rti1516e.exceptions.InconsistentFDD;
import hla.rti1516e.exceptions.InteractionClassAlreadyBeingChanged;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.InteractionParameterNotDefined;
import hla.rti1516e.exceptions.InteractionRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.InteractionRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.InvalidAttributeHandle;
import hla.rti1516e.exceptions.InvalidDimensionHandle;
import hla.rti1516e.exceptions.InvalidFederateHandle;
import hla.rti1516e.exceptions.InvalidInteractionClassHandle;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLookahead;
import hla.rti1516e.exceptions.InvalidMessageRetractionHandle;
import hla.rti1516e.exceptions.InvalidObjectClassHandle;
import hla.rti1516e.exceptions.InvalidOrderName;
import hla.rti1516e.exceptions.InvalidOrderType;
import hla.rti1516e.exceptions.InvalidParameterHandle;
import hla.rti1516e.exceptions.InvalidRangeBound;
import hla.rti1516e.exceptions.InvalidRegion;
import hla.rti1516e.exceptions.InvalidRegionContext;
import hla.rti1516e.exceptions.InvalidResignAction;
import hla.rti1516e.exceptions.InvalidServiceGroup;
import hla.rti1516e.exceptions.InvalidTransportationName;
import hla.rti1516e.exceptions.InvalidTransportationType;
import hla.rti1516e.exceptions.InvalidUpdateRateDesignator;
import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.exceptions.MessageCanNoLongerBeRetracted;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.NameSetWasEmpty;
import hla.rti1516e.exceptions.NoAcquisitionPending;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.ObjectInstanceNameInUse;
import hla.rti1516e.exceptions.ObjectInstanceNameNotReserved;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RegionDoesNotContainSpecifiedDimension;
import hla.rti1516e.exceptions.RegionInUseForUpdateOrSubscription;
import hla.rti1516e.exceptions.RegionNotCreatedByThisFederate;
import hla.rti1516e.exceptions.RequestForTimeConstrainedPending;
import hla.rti1516e.exceptions.RequestForTimeRegulationPending;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.RestoreNotInProgress;
import hla.rti1516e.exceptions.RestoreNotRequested;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.SaveNotInProgress;
import hla.rti1516e.exceptions.SaveNotInitiated;
import hla.rti1516e.exceptions.SynchronizationPointLabelNotAnnounced;
import hla.rti1516e.exceptions.TimeConstrainedAlreadyEnabled;
import hla.rti1516e.exceptions.TimeConstrainedIsNotEnabled;
import hla.rti1516e.exceptions.TimeRegulationAlreadyEnabled;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import hla.rti1516e.exceptions.UnsupportedCallbackModel;
import java.net.URL;
import java.util.Set;

/** Passes every service on to another ambassador. A subclass overrides the ones that it changes. */
@SuppressWarnings("rawtypes") // The standard fixes these signatures.
public class ForwardingRtiAmbassador implements RTIambassador {
  private final RTIambassador delegate;

  public ForwardingRtiAmbassador(RTIambassador delegate) {
    this.delegate = delegate;
  }

  /**
   * Returns the ambassador beneath. Every service asks for it once, so a subclass may switch it.
   */
  protected RTIambassador delegate() {
    return delegate;
  }

  @Override
  public void abortFederationRestore()
      throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreNotInProgress {
    delegate().abortFederationRestore();
  }

  @Override
  public void abortFederationSave()
      throws FederateNotExecutionMember, NotConnected, RTIinternalError, SaveNotInProgress {
    delegate().abortFederationSave();
  }

  @Override
  public void associateRegionsForUpdates(
      ObjectInstanceHandle theObject, AttributeSetRegionSetPairList attributesAndRegions)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    delegate().associateRegionsForUpdates(theObject, attributesAndRegions);
  }

  @Override
  public void attributeOwnershipAcquisition(
      ObjectInstanceHandle theObject, AttributeHandleSet desiredAttributes, byte[] userSuppliedTag)
      throws AttributeNotDefined,
          AttributeNotPublished,
          FederateNotExecutionMember,
          FederateOwnsAttributes,
          NotConnected,
          ObjectClassNotPublished,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().attributeOwnershipAcquisition(theObject, desiredAttributes, userSuppliedTag);
  }

  @Override
  public void attributeOwnershipAcquisitionIfAvailable(
      ObjectInstanceHandle theObject, AttributeHandleSet desiredAttributes)
      throws AttributeAlreadyBeingAcquired,
          AttributeNotDefined,
          AttributeNotPublished,
          FederateNotExecutionMember,
          FederateOwnsAttributes,
          NotConnected,
          ObjectClassNotPublished,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().attributeOwnershipAcquisitionIfAvailable(theObject, desiredAttributes);
  }

  @Override
  public AttributeHandleSet attributeOwnershipDivestitureIfWanted(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return delegate().attributeOwnershipDivestitureIfWanted(theObject, theAttributes);
  }

  @Override
  public void attributeOwnershipReleaseDenied(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().attributeOwnershipReleaseDenied(theObject, theAttributes);
  }

  @Override
  public void cancelAttributeOwnershipAcquisition(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeAcquisitionWasNotRequested,
          AttributeAlreadyOwned,
          AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().cancelAttributeOwnershipAcquisition(theObject, theAttributes);
  }

  @Override
  public void cancelNegotiatedAttributeOwnershipDivestiture(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeDivestitureWasNotRequested,
          AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().cancelNegotiatedAttributeOwnershipDivestiture(theObject, theAttributes);
  }

  @Override
  public void changeAttributeOrderType(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, OrderType theType)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().changeAttributeOrderType(theObject, theAttributes, theType);
  }

  @Override
  public void changeInteractionOrderType(InteractionClassHandle theClass, OrderType theType)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().changeInteractionOrderType(theClass, theType);
  }

  @Override
  public void commitRegionModifications(RegionHandleSet regions)
      throws FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    delegate().commitRegionModifications(regions);
  }

  @Override
  public void confirmDivestiture(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, byte[] userSuppliedTag)
      throws AttributeDivestitureWasNotRequested,
          AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NoAcquisitionPending,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().confirmDivestiture(theObject, theAttributes, userSuppliedTag);
  }

  @Override
  public void connect(FederateAmbassador federateReference, CallbackModel callbackModel)
      throws AlreadyConnected,
          CallNotAllowedFromWithinCallback,
          ConnectionFailed,
          InvalidLocalSettingsDesignator,
          RTIinternalError,
          UnsupportedCallbackModel {
    delegate().connect(federateReference, callbackModel);
  }

  @Override
  public void connect(
      FederateAmbassador federateReference,
      CallbackModel callbackModel,
      String localSettingsDesignator)
      throws AlreadyConnected,
          CallNotAllowedFromWithinCallback,
          ConnectionFailed,
          InvalidLocalSettingsDesignator,
          RTIinternalError,
          UnsupportedCallbackModel {
    delegate().connect(federateReference, callbackModel, localSettingsDesignator);
  }

  @Override
  public void createFederationExecution(String federationExecutionName, URL fomModule)
      throws CouldNotOpenFDD,
          ErrorReadingFDD,
          FederationExecutionAlreadyExists,
          InconsistentFDD,
          NotConnected,
          RTIinternalError {
    delegate().createFederationExecution(federationExecutionName, fomModule);
  }

  @Override
  public void createFederationExecution(String federationExecutionName, URL[] fomModules)
      throws CouldNotOpenFDD,
          ErrorReadingFDD,
          FederationExecutionAlreadyExists,
          InconsistentFDD,
          NotConnected,
          RTIinternalError {
    delegate().createFederationExecution(federationExecutionName, fomModules);
  }

  @Override
  public void createFederationExecution(
      String federationExecutionName, URL[] fomModules, String logicalTimeImplementationName)
      throws CouldNotCreateLogicalTimeFactory,
          CouldNotOpenFDD,
          ErrorReadingFDD,
          FederationExecutionAlreadyExists,
          InconsistentFDD,
          NotConnected,
          RTIinternalError {
    delegate()
        .createFederationExecution(
            federationExecutionName, fomModules, logicalTimeImplementationName);
  }

  @Override
  public void createFederationExecution(
      String federationExecutionName, URL[] fomModules, URL mimModule)
      throws CouldNotOpenFDD,
          CouldNotOpenMIM,
          DesignatorIsHLAstandardMIM,
          ErrorReadingFDD,
          ErrorReadingMIM,
          FederationExecutionAlreadyExists,
          InconsistentFDD,
          NotConnected,
          RTIinternalError {
    delegate().createFederationExecution(federationExecutionName, fomModules, mimModule);
  }

  @Override
  public void createFederationExecution(
      String federationExecutionName,
      URL[] fomModules,
      URL mimModule,
      String logicalTimeImplementationName)
      throws CouldNotCreateLogicalTimeFactory,
          CouldNotOpenFDD,
          CouldNotOpenMIM,
          DesignatorIsHLAstandardMIM,
          ErrorReadingFDD,
          ErrorReadingMIM,
          FederationExecutionAlreadyExists,
          InconsistentFDD,
          NotConnected,
          RTIinternalError {
    delegate()
        .createFederationExecution(
            federationExecutionName, fomModules, mimModule, logicalTimeImplementationName);
  }

  @Override
  public RegionHandle createRegion(DimensionHandleSet dimensions)
      throws FederateNotExecutionMember,
          InvalidDimensionHandle,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return delegate().createRegion(dimensions);
  }

  @Override
  public void deleteObjectInstance(ObjectInstanceHandle objectHandle, byte[] userSuppliedTag)
      throws DeletePrivilegeNotHeld,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().deleteObjectInstance(objectHandle, userSuppliedTag);
  }

  @Override
  public MessageRetractionReturn deleteObjectInstance(
      ObjectInstanceHandle objectHandle, byte[] userSuppliedTag, LogicalTime theTime)
      throws DeletePrivilegeNotHeld,
          FederateNotExecutionMember,
          InvalidLogicalTime,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return delegate().deleteObjectInstance(objectHandle, userSuppliedTag, theTime);
  }

  @Override
  public void deleteRegion(RegionHandle theRegion)
      throws FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RegionInUseForUpdateOrSubscription,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    delegate().deleteRegion(theRegion);
  }

  @Override
  public void destroyFederationExecution(String federationExecutionName)
      throws FederatesCurrentlyJoined,
          FederationExecutionDoesNotExist,
          NotConnected,
          RTIinternalError {
    delegate().destroyFederationExecution(federationExecutionName);
  }

  @Override
  public void disableAsynchronousDelivery()
      throws AsynchronousDeliveryAlreadyDisabled,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().disableAsynchronousDelivery();
  }

  @Override
  public void disableAttributeRelevanceAdvisorySwitch()
      throws AttributeRelevanceAdvisorySwitchIsOff,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().disableAttributeRelevanceAdvisorySwitch();
  }

  @Override
  public void disableAttributeScopeAdvisorySwitch()
      throws AttributeScopeAdvisorySwitchIsOff,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().disableAttributeScopeAdvisorySwitch();
  }

  @Override
  public void disableCallbacks() throws RTIinternalError, RestoreInProgress, SaveInProgress {
    delegate().disableCallbacks();
  }

  @Override
  public void disableInteractionRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember,
          InteractionRelevanceAdvisorySwitchIsOff,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().disableInteractionRelevanceAdvisorySwitch();
  }

  @Override
  public void disableObjectClassRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassRelevanceAdvisorySwitchIsOff,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().disableObjectClassRelevanceAdvisorySwitch();
  }

  @Override
  public void disableTimeConstrained()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeConstrainedIsNotEnabled {
    delegate().disableTimeConstrained();
  }

  @Override
  public void disableTimeRegulation()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled {
    delegate().disableTimeRegulation();
  }

  @Override
  public void disconnect()
      throws CallNotAllowedFromWithinCallback, FederateIsExecutionMember, RTIinternalError {
    delegate().disconnect();
  }

  @Override
  public void enableAsynchronousDelivery()
      throws AsynchronousDeliveryAlreadyEnabled,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().enableAsynchronousDelivery();
  }

  @Override
  public void enableAttributeRelevanceAdvisorySwitch()
      throws AttributeRelevanceAdvisorySwitchIsOn,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().enableAttributeRelevanceAdvisorySwitch();
  }

  @Override
  public void enableAttributeScopeAdvisorySwitch()
      throws AttributeScopeAdvisorySwitchIsOn,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().enableAttributeScopeAdvisorySwitch();
  }

  @Override
  public void enableCallbacks() throws RTIinternalError, RestoreInProgress, SaveInProgress {
    delegate().enableCallbacks();
  }

  @Override
  public void enableInteractionRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember,
          InteractionRelevanceAdvisorySwitchIsOn,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().enableInteractionRelevanceAdvisorySwitch();
  }

  @Override
  public void enableObjectClassRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassRelevanceAdvisorySwitchIsOn,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().enableObjectClassRelevanceAdvisorySwitch();
  }

  @Override
  public void enableTimeConstrained()
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RestoreInProgress,
          SaveInProgress,
          TimeConstrainedAlreadyEnabled {
    delegate().enableTimeConstrained();
  }

  @Override
  public void enableTimeRegulation(LogicalTimeInterval theLookahead)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLookahead,
          NotConnected,
          RTIinternalError,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationAlreadyEnabled {
    delegate().enableTimeRegulation(theLookahead);
  }

  @Override
  public boolean evokeCallback(double approximateMinimumTimeInSeconds)
      throws CallNotAllowedFromWithinCallback, RTIinternalError {
    return delegate().evokeCallback(approximateMinimumTimeInSeconds);
  }

  @Override
  public boolean evokeMultipleCallbacks(
      double approximateMinimumTimeInSeconds, double approximateMaximumTimeInSeconds)
      throws CallNotAllowedFromWithinCallback, RTIinternalError {
    return delegate()
        .evokeMultipleCallbacks(approximateMinimumTimeInSeconds, approximateMaximumTimeInSeconds);
  }

  @Override
  public void federateRestoreComplete()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreNotRequested,
          SaveInProgress {
    delegate().federateRestoreComplete();
  }

  @Override
  public void federateRestoreNotComplete()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreNotRequested,
          SaveInProgress {
    delegate().federateRestoreNotComplete();
  }

  @Override
  public void federateSaveBegun()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveNotInitiated {
    delegate().federateSaveBegun();
  }

  @Override
  public void federateSaveComplete()
      throws FederateHasNotBegunSave,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress {
    delegate().federateSaveComplete();
  }

  @Override
  public void federateSaveNotComplete()
      throws FederateHasNotBegunSave,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress {
    delegate().federateSaveNotComplete();
  }

  @Override
  public void flushQueueRequest(LogicalTime theTime)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress {
    delegate().flushQueueRequest(theTime);
  }

  @Override
  public AttributeHandle getAttributeHandle(ObjectClassHandle whichClass, String theName)
      throws FederateNotExecutionMember,
          InvalidObjectClassHandle,
          NameNotFound,
          NotConnected,
          RTIinternalError {
    return delegate().getAttributeHandle(whichClass, theName);
  }

  @Override
  public AttributeHandleFactory getAttributeHandleFactory()
      throws FederateNotExecutionMember, NotConnected {
    return delegate().getAttributeHandleFactory();
  }

  @Override
  public AttributeHandleSetFactory getAttributeHandleSetFactory()
      throws FederateNotExecutionMember, NotConnected {
    return delegate().getAttributeHandleSetFactory();
  }

  @Override
  public AttributeHandleValueMapFactory getAttributeHandleValueMapFactory()
      throws FederateNotExecutionMember, NotConnected {
    return delegate().getAttributeHandleValueMapFactory();
  }

  @Override
  public String getAttributeName(ObjectClassHandle whichClass, AttributeHandle theHandle)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidAttributeHandle,
          InvalidObjectClassHandle,
          NotConnected,
          RTIinternalError {
    return delegate().getAttributeName(whichClass, theHandle);
  }

  @Override
  public AttributeSetRegionSetPairListFactory getAttributeSetRegionSetPairListFactory()
      throws FederateNotExecutionMember, NotConnected {
    return delegate().getAttributeSetRegionSetPairListFactory();
  }

  @Override
  public ResignAction getAutomaticResignDirective()
      throws FederateNotExecutionMember, NotConnected, RTIinternalError {
    return delegate().getAutomaticResignDirective();
  }

  @Override
  public DimensionHandleSet getAvailableDimensionsForClassAttribute(
      ObjectClassHandle whichClass, AttributeHandle theHandle)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidAttributeHandle,
          InvalidObjectClassHandle,
          NotConnected,
          RTIinternalError {
    return delegate().getAvailableDimensionsForClassAttribute(whichClass, theHandle);
  }

  @Override
  public DimensionHandleSet getAvailableDimensionsForInteractionClass(
      InteractionClassHandle theHandle)
      throws FederateNotExecutionMember,
          InvalidInteractionClassHandle,
          NotConnected,
          RTIinternalError {
    return delegate().getAvailableDimensionsForInteractionClass(theHandle);
  }

  @Override
  public DimensionHandle getDimensionHandle(String theName)
      throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError {
    return delegate().getDimensionHandle(theName);
  }

  @Override
  public DimensionHandleFactory getDimensionHandleFactory()
      throws FederateNotExecutionMember, NotConnected {
    return delegate().getDimensionHandleFactory();
  }

  @Override
  public DimensionHandleSet getDimensionHandleSet(RegionHandle region)
      throws FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return delegate().getDimensionHandleSet(region);
  }

  @Override
  public DimensionHandleSetFactory getDimensionHandleSetFactory()
      throws FederateNotExecutionMember, NotConnected {
    return delegate().getDimensionHandleSetFactory();
  }

  @Override
  public String getDimensionName(DimensionHandle theHandle)
      throws FederateNotExecutionMember, InvalidDimensionHandle, NotConnected, RTIinternalError {
    return delegate().getDimensionName(theHandle);
  }

  @Override
  public long getDimensionUpperBound(DimensionHandle theHandle)
      throws FederateNotExecutionMember, InvalidDimensionHandle, NotConnected, RTIinternalError {
    return delegate().getDimensionUpperBound(theHandle);
  }

  @Override
  public FederateHandle getFederateHandle(String theName)
      throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError {
    return delegate().getFederateHandle(theName);
  }

  @Override
  public FederateHandleFactory getFederateHandleFactory()
      throws FederateNotExecutionMember, NotConnected {
    return delegate().getFederateHandleFactory();
  }

  @Override
  public FederateHandleSetFactory getFederateHandleSetFactory()
      throws FederateNotExecutionMember, NotConnected {
    return delegate().getFederateHandleSetFactory();
  }

  @Override
  public String getFederateName(FederateHandle theHandle)
      throws FederateHandleNotKnown,
          FederateNotExecutionMember,
          InvalidFederateHandle,
          NotConnected,
          RTIinternalError {
    return delegate().getFederateName(theHandle);
  }

  @Override
  public String getHLAversion() {
    return delegate().getHLAversion();
  }

  @Override
  public InteractionClassHandle getInteractionClassHandle(String theName)
      throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError {
    return delegate().getInteractionClassHandle(theName);
  }

  @Override
  public InteractionClassHandleFactory getInteractionClassHandleFactory()
      throws FederateNotExecutionMember, NotConnected {
    return delegate().getInteractionClassHandleFactory();
  }

  @Override
  public String getInteractionClassName(InteractionClassHandle theHandle)
      throws FederateNotExecutionMember,
          InvalidInteractionClassHandle,
          NotConnected,
          RTIinternalError {
    return delegate().getInteractionClassName(theHandle);
  }

  @Override
  public ObjectClassHandle getKnownObjectClassHandle(ObjectInstanceHandle theObject)
      throws FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown, RTIinternalError {
    return delegate().getKnownObjectClassHandle(theObject);
  }

  @Override
  public ObjectClassHandle getObjectClassHandle(String theName)
      throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError {
    return delegate().getObjectClassHandle(theName);
  }

  @Override
  public ObjectClassHandleFactory getObjectClassHandleFactory()
      throws FederateNotExecutionMember, NotConnected {
    return delegate().getObjectClassHandleFactory();
  }

  @Override
  public String getObjectClassName(ObjectClassHandle theHandle)
      throws FederateNotExecutionMember, InvalidObjectClassHandle, NotConnected, RTIinternalError {
    return delegate().getObjectClassName(theHandle);
  }

  @Override
  public ObjectInstanceHandle getObjectInstanceHandle(String theName)
      throws FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown, RTIinternalError {
    return delegate().getObjectInstanceHandle(theName);
  }

  @Override
  public ObjectInstanceHandleFactory getObjectInstanceHandleFactory()
      throws FederateNotExecutionMember, NotConnected {
    return delegate().getObjectInstanceHandleFactory();
  }

  @Override
  public String getObjectInstanceName(ObjectInstanceHandle theHandle)
      throws FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown, RTIinternalError {
    return delegate().getObjectInstanceName(theHandle);
  }

  @Override
  public String getOrderName(OrderType theType)
      throws FederateNotExecutionMember, InvalidOrderType, NotConnected, RTIinternalError {
    return delegate().getOrderName(theType);
  }

  @Override
  public OrderType getOrderType(String theName)
      throws FederateNotExecutionMember, InvalidOrderName, NotConnected, RTIinternalError {
    return delegate().getOrderType(theName);
  }

  @Override
  public ParameterHandle getParameterHandle(InteractionClassHandle whichClass, String theName)
      throws FederateNotExecutionMember,
          InvalidInteractionClassHandle,
          NameNotFound,
          NotConnected,
          RTIinternalError {
    return delegate().getParameterHandle(whichClass, theName);
  }

  @Override
  public ParameterHandleFactory getParameterHandleFactory()
      throws FederateNotExecutionMember, NotConnected {
    return delegate().getParameterHandleFactory();
  }

  @Override
  public ParameterHandleValueMapFactory getParameterHandleValueMapFactory()
      throws FederateNotExecutionMember, NotConnected {
    return delegate().getParameterHandleValueMapFactory();
  }

  @Override
  public String getParameterName(InteractionClassHandle whichClass, ParameterHandle theHandle)
      throws FederateNotExecutionMember,
          InteractionParameterNotDefined,
          InvalidInteractionClassHandle,
          InvalidParameterHandle,
          NotConnected,
          RTIinternalError {
    return delegate().getParameterName(whichClass, theHandle);
  }

  @Override
  public RangeBounds getRangeBounds(RegionHandle region, DimensionHandle dimension)
      throws FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RegionDoesNotContainSpecifiedDimension,
          RestoreInProgress,
          SaveInProgress {
    return delegate().getRangeBounds(region, dimension);
  }

  @Override
  public RegionHandleSetFactory getRegionHandleSetFactory()
      throws FederateNotExecutionMember, NotConnected {
    return delegate().getRegionHandleSetFactory();
  }

  @Override
  public LogicalTimeFactory getTimeFactory() throws FederateNotExecutionMember, NotConnected {
    return delegate().getTimeFactory();
  }

  @Override
  public TransportationTypeHandle getTransportationTypeHandle(String theName)
      throws FederateNotExecutionMember, InvalidTransportationName, NotConnected, RTIinternalError {
    return delegate().getTransportationTypeHandle(theName);
  }

  @Override
  public TransportationTypeHandleFactory getTransportationTypeHandleFactory()
      throws FederateNotExecutionMember, NotConnected {
    return delegate().getTransportationTypeHandleFactory();
  }

  @Override
  public String getTransportationTypeName(TransportationTypeHandle theHandle)
      throws FederateNotExecutionMember, InvalidTransportationType, NotConnected, RTIinternalError {
    return delegate().getTransportationTypeName(theHandle);
  }

  @Override
  public double getUpdateRateValue(String updateRateDesignator)
      throws FederateNotExecutionMember,
          InvalidUpdateRateDesignator,
          NotConnected,
          RTIinternalError {
    return delegate().getUpdateRateValue(updateRateDesignator);
  }

  @Override
  public double getUpdateRateValueForAttribute(
      ObjectInstanceHandle theObject, AttributeHandle theAttribute)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError {
    return delegate().getUpdateRateValueForAttribute(theObject, theAttribute);
  }

  @Override
  public boolean isAttributeOwnedByFederate(
      ObjectInstanceHandle theObject, AttributeHandle theAttribute)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return delegate().isAttributeOwnedByFederate(theObject, theAttribute);
  }

  @Override
  public FederateHandle joinFederationExecution(String federateType, String federationExecutionName)
      throws CallNotAllowedFromWithinCallback,
          CouldNotCreateLogicalTimeFactory,
          FederateAlreadyExecutionMember,
          FederationExecutionDoesNotExist,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return delegate().joinFederationExecution(federateType, federationExecutionName);
  }

  @Override
  public FederateHandle joinFederationExecution(
      String federateName, String federateType, String federationExecutionName)
      throws CallNotAllowedFromWithinCallback,
          CouldNotCreateLogicalTimeFactory,
          FederateAlreadyExecutionMember,
          FederateNameAlreadyInUse,
          FederationExecutionDoesNotExist,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return delegate().joinFederationExecution(federateName, federateType, federationExecutionName);
  }

  @Override
  public FederateHandle joinFederationExecution(
      String federateName,
      String federateType,
      String federationExecutionName,
      URL[] additionalFomModules)
      throws CallNotAllowedFromWithinCallback,
          CouldNotCreateLogicalTimeFactory,
          CouldNotOpenFDD,
          ErrorReadingFDD,
          FederateAlreadyExecutionMember,
          FederateNameAlreadyInUse,
          FederationExecutionDoesNotExist,
          InconsistentFDD,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return delegate()
        .joinFederationExecution(
            federateName, federateType, federationExecutionName, additionalFomModules);
  }

  @Override
  public FederateHandle joinFederationExecution(
      String federateType, String federationExecutionName, URL[] additionalFomModules)
      throws CallNotAllowedFromWithinCallback,
          CouldNotCreateLogicalTimeFactory,
          CouldNotOpenFDD,
          ErrorReadingFDD,
          FederateAlreadyExecutionMember,
          FederationExecutionDoesNotExist,
          InconsistentFDD,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return delegate()
        .joinFederationExecution(federateType, federationExecutionName, additionalFomModules);
  }

  @Override
  public void listFederationExecutions() throws NotConnected, RTIinternalError {
    delegate().listFederationExecutions();
  }

  @Override
  public void localDeleteObjectInstance(ObjectInstanceHandle objectHandle)
      throws FederateNotExecutionMember,
          FederateOwnsAttributes,
          NotConnected,
          ObjectInstanceNotKnown,
          OwnershipAcquisitionPending,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().localDeleteObjectInstance(objectHandle);
  }

  @Override
  public void modifyLookahead(LogicalTimeInterval theLookahead)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLookahead,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled {
    delegate().modifyLookahead(theLookahead);
  }

  @Override
  public void negotiatedAttributeOwnershipDivestiture(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, byte[] userSuppliedTag)
      throws AttributeAlreadyBeingDivested,
          AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().negotiatedAttributeOwnershipDivestiture(theObject, theAttributes, userSuppliedTag);
  }

  @Override
  public void nextMessageRequest(LogicalTime theTime)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress {
    delegate().nextMessageRequest(theTime);
  }

  @Override
  public void nextMessageRequestAvailable(LogicalTime theTime)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress {
    delegate().nextMessageRequestAvailable(theTime);
  }

  @Override
  public long normalizeFederateHandle(FederateHandle federateHandle)
      throws FederateNotExecutionMember, InvalidFederateHandle, NotConnected, RTIinternalError {
    return delegate().normalizeFederateHandle(federateHandle);
  }

  @Override
  public long normalizeServiceGroup(ServiceGroup group)
      throws FederateNotExecutionMember, InvalidServiceGroup, NotConnected, RTIinternalError {
    return delegate().normalizeServiceGroup(group);
  }

  @Override
  public void publishInteractionClass(InteractionClassHandle theInteraction)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().publishInteractionClass(theInteraction);
  }

  @Override
  public void publishObjectClassAttributes(
      ObjectClassHandle theClass, AttributeHandleSet attributeList)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().publishObjectClassAttributes(theClass, attributeList);
  }

  @Override
  public void queryAttributeOwnership(ObjectInstanceHandle theObject, AttributeHandle theAttribute)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().queryAttributeOwnership(theObject, theAttribute);
  }

  @Override
  public void queryAttributeTransportationType(
      ObjectInstanceHandle theObject, AttributeHandle theAttribute)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().queryAttributeTransportationType(theObject, theAttribute);
  }

  @Override
  public void queryFederationRestoreStatus()
      throws FederateNotExecutionMember, NotConnected, RTIinternalError, SaveInProgress {
    delegate().queryFederationRestoreStatus();
  }

  @Override
  public void queryFederationSaveStatus()
      throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress {
    delegate().queryFederationSaveStatus();
  }

  @Override
  public TimeQueryReturn queryGALT()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return delegate().queryGALT();
  }

  @Override
  public void queryInteractionTransportationType(
      FederateHandle theFederate, InteractionClassHandle theInteraction)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().queryInteractionTransportationType(theFederate, theInteraction);
  }

  @Override
  public TimeQueryReturn queryLITS()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return delegate().queryLITS();
  }

  @Override
  public LogicalTime queryLogicalTime()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return delegate().queryLogicalTime();
  }

  @Override
  public LogicalTimeInterval queryLookahead()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled {
    return delegate().queryLookahead();
  }

  @Override
  public void registerFederationSynchronizationPoint(
      String synchronizationPointLabel, byte[] userSuppliedTag)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().registerFederationSynchronizationPoint(synchronizationPointLabel, userSuppliedTag);
  }

  @Override
  public void registerFederationSynchronizationPoint(
      String synchronizationPointLabel,
      byte[] userSuppliedTag,
      FederateHandleSet synchronizationSet)
      throws FederateNotExecutionMember,
          InvalidFederateHandle,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate()
        .registerFederationSynchronizationPoint(
            synchronizationPointLabel, userSuppliedTag, synchronizationSet);
  }

  @Override
  public ObjectInstanceHandle registerObjectInstance(ObjectClassHandle theClass)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return delegate().registerObjectInstance(theClass);
  }

  @Override
  public ObjectInstanceHandle registerObjectInstance(
      ObjectClassHandle theClass, String theObjectName)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          ObjectInstanceNameInUse,
          ObjectInstanceNameNotReserved,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return delegate().registerObjectInstance(theClass, theObjectName);
  }

  @Override
  public ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle theClass, AttributeSetRegionSetPairList attributesAndRegions)
      throws AttributeNotDefined,
          AttributeNotPublished,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    return delegate().registerObjectInstanceWithRegions(theClass, attributesAndRegions);
  }

  @Override
  public ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle theClass,
      AttributeSetRegionSetPairList attributesAndRegions,
      String theObject)
      throws AttributeNotDefined,
          AttributeNotPublished,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          ObjectInstanceNameInUse,
          ObjectInstanceNameNotReserved,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    return delegate().registerObjectInstanceWithRegions(theClass, attributesAndRegions, theObject);
  }

  @Override
  public void releaseMultipleObjectInstanceName(Set<String> theObjectNames)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNameNotReserved,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().releaseMultipleObjectInstanceName(theObjectNames);
  }

  @Override
  public void releaseObjectInstanceName(String theObjectInstanceName)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNameNotReserved,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().releaseObjectInstanceName(theObjectInstanceName);
  }

  @Override
  public void requestAttributeTransportationTypeChange(
      ObjectInstanceHandle theObject,
      AttributeHandleSet theAttributes,
      TransportationTypeHandle theType)
      throws AttributeAlreadyBeingChanged,
          AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          InvalidTransportationType,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().requestAttributeTransportationTypeChange(theObject, theAttributes, theType);
  }

  @Override
  public void requestAttributeValueUpdate(
      ObjectClassHandle theClass, AttributeHandleSet theAttributes, byte[] userSuppliedTag)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().requestAttributeValueUpdate(theClass, theAttributes, userSuppliedTag);
  }

  @Override
  public void requestAttributeValueUpdate(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, byte[] userSuppliedTag)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().requestAttributeValueUpdate(theObject, theAttributes, userSuppliedTag);
  }

  @Override
  public void requestAttributeValueUpdateWithRegions(
      ObjectClassHandle theClass,
      AttributeSetRegionSetPairList attributesAndRegions,
      byte[] userSuppliedTag)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    delegate()
        .requestAttributeValueUpdateWithRegions(theClass, attributesAndRegions, userSuppliedTag);
  }

  @Override
  public void requestFederationRestore(String label)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().requestFederationRestore(label);
  }

  @Override
  public void requestFederationSave(String label)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().requestFederationSave(label);
  }

  @Override
  public void requestFederationSave(String label, LogicalTime theTime)
      throws FederateNotExecutionMember,
          FederateUnableToUseTime,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().requestFederationSave(label, theTime);
  }

  @Override
  public void requestInteractionTransportationTypeChange(
      InteractionClassHandle theClass, TransportationTypeHandle theType)
      throws FederateNotExecutionMember,
          InteractionClassAlreadyBeingChanged,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InvalidTransportationType,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().requestInteractionTransportationTypeChange(theClass, theType);
  }

  @Override
  public void reserveMultipleObjectInstanceName(Set<String> theObjectNames)
      throws FederateNotExecutionMember,
          IllegalName,
          NameSetWasEmpty,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().reserveMultipleObjectInstanceName(theObjectNames);
  }

  @Override
  public void reserveObjectInstanceName(String theObjectName)
      throws FederateNotExecutionMember,
          IllegalName,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().reserveObjectInstanceName(theObjectName);
  }

  @Override
  public void resignFederationExecution(ResignAction resignAction)
      throws CallNotAllowedFromWithinCallback,
          FederateNotExecutionMember,
          FederateOwnsAttributes,
          InvalidResignAction,
          NotConnected,
          OwnershipAcquisitionPending,
          RTIinternalError {
    delegate().resignFederationExecution(resignAction);
  }

  @Override
  public void retract(MessageRetractionHandle theHandle)
      throws FederateNotExecutionMember,
          InvalidMessageRetractionHandle,
          MessageCanNoLongerBeRetracted,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled {
    delegate().retract(theHandle);
  }

  @Override
  public void sendInteraction(
      InteractionClassHandle theInteraction,
      ParameterHandleValueMap theParameters,
      byte[] userSuppliedTag)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().sendInteraction(theInteraction, theParameters, userSuppliedTag);
  }

  @Override
  public MessageRetractionReturn sendInteraction(
      InteractionClassHandle theInteraction,
      ParameterHandleValueMap theParameters,
      byte[] userSuppliedTag,
      LogicalTime theTime)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          InvalidLogicalTime,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return delegate().sendInteraction(theInteraction, theParameters, userSuppliedTag, theTime);
  }

  @Override
  public void sendInteractionWithRegions(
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
          NotConnected,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    delegate().sendInteractionWithRegions(theInteraction, theParameters, regions, userSuppliedTag);
  }

  @Override
  public MessageRetractionReturn sendInteractionWithRegions(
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
          NotConnected,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    return delegate()
        .sendInteractionWithRegions(
            theInteraction, theParameters, regions, userSuppliedTag, theTime);
  }

  @Override
  public void setAutomaticResignDirective(ResignAction resignAction)
      throws FederateNotExecutionMember, InvalidResignAction, NotConnected, RTIinternalError {
    delegate().setAutomaticResignDirective(resignAction);
  }

  @Override
  public void setRangeBounds(RegionHandle region, DimensionHandle dimension, RangeBounds bounds)
      throws FederateNotExecutionMember,
          InvalidRangeBound,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RegionDoesNotContainSpecifiedDimension,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    delegate().setRangeBounds(region, dimension, bounds);
  }

  @Override
  public void subscribeInteractionClass(InteractionClassHandle theClass)
      throws FederateNotExecutionMember,
          FederateServiceInvocationsAreBeingReportedViaMOM,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().subscribeInteractionClass(theClass);
  }

  @Override
  public void subscribeInteractionClassPassively(InteractionClassHandle theClass)
      throws FederateNotExecutionMember,
          FederateServiceInvocationsAreBeingReportedViaMOM,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().subscribeInteractionClassPassively(theClass);
  }

  @Override
  public void subscribeInteractionClassPassivelyWithRegions(
      InteractionClassHandle theClass, RegionHandleSet regions)
      throws FederateNotExecutionMember,
          FederateServiceInvocationsAreBeingReportedViaMOM,
          InteractionClassNotDefined,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    delegate().subscribeInteractionClassPassivelyWithRegions(theClass, regions);
  }

  @Override
  public void subscribeInteractionClassWithRegions(
      InteractionClassHandle theClass, RegionHandleSet regions)
      throws FederateNotExecutionMember,
          FederateServiceInvocationsAreBeingReportedViaMOM,
          InteractionClassNotDefined,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    delegate().subscribeInteractionClassWithRegions(theClass, regions);
  }

  @Override
  public void subscribeObjectClassAttributes(
      ObjectClassHandle theClass, AttributeHandleSet attributeList)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().subscribeObjectClassAttributes(theClass, attributeList);
  }

  @Override
  public void subscribeObjectClassAttributes(
      ObjectClassHandle theClass, AttributeHandleSet attributeList, String updateRateDesignator)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidUpdateRateDesignator,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().subscribeObjectClassAttributes(theClass, attributeList, updateRateDesignator);
  }

  @Override
  public void subscribeObjectClassAttributesPassively(
      ObjectClassHandle theClass, AttributeHandleSet attributeList)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().subscribeObjectClassAttributesPassively(theClass, attributeList);
  }

  @Override
  public void subscribeObjectClassAttributesPassively(
      ObjectClassHandle theClass, AttributeHandleSet attributeList, String updateRateDesignator)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidUpdateRateDesignator,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate()
        .subscribeObjectClassAttributesPassively(theClass, attributeList, updateRateDesignator);
  }

  @Override
  public void subscribeObjectClassAttributesPassivelyWithRegions(
      ObjectClassHandle theClass, AttributeSetRegionSetPairList attributesAndRegions)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    delegate().subscribeObjectClassAttributesPassivelyWithRegions(theClass, attributesAndRegions);
  }

  @Override
  public void subscribeObjectClassAttributesPassivelyWithRegions(
      ObjectClassHandle theClass,
      AttributeSetRegionSetPairList attributesAndRegions,
      String updateRateDesignator)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          InvalidUpdateRateDesignator,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    delegate()
        .subscribeObjectClassAttributesPassivelyWithRegions(
            theClass, attributesAndRegions, updateRateDesignator);
  }

  @Override
  public void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle theClass, AttributeSetRegionSetPairList attributesAndRegions)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    delegate().subscribeObjectClassAttributesWithRegions(theClass, attributesAndRegions);
  }

  @Override
  public void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle theClass,
      AttributeSetRegionSetPairList attributesAndRegions,
      String updateRateDesignator)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          InvalidUpdateRateDesignator,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    delegate()
        .subscribeObjectClassAttributesWithRegions(
            theClass, attributesAndRegions, updateRateDesignator);
  }

  @Override
  public void synchronizationPointAchieved(String synchronizationPointLabel)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          SynchronizationPointLabelNotAnnounced {
    delegate().synchronizationPointAchieved(synchronizationPointLabel);
  }

  @Override
  public void synchronizationPointAchieved(
      String synchronizationPointLabel, boolean successIndicator)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          SynchronizationPointLabelNotAnnounced {
    delegate().synchronizationPointAchieved(synchronizationPointLabel, successIndicator);
  }

  @Override
  public void timeAdvanceRequest(LogicalTime theTime)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress {
    delegate().timeAdvanceRequest(theTime);
  }

  @Override
  public void timeAdvanceRequestAvailable(LogicalTime theTime)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress {
    delegate().timeAdvanceRequestAvailable(theTime);
  }

  @Override
  public void unassociateRegionsForUpdates(
      ObjectInstanceHandle theObject, AttributeSetRegionSetPairList attributesAndRegions)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    delegate().unassociateRegionsForUpdates(theObject, attributesAndRegions);
  }

  @Override
  public void unconditionalAttributeOwnershipDivestiture(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().unconditionalAttributeOwnershipDivestiture(theObject, theAttributes);
  }

  @Override
  public void unpublishInteractionClass(InteractionClassHandle theInteraction)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().unpublishInteractionClass(theInteraction);
  }

  @Override
  public void unpublishObjectClass(ObjectClassHandle theClass)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          OwnershipAcquisitionPending,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().unpublishObjectClass(theClass);
  }

  @Override
  public void unpublishObjectClassAttributes(
      ObjectClassHandle theClass, AttributeHandleSet attributeList)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          OwnershipAcquisitionPending,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().unpublishObjectClassAttributes(theClass, attributeList);
  }

  @Override
  public void unsubscribeInteractionClass(InteractionClassHandle theClass)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().unsubscribeInteractionClass(theClass);
  }

  @Override
  public void unsubscribeInteractionClassWithRegions(
      InteractionClassHandle theClass, RegionHandleSet regions)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    delegate().unsubscribeInteractionClassWithRegions(theClass, regions);
  }

  @Override
  public void unsubscribeObjectClass(ObjectClassHandle theClass)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().unsubscribeObjectClass(theClass);
  }

  @Override
  public void unsubscribeObjectClassAttributes(
      ObjectClassHandle theClass, AttributeHandleSet attributeList)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().unsubscribeObjectClassAttributes(theClass, attributeList);
  }

  @Override
  public void unsubscribeObjectClassAttributesWithRegions(
      ObjectClassHandle theClass, AttributeSetRegionSetPairList attributesAndRegions)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    delegate().unsubscribeObjectClassAttributesWithRegions(theClass, attributesAndRegions);
  }

  @Override
  public void updateAttributeValues(
      ObjectInstanceHandle theObject, AttributeHandleValueMap theAttributes, byte[] userSuppliedTag)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    delegate().updateAttributeValues(theObject, theAttributes, userSuppliedTag);
  }

  @Override
  public MessageRetractionReturn updateAttributeValues(
      ObjectInstanceHandle theObject,
      AttributeHandleValueMap theAttributes,
      byte[] userSuppliedTag,
      LogicalTime theTime)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          InvalidLogicalTime,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return delegate().updateAttributeValues(theObject, theAttributes, userSuppliedTag, theTime);
  }
}
