package org.tactus.plus.rollback;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.SaveFailureReason;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAinteger64Interval;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A federate that notes what it hears, as "tag@time", and is driven from the test's thread. */
@SuppressWarnings("rawtypes")
class Member extends NullFederateAmbassador {
  static final long END = 100;
  static final URL FOM = Member.class.getResource("Ledger.xml");

  transient RTIambassador rti;
  transient boolean waiting;
  transient long now;
  List<String> heard = new ArrayList<>();

  /** Takes each note. */
  void hear(String note) throws RTIexception {
    heard.add(note);
  }

  /** Publishes everything. */
  void declare() throws RTIexception {
    rti.publishInteractionClass(rti.getInteractionClassHandle("Entry"));
    rti.publishInteractionClass(rti.getInteractionClassHandle("Note"));
    rti.publishObjectClassAttributes(account(), attributes("Balance", "Limit", "Label"));
  }

  void subscribe() throws RTIexception {
    rti.subscribeInteractionClass(rti.getInteractionClassHandle("Entry"));
    rti.subscribeInteractionClass(rti.getInteractionClassHandle("Note"));
    rti.subscribeObjectClassAttributes(account(), attributes("Balance", "Limit", "Label"));
  }

  MessageRetractionHandle send(String tag, long time) throws RTIexception {
    return send("Entry", tag, time).handle;
  }

  MessageRetractionReturn send(String type, String tag, long time) throws RTIexception {
    return rti.sendInteraction(
        rti.getInteractionClassHandle(type), noParameters(), bytes(tag), time(time));
  }

  void sendUntimed(String tag) throws RTIexception {
    rti.sendInteraction(rti.getInteractionClassHandle("Entry"), noParameters(), bytes(tag));
  }

  /** Registers an account whose deletion is timestamped. */
  ObjectInstanceHandle register() throws RTIexception {
    ObjectInstanceHandle instance = rti.registerObjectInstance(account());
    rti.changeAttributeOrderType(
        instance, attributes("HLAprivilegeToDeleteObject"), OrderType.TIMESTAMP);
    return instance;
  }

  MessageRetractionHandle update(
      ObjectInstanceHandle instance, String tag, long time, String... names) throws RTIexception {
    AttributeHandleValueMap values = rti.getAttributeHandleValueMapFactory().create(names.length);
    attributes(names).forEach(attribute -> values.put(attribute, bytes(tag)));
    return rti.updateAttributeValues(instance, values, bytes(tag), time(time)).handle;
  }

  MessageRetractionHandle delete(ObjectInstanceHandle instance, String tag, long time)
      throws RTIexception {
    return rti.deleteObjectInstance(instance, bytes(tag), time(time)).handle;
  }

  /** Asks for a time, which raises the federate's bound whether or not it is granted. */
  void advanceTo(long time) throws RTIexception {
    waiting = true;
    rti.timeAdvanceRequest(time(time));
    turn();
  }

  /** Does what can be done without waiting. */
  void turn() throws RTIexception {
    while (rti.evokeCallback(0)) {}
  }

  HLAinteger64Time time(long value) throws RTIexception {
    return ((HLAinteger64TimeFactory) rti.getTimeFactory()).makeTime(value);
  }

  HLAinteger64Interval interval(long value) throws RTIexception {
    return ((HLAinteger64TimeFactory) rti.getTimeFactory()).makeInterval(value);
  }

  ObjectClassHandle account() throws RTIexception {
    return rti.getObjectClassHandle("Account");
  }

  AttributeHandleSet attributes(String... names) throws RTIexception {
    AttributeHandleSet set = rti.getAttributeHandleSetFactory().create();
    for (String name : names) {
      set.add(rti.getAttributeHandle(account(), name));
    }
    return set;
  }

  private ParameterHandleValueMap noParameters() throws RTIexception {
    return rti.getParameterHandleValueMapFactory().create(0);
  }

  private static byte[] bytes(String tag) {
    return tag.getBytes(StandardCharsets.UTF_8);
  }

  private void note(String note) throws FederateInternalError {
    try {
      hear(note);
    } catch (RTIexception e) {
      throw new FederateInternalError(note, e);
    }
  }

  private void note(byte[] tag, LogicalTime time) throws FederateInternalError {
    note(
        new String(tag, StandardCharsets.UTF_8)
            + (time == null ? "" : "@" + ((HLAinteger64Time) time).getValue()));
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) {
    now = ((HLAinteger64Time) time).getValue();
    waiting = false;
  }

  @Override
  public void requestRetraction(MessageRetractionHandle handle) throws FederateInternalError {
    note("retraction");
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle instance, ObjectClassHandle type, String name)
      throws FederateInternalError {
    note("discovery");
  }

  @Override
  public void federationNotSaved(SaveFailureReason reason) throws FederateInternalError {
    note("not saved");
  }

  @Override
  public void initiateFederateSave(String label) throws FederateInternalError {
    note("save");
  }

  @Override
  public void objectInstanceNameReservationSucceeded(String name) throws FederateInternalError {
    note("reserved " + name);
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      SupplementalReceiveInfo info)
      throws FederateInternalError {
    note(tag, null);
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType received,
      SupplementalReceiveInfo info)
      throws FederateInternalError {
    note(tag, time);
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType received,
      MessageRetractionHandle handle,
      SupplementalReceiveInfo info)
      throws FederateInternalError {
    note(tag, time);
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType received,
      MessageRetractionHandle handle,
      SupplementalReflectInfo info)
      throws FederateInternalError {
    note(tag, time);
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle instance,
      byte[] tag,
      OrderType sent,
      LogicalTime time,
      OrderType received,
      MessageRetractionHandle handle,
      SupplementalRemoveInfo info)
      throws FederateInternalError {
    note(tag, time);
  }
}
