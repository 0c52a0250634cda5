package org.tactus.rti.recording;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.net.URL;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A federate of the regatta, which writes down the callbacks that it gets. */
@SuppressWarnings("rawtypes")
final class Sailor extends NullFederateAmbassador implements AutoCloseable {
  static final String SETTINGS = "transport=memory";

  final RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
  final List<String> timestampOrder = new ArrayList<>();
  final List<String> receiveOrder = new ArrayList<>();
  final InteractionClassHandle signal;
  final ObjectClassHandle yacht;
  TransportationTypeHandle lastTransport;

  private final Set<String> news = new HashSet<>();
  private final Map<ObjectInstanceHandle, String> names = new HashMap<>();
  private final HLAfloat64TimeFactory times;

  Sailor(String name, String federation, URL... modules) throws RTIexception {
    rti.connect(this, CallbackModel.HLA_EVOKED, SETTINGS);
    rti.joinFederationExecution(name, "sailor", federation, modules);
    times = (HLAfloat64TimeFactory) rti.getTimeFactory();
    signal = rti.getInteractionClassHandle("Signal");
    yacht = rti.getObjectClassHandle("Boat.Yacht");
    rti.enableTimeRegulation(times.makeInterval(1));
    await("regulating");
  }

  Sailor publishing() throws RTIexception {
    rti.publishInteractionClass(signal);
    rti.publishObjectClassAttributes(yacht, attributes());
    return this;
  }

  Sailor subscribing() throws RTIexception {
    rti.subscribeInteractionClass(signal);
    rti.subscribeObjectClassAttributes(yacht, attributes());
    rti.enableTimeConstrained();
    await("constrained");
    return this;
  }

  AttributeHandleSet attributes() throws RTIexception {
    AttributeHandleSet set = rti.getAttributeHandleSetFactory().create();
    set.add(rti.getAttributeHandle(yacht, "Leg"));
    set.add(rti.getAttributeHandle(yacht, "Sails"));
    return set;
  }

  void await(String what) throws RTIexception {
    long startNs = System.nanoTime();
    while (!news.remove(what)) {
      assertThat(Duration.ofNanos(System.nanoTime() - startNs))
          .as("the wait for " + what)
          .isLessThan(Duration.ofSeconds(60));
      rti.evokeCallback(0.05);
    }
  }

  void achieve(String label) throws RTIexception {
    await("announced " + label);
    rti.synchronizationPointAchieved(label);
  }

  void synchronize(String label) throws RTIexception {
    achieve(label);
    await("synchronized " + label);
  }

  void advance(double time) throws RTIexception {
    rti.timeAdvanceRequest(at(time));
    await("granted");
  }

  HLAfloat64Time at(double time) {
    return times.makeTime(time);
  }

  ObjectInstanceHandle launch(String name) throws RTIexception {
    rti.reserveObjectInstanceName(name);
    await("reserved");
    return rti.registerObjectInstance(yacht, name);
  }

  AttributeHandleValueMap value(String attribute, int value) throws RTIexception {
    AttributeHandleValueMap values = rti.getAttributeHandleValueMapFactory().create(1);
    values.put(
        rti.getAttributeHandle(yacht, attribute), ByteBuffer.allocate(4).putInt(value).array());
    return values;
  }

  MessageRetractionHandle hoist(int flag, double time) throws RTIexception {
    ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(1);
    values.put(rti.getParameterHandle(signal, "Flag"), ByteBuffer.allocate(4).putInt(flag).array());
    return rti.sendInteraction(signal, values, new byte[] {7}, at(time)).handle;
  }

  private void heard(
      String what, Map<?, byte[]> values, byte[] tag, OrderType order, LogicalTime time) {
    List<Integer> numbers =
        values.values().stream().map(bytes -> ByteBuffer.wrap(bytes).getInt()).toList();
    (order == OrderType.TIMESTAMP ? timestampOrder : receiveOrder)
        .add(
            what
                + " "
                + numbers
                + (tag.length == 0 ? "" : " tag " + tag[0])
                + (time == null ? "" : " at " + ((HLAfloat64Time) time).getValue()));
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle instance, ObjectClassHandle type, String name) {
    names.put(instance, name);
    receiveOrder.add("discover " + name);
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle instance, ObjectClassHandle type, String name, FederateHandle producer) {
    discoverObjectInstance(instance, type, name);
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      SupplementalReflectInfo info) {
    heard(names.get(instance), values, tag, OrderType.RECEIVE, null);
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
      MessageRetractionHandle id,
      SupplementalReflectInfo info) {
    lastTransport = transport;
    heard(names.get(instance), values, tag, received, time);
  }

  @Override
  public void confirmAttributeTransportationTypeChange(
      ObjectInstanceHandle instance,
      AttributeHandleSet attributes,
      TransportationTypeHandle transport) {
    news.add("confirmed");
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
      SupplementalReceiveInfo info) {
    heard("signal", values, tag, received, time);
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
      MessageRetractionHandle id,
      SupplementalReceiveInfo info) {
    heard("signal", values, tag, received, time);
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle instance, byte[] tag, OrderType sent, SupplementalRemoveInfo info) {
    heard("remove " + names.get(instance), Map.of(), tag, OrderType.RECEIVE, null);
    news.add("removed");
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle instance,
      byte[] tag,
      OrderType sent,
      LogicalTime time,
      OrderType received,
      MessageRetractionHandle id,
      SupplementalRemoveInfo info) {
    heard("remove " + names.get(instance), Map.of(), tag, received, time);
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) {
    timestampOrder.add("grant " + ((HLAfloat64Time) time).getValue());
    news.add("granted");
  }

  @Override
  public void timeRegulationEnabled(LogicalTime time) {
    news.add("regulating");
  }

  @Override
  public void timeConstrainedEnabled(LogicalTime time) {
    news.add("constrained");
  }

  @Override
  public void objectInstanceNameReservationSucceeded(String name) {
    news.add("reserved");
  }

  @Override
  public void announceSynchronizationPoint(String label, byte[] tag) {
    news.add("announced " + label);
  }

  @Override
  public void federationSynchronized(String label, FederateHandleSet failed) {
    news.add("synchronized " + label);
  }

  @Override
  public void initiateFederateSave(String label) {
    news.add("saving");
  }

  @Override
  public void federationSaved() {
    news.add("saved");
  }

  @Override
  public void close() throws RTIexception {
    rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
    rti.disconnect();
  }
}
