package org.tactus.plus.sharedstate;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.AttributeHandleValueMapFactory;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.ParameterHandleValueMapFactory;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.delivery.Copies;
import org.tactus.plus.forwarding.Callback;
import org.tactus.plus.forwarding.ForwardingFederateAmbassador;

/** The part of {@link Interceptor} that takes reflections, interactions and removals. */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
abstract class MessageInterceptor extends ForwardingFederateAmbassador {
  /** A message's callback, given copies of its values and its tag. */
  private interface Redelivery<M> {
    void deliver(FederateAmbassador federate, M values, byte[] tag) throws FederateInternalError;
  }

  final Session session;
  private final AttributeHandleValueMapFactory attributeMaps;
  private final ParameterHandleValueMapFactory parameterMaps;

  MessageInterceptor(Session session) throws RTIexception {
    super(new NullFederateAmbassador());
    this.session = session;
    attributeMaps = session.rti.getAttributeHandleValueMapFactory();
    parameterMaps = session.rti.getParameterHandleValueMapFactory();
  }

  @Override
  protected final void forward(Callback callback) {
    session.inbox.add(callback, null);
  }

  /** Returns the time of a message that came in timestamp order, and null for any other. */
  private @Nullable Moment arrived(LogicalTime time, OrderType received) {
    if (received != OrderType.TIMESTAMP) {
      return null;
    }
    session.advancer.messageArrived();
    return new Moment(time);
  }

  /**
   * A shared attribute reaches the federate only as an answer, which is for a time of its choice.
   */
  private void reflected(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap values,
      byte[] tag,
      @Nullable Moment time,
      @Nullable MessageRetractionHandle handle,
      Redelivery<AttributeHandleValueMap> redelivery) {
    List<Variable> shared = session.catalogue.variables(instance, values.keySet());
    if (shared.isEmpty() || shared.size() < values.size()) {
      AttributeHandleValueMap rest = Copies.into(attributeMaps.create(values.size()), values);
      shared.forEach(variable -> rest.remove(variable.attribute()));
      queue(rest, tag, time, handle, redelivery);
    }
  }

  private void received(
      InteractionClassHandle interaction,
      ParameterHandleValueMap values,
      byte[] tag,
      @Nullable Moment time,
      @Nullable MessageRetractionHandle handle,
      Redelivery<ParameterHandleValueMap> redelivery) {
    if (session.channel.is(interaction)) {
      session.guard(() -> session.receive(values));
    } else {
      queue(
          Copies.into(parameterMaps.create(values.size()), values), tag, time, handle, redelivery);
    }
  }

  private <M> void queue(
      M values,
      byte[] tag,
      @Nullable Moment time,
      @Nullable MessageRetractionHandle handle,
      Redelivery<M> redelivery) {
    byte[] tagCopy = Copies.ofTag(tag);
    session.inbox.addMessage(
        federate -> redelivery.deliver(federate, values, tagCopy), time, handle, null);
  }

  private void removed(
      ObjectInstanceHandle instance,
      @Nullable Moment time,
      @Nullable MessageRetractionHandle handle,
      Callback callback) {
    if (session.peers.isMarker(instance)) {
      session.peers.removed(instance);
      return;
    }
    session.custody.ended(instance, time, handle);
    session.watchdog.removed(instance);
    session.inbox.addMessage(
        callback,
        time,
        handle,
        () -> {
          if (time != null && handle != null && session.clock.isFlushing()) {
            session.custody.forgetAt(instance, time, handle);
          } else {
            session.custody.forget(instance);
          }
        });
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      SupplementalReflectInfo info) {
    reflected(
        instance,
        values,
        tag,
        null,
        null,
        (to, v, t) -> to.reflectAttributeValues(instance, v, t, sent, transport, info));
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType order,
      SupplementalReflectInfo info) {
    reflected(
        instance,
        values,
        tag,
        arrived(time, order),
        null,
        (to, v, t) ->
            to.reflectAttributeValues(instance, v, t, sent, transport, time, order, info));
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType order,
      MessageRetractionHandle handle,
      SupplementalReflectInfo info) {
    reflected(
        instance,
        values,
        tag,
        arrived(time, order),
        handle,
        (to, v, t) ->
            to.reflectAttributeValues(instance, v, t, sent, transport, time, order, handle, info));
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      SupplementalReceiveInfo info) {
    received(
        type,
        values,
        tag,
        null,
        null,
        (to, v, t) -> to.receiveInteraction(type, v, t, sent, transport, info));
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType order,
      SupplementalReceiveInfo info) {
    received(
        type,
        values,
        tag,
        arrived(time, order),
        null,
        (to, v, t) -> to.receiveInteraction(type, v, t, sent, transport, time, order, info));
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType order,
      MessageRetractionHandle handle,
      SupplementalReceiveInfo info) {
    received(
        type,
        values,
        tag,
        arrived(time, order),
        handle,
        (to, v, t) ->
            to.receiveInteraction(type, v, t, sent, transport, time, order, handle, info));
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle instance, byte[] tag, OrderType sent, SupplementalRemoveInfo info) {
    byte[] copy = Copies.ofTag(tag);
    removed(instance, null, null, to -> to.removeObjectInstance(instance, copy, sent, info));
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle instance,
      byte[] tag,
      OrderType sent,
      LogicalTime time,
      OrderType order,
      SupplementalRemoveInfo info) {
    byte[] copy = Copies.ofTag(tag);
    removed(
        instance,
        arrived(time, order),
        null,
        to -> to.removeObjectInstance(instance, copy, sent, time, order, info));
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle instance,
      byte[] tag,
      OrderType sent,
      LogicalTime time,
      OrderType order,
      MessageRetractionHandle handle,
      SupplementalRemoveInfo info) {
    byte[] copy = Copies.ofTag(tag);
    removed(
        instance,
        arrived(time, order),
        handle,
        to -> to.removeObjectInstance(instance, copy, sent, time, order, handle, info));
  }
}
