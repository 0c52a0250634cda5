package org.tactus.plus.sharedstate;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.forwarding.Callback;

/** Takes the RTI's callbacks in a session: keeps the wrapper's own, and queues the federate's. */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
final class Interceptor extends MessageInterceptor {
  private static final Logger LOG = System.getLogger(Interceptor.class.getName());

  private final Peers peers;

  Interceptor(Session session) throws RTIexception {
    super(session);
    peers = session.peers;
  }

  private void forwardUnless(boolean isOwn, Callback callback) {
    if (!isOwn) {
      forward(callback);
    }
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) {
    session.advancer.advanceGranted(new Moment(time));
  }

  @Override
  public void timeRegulationEnabled(LogicalTime time) {
    enabled(
        new Moment(time),
        () -> session.clock.regulating = Clock.Switch.ON,
        federate -> federate.timeRegulationEnabled(time));
  }

  @Override
  public void timeConstrainedEnabled(LogicalTime time) {
    enabled(
        new Moment(time),
        () -> session.clock.constrained = Clock.Switch.ON,
        federate -> federate.timeConstrainedEnabled(time));
  }

  private void enabled(Moment time, Runnable turnOn, Callback callback) {
    session.advancer.granted(time);
    session.inbox.add(
        callback,
        () -> {
          turnOn.run();
          session.clock.grant(time, session.inbox.earliestTimestamp());
          session.channel.send(new Message.Progress(false));
        });
  }

  @Override
  public void federationSynchronized(String label, FederateHandleSet failed) {
    session.achievedPoints.remove(label);
    forward(federate -> federate.federationSynchronized(label, failed));
  }

  @Override
  public void requestRetraction(MessageRetractionHandle handle) {
    session.custody.retracted(handle);
    forwardUnless(session.inbox.retract(handle), federate -> federate.requestRetraction(handle));
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle instance, ObjectClassHandle objectClass, String name) {
    discovered(
        instance,
        objectClass,
        name,
        federate -> federate.discoverObjectInstance(instance, objectClass, name));
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle instance,
      ObjectClassHandle objectClass,
      String name,
      FederateHandle producer) {
    discovered(
        instance,
        objectClass,
        name,
        federate -> federate.discoverObjectInstance(instance, objectClass, name, producer));
  }

  private void discovered(
      ObjectInstanceHandle instance,
      ObjectClassHandle objectClass,
      String name,
      Callback callback) {
    if (peers.isMarkerClass(objectClass)) {
      session.guard(() -> peers.discovered(instance));
    } else {
      session.guard(() -> session.custody.discovered(instance, objectClass, name));
      forward(callback);
    }
  }

  @Override
  public void attributeOwnershipAcquisitionNotification(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, byte[] tag) {
    session.catalogue.variables(instance, attributes).forEach(session.custody::acquired);
    forward(
        federate -> federate.attributeOwnershipAcquisitionNotification(instance, attributes, tag));
  }

  @Override
  public void requestAttributeOwnershipAssumption(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, byte[] tag) {
    if (peers.isMarker(instance)) {
      peers.owned(instance, null);
    } else {
      forward(federate -> federate.requestAttributeOwnershipAssumption(instance, attributes, tag));
    }
  }

  @Override
  public void informAttributeOwnership(
      ObjectInstanceHandle instance, AttributeHandle attribute, FederateHandle owner) {
    forwardUnless(
        isOwnReport(instance, attribute, owner, false),
        federate -> federate.informAttributeOwnership(instance, attribute, owner));
  }

  @Override
  public void attributeIsNotOwned(ObjectInstanceHandle instance, AttributeHandle attribute) {
    forwardUnless(
        isOwnReport(instance, attribute, null, false),
        federate -> federate.attributeIsNotOwned(instance, attribute));
  }

  @Override
  public void attributeIsOwnedByRTI(ObjectInstanceHandle instance, AttributeHandle attribute) {
    forwardUnless(
        isOwnReport(instance, attribute, null, true),
        federate -> federate.attributeIsOwnedByRTI(instance, attribute));
  }

  private boolean isOwnReport(
      ObjectInstanceHandle instance,
      AttributeHandle attribute,
      @Nullable FederateHandle owner,
      boolean isOwnedByRti) {
    if (peers.isMarker(instance)) {
      peers.owned(instance, owner);
      return true;
    }
    return session.watchdog.reported(new Variable(instance, attribute), owner, isOwnedByRti);
  }

  @Override
  public void initiateFederateSave(String label) {
    LOG.log(Level.WARNING, "Failing a federation save: " + SharedStateAmbassador.NO_SAVES);
    session.guard(
        () -> {
          session.rti.federateSaveBegun();
          session.rti.federateSaveNotComplete();
        });
  }

  @Override
  public void initiateFederateSave(String label, LogicalTime time) {
    initiateFederateSave(label);
  }

  @Override
  public void initiateFederateRestore(String label, String name, FederateHandle handle) {
    LOG.log(Level.WARNING, "Failing a federation restore: " + SharedStateAmbassador.NO_SAVES);
    session.guard(session.rti::federateRestoreNotComplete);
  }

  @Override
  public void startRegistrationForObjectClass(ObjectClassHandle objectClass) {
    forwardUnless(
        peers.isMarkerClass(objectClass),
        federate -> federate.startRegistrationForObjectClass(objectClass));
  }

  @Override
  public void stopRegistrationForObjectClass(ObjectClassHandle objectClass) {
    forwardUnless(
        peers.isMarkerClass(objectClass),
        federate -> federate.stopRegistrationForObjectClass(objectClass));
  }

  @Override
  public void turnInteractionsOn(InteractionClassHandle interaction) {
    forwardUnless(
        session.channel.is(interaction), federate -> federate.turnInteractionsOn(interaction));
  }

  @Override
  public void turnInteractionsOff(InteractionClassHandle interaction) {
    forwardUnless(
        session.channel.is(interaction), federate -> federate.turnInteractionsOff(interaction));
  }

  @Override
  public void attributesInScope(ObjectInstanceHandle instance, AttributeHandleSet attributes) {
    forwardUnless(
        peers.isMarker(instance), federate -> federate.attributesInScope(instance, attributes));
  }

  @Override
  public void attributesOutOfScope(ObjectInstanceHandle instance, AttributeHandleSet attributes) {
    forwardUnless(
        peers.isMarker(instance), federate -> federate.attributesOutOfScope(instance, attributes));
  }

  @Override
  public void provideAttributeValueUpdate(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, byte[] tag) {
    forwardUnless(
        peers.isMarker(instance),
        federate -> federate.provideAttributeValueUpdate(instance, attributes, tag));
  }

  @Override
  public void turnUpdatesOnForObjectInstance(
      ObjectInstanceHandle instance, AttributeHandleSet attributes) {
    forwardUnless(
        peers.isMarker(instance),
        federate -> federate.turnUpdatesOnForObjectInstance(instance, attributes));
  }

  @Override
  public void turnUpdatesOnForObjectInstance(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, String rate) {
    forwardUnless(
        peers.isMarker(instance),
        federate -> federate.turnUpdatesOnForObjectInstance(instance, attributes, rate));
  }

  @Override
  public void turnUpdatesOffForObjectInstance(
      ObjectInstanceHandle instance, AttributeHandleSet attributes) {
    forwardUnless(
        peers.isMarker(instance),
        federate -> federate.turnUpdatesOffForObjectInstance(instance, attributes));
  }
}
