package org.tactus.plus.sharedstate;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidObjectClassHandle;
import hla.rti1516e.exceptions.InvalidRegion;
import hla.rti1516e.exceptions.InvalidRegionContext;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RegionNotCreatedByThisFederate;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import java.util.Collection;
import java.util.List;
import org.tactus.plus.sharedstate.Catalogue.Instance;
import org.tactus.plus.sharedstate.Catalogue.SharedClass;

/**
 * An ambassador with shared state. Federates get one through {@code RtiPlus.wrap}.
 *
 * <p>This class has the reads. Each of its superclasses has one other group of services.
 */
public final class SharedStateAmbassador extends WriteServices {
  /** Wraps an ambassador that is not yet connected. */
  public SharedStateAmbassador(RTIambassador rti, SharedStateOptions options) {
    super(rti, options);
  }

  /** Returns the counters of the current join, or of the last. */
  public SharedStateCounters counters() {
    return mailbox.counters();
  }

  /** Reads shared attributes of an instance at a time. */
  public void read(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, LogicalTime<?, ?> time)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidLogicalTime,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError {
    synchronized (mailbox) {
      Session session = joined();
      Moment at = session.clock.check(time);
      requireShared(session, instance, attributes);
      requireLockStep(session);
      open(session, instance, session.catalogue.variables(instance, attributes), at);
    }
  }

  /** Reads shared attributes at a time, of every known instance of a class that others own. */
  public void read(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, LogicalTime<?, ?> time)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidLogicalTime,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError {
    synchronized (mailbox) {
      Session session = joined();
      Moment at = session.clock.check(time);
      SharedClass shared = sharedClass(session, objectClass);
      for (AttributeHandle attribute : attributes) {
        if (!shared.attributes().containsKey(attribute)) {
          throw notShared(objectClass, attribute);
        }
      }
      requireLockStep(session);
      openAll(session, shared, attributes, at);
    }
  }

  @Override
  public void requestAttributeValueUpdate(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, byte[] tag)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    synchronized (mailbox) {
      Session session = joined();
      List<Variable> variables = session.catalogue.variables(instance, attributes);
      if (variables.isEmpty()) {
        super.requestAttributeValueUpdate(instance, attributes, tag);
        return;
      }
      requireLockStep(session);
      if (variables.size() < attributes.size()) {
        super.requestAttributeValueUpdate(
            instance,
            without(attributes, variables.stream().map(Variable::attribute).toList()),
            tag);
      }
      open(session, instance, variables, session.clock.now());
    }
  }

  @Override
  public void requestAttributeValueUpdate(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, byte[] tag)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    synchronized (mailbox) {
      Session session = joined();
      SharedClass shared = sharedClass(session, objectClass);
      if (attributes == null || !session.catalogue.sharesAnyAtOrBelow(shared, attributes)) {
        super.requestAttributeValueUpdate(objectClass, attributes, tag);
        return;
      }
      requireLockStep(session);
      AttributeHandleSet rest = without(attributes, shared.attributes().keySet());
      if (!rest.isEmpty()) {
        super.requestAttributeValueUpdate(objectClass, rest, tag);
      }
      openAll(session, shared, attributes, session.clock.now());
    }
  }

  @Override
  public void requestAttributeValueUpdateWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs, byte[] tag)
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
    synchronized (mailbox) {
      Session session = joined();
      SharedClass shared = sharedClass(session, objectClass);
      if (pairs != null
          && pairs.stream()
              .anyMatch(pair -> session.catalogue.sharesAnyAtOrBelow(shared, pair.ahset))) {
        throw new SharedStateException(
            "A shared attribute cannot be requested by region; request it by class or by instance");
      }
      super.requestAttributeValueUpdateWithRegions(objectClass, pairs, tag);
    }
  }

  private void open(
      Session session, ObjectInstanceHandle handle, List<Variable> variables, Moment time) {
    Instance instance = session.catalogue.get(handle);
    if (instance != null && !variables.isEmpty()) {
      session.reader.open(instance, variables, time, false);
      settle(session);
    }
  }

  private void openAll(
      Session session, SharedClass shared, AttributeHandleSet attributes, Moment time) {
    for (Instance instance : session.catalogue.instancesOf(shared)) {
      List<Variable> variables =
          session.catalogue.variables(instance.handle(), attributes).stream()
              .filter(variable -> session.owner.get(variable) == null)
              .toList();
      if (!variables.isEmpty()) {
        session.reader.open(instance, variables, time, true);
      }
    }
    settle(session);
  }

  private static void requireLockStep(Session session) throws SharedStateException {
    if (session.advancer.hidesLookahead() && !session.advancer.isInLockStep()) {
      throw new SharedStateException(
          "A pullTSO reader must be both time regulating and time constrained");
    }
  }

  private static SharedClass sharedClass(Session session, ObjectClassHandle objectClass)
      throws ObjectClassNotDefined, SharedStateException {
    try {
      return session.catalogue.sharedClass(objectClass);
    } catch (InvalidObjectClassHandle e) {
      throw new ObjectClassNotDefined(String.valueOf(e.getMessage()), e);
    } catch (RTIexception e) {
      throw new SharedStateException("Could not look up the object class", e);
    }
  }

  private AttributeHandleSet without(
      AttributeHandleSet attributes, Collection<AttributeHandle> shared)
      throws FederateNotExecutionMember, NotConnected {
    AttributeHandleSet rest = getAttributeHandleSetFactory().create();
    rest.addAll(attributes);
    shared.forEach(rest::remove);
    return rest;
  }
}
