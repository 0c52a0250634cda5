package org.tactus.plus.sharedstate;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.AttributeDivestitureWasNotRequested;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.AttributeNotPublished;
import hla.rti1516e.exceptions.DeletePrivilegeNotHeld;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidMessageRetractionHandle;
import hla.rti1516e.exceptions.InvalidRegion;
import hla.rti1516e.exceptions.InvalidRegionContext;
import hla.rti1516e.exceptions.MessageCanNoLongerBeRetracted;
import hla.rti1516e.exceptions.NoAcquisitionPending;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.ObjectInstanceNameInUse;
import hla.rti1516e.exceptions.ObjectInstanceNameNotReserved;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RegionNotCreatedByThisFederate;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import java.util.List;
import java.util.function.Function;
import org.tactus.plus.sharedstate.Message.Segment;

/** The layer of {@link SharedStateAmbassador} for the services that begin or end ownership. */
@SuppressWarnings("rawtypes") // The standard fixes these signatures.
abstract class CustodyServices extends TimeServices {
  CustodyServices(RTIambassador rti, SharedStateOptions options) {
    super(rti, options);
  }

  private ObjectInstanceHandle registered(
      ObjectInstanceHandle instance, ObjectClassHandle objectClass)
      throws FederateNotExecutionMember, NotConnected {
    Session session = joined();
    session.guard(() -> session.custody.registered(instance, objectClass));
    return instance;
  }

  @Override
  public ObjectInstanceHandle registerObjectInstance(ObjectClassHandle objectClass)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    synchronized (mailbox) {
      return registered(super.registerObjectInstance(objectClass), objectClass);
    }
  }

  @Override
  public ObjectInstanceHandle registerObjectInstance(ObjectClassHandle objectClass, String name)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          ObjectInstanceNameInUse,
          ObjectInstanceNameNotReserved,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    synchronized (mailbox) {
      return registered(super.registerObjectInstance(objectClass, name), objectClass);
    }
  }

  @Override
  public ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList regions)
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
    synchronized (mailbox) {
      return registered(super.registerObjectInstanceWithRegions(objectClass, regions), objectClass);
    }
  }

  @Override
  public ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList regions, String name)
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
    synchronized (mailbox) {
      return registered(
          super.registerObjectInstanceWithRegions(objectClass, regions, name), objectClass);
    }
  }

  @Override
  public void deleteObjectInstance(ObjectInstanceHandle instance, byte[] tag)
      throws DeletePrivilegeNotHeld,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    synchronized (mailbox) {
      Session session = joined();
      super.deleteObjectInstance(instance, tag);
      session.custody.ended(instance, null, null);
      session.custody.forget(instance);
      settle(session);
    }
  }

  @Override
  public MessageRetractionReturn deleteObjectInstance(
      ObjectInstanceHandle instance, byte[] tag, LogicalTime time)
      throws DeletePrivilegeNotHeld,
          FederateNotExecutionMember,
          InvalidLogicalTime,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    synchronized (mailbox) {
      Session session = joined();
      MessageRetractionReturn sent = super.deleteObjectInstance(instance, tag, time);
      session.custody.ended(
          instance, new Moment(time), sent.retractionHandleIsValid ? sent.handle : null);
      if (sent.retractionHandleIsValid) {
        session.custody.forgetAt(instance, new Moment(time), sent.handle);
      } else {
        session.custody.forget(instance);
      }
      settle(session);
      return sent;
    }
  }

  @Override
  public void localDeleteObjectInstance(ObjectInstanceHandle instance)
      throws FederateNotExecutionMember,
          FederateOwnsAttributes,
          NotConnected,
          ObjectInstanceNotKnown,
          OwnershipAcquisitionPending,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    synchronized (mailbox) {
      Session session = joined();
      super.localDeleteObjectInstance(instance);
      session.custody.forget(instance);
      settle(session);
    }
  }

  @Override
  public void retract(MessageRetractionHandle handle)
      throws FederateNotExecutionMember,
          InvalidMessageRetractionHandle,
          MessageCanNoLongerBeRetracted,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled {
    synchronized (mailbox) {
      Session session = joined();
      if (session.owner.isFinal(handle)) {
        throw new MessageCanNoLongerBeRetracted(
            "Readers may already have the shared value that this message wrote");
      }
      super.retract(handle);
      session.custody.retracted(handle);
    }
  }

  private List<Segment> offer(Function<Catalogue, List<Variable>> variables)
      throws FederateNotExecutionMember, NotConnected {
    Session session = joined();
    List<Segment> offers = session.custody.offer(variables.apply(session.catalogue));
    session.guard(session::flush);
    return offers;
  }

  private void conclude(List<Segment> offers) {
    Session session = mailbox.session();
    if (session != null) {
      session.custody.conclude(offers);
      settle(session);
    }
  }

  @Override
  public void unconditionalAttributeOwnershipDivestiture(
      ObjectInstanceHandle instance, AttributeHandleSet attributes)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    synchronized (mailbox) {
      List<Segment> offers = offer(known -> known.variables(instance, attributes));
      try {
        super.unconditionalAttributeOwnershipDivestiture(instance, attributes);
      } finally {
        conclude(offers);
      }
    }
  }

  @Override
  public void confirmDivestiture(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, byte[] tag)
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
    synchronized (mailbox) {
      List<Segment> offers = offer(known -> known.variables(instance, attributes));
      try {
        super.confirmDivestiture(instance, attributes, tag);
      } finally {
        conclude(offers);
      }
    }
  }

  @Override
  public AttributeHandleSet attributeOwnershipDivestitureIfWanted(
      ObjectInstanceHandle instance, AttributeHandleSet attributes)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    synchronized (mailbox) {
      List<Segment> offers = offer(known -> known.variables(instance, attributes));
      try {
        return super.attributeOwnershipDivestitureIfWanted(instance, attributes);
      } finally {
        conclude(offers);
      }
    }
  }

  @Override
  public void unpublishObjectClass(ObjectClassHandle objectClass)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          OwnershipAcquisitionPending,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    synchronized (mailbox) {
      List<Segment> offers = offer(known -> known.variablesKnownAt(objectClass, attribute -> true));
      try {
        super.unpublishObjectClass(objectClass);
      } finally {
        conclude(offers);
      }
    }
  }

  @Override
  public void unpublishObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          OwnershipAcquisitionPending,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    synchronized (mailbox) {
      List<Segment> offers =
          offer(
              known ->
                  known.variablesKnownAt(
                      objectClass,
                      attribute -> attributes != null && attributes.contains(attribute)));
      try {
        super.unpublishObjectClassAttributes(objectClass, attributes);
      } finally {
        conclude(offers);
      }
    }
  }
}
