package org.tactus.plus.priority;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayDeque;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.delivery.CallbackSource;
import org.tactus.plus.delivery.Copies;
import org.tactus.plus.forwarding.Callback;
import org.tactus.plus.forwarding.ForwardingFederateAmbassador;

/**
 * Gathers what the RTI has ready, up to the first callback that may not be passed, and sorts it.
 */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
final class Sorter extends ForwardingFederateAmbassador implements CallbackSource {
  /** A sender that never pauses must not keep the federate waiting, nor fill its memory. */
  private static final int MOST_GATHERED = 10_000;

  private record Queued(@Nullable LogicalTime<?, ?> time, long arrival, Callback callback) {}

  private final RTIambassador rti;
  private final Runnable onConnectionLost;
  private final Queue<Queued> messages = new PriorityQueue<>(Sorter::compare);
  private final Queue<Callback> behind = new ArrayDeque<>();
  private long arrivals;
  private boolean isDrained;

  Sorter(RTIambassador rti, Runnable onConnectionLost) {
    super(new NullFederateAmbassador());
    this.rti = rti;
    this.onConnectionLost = onConnectionLost;
  }

  @SuppressWarnings("unchecked") // A federation has one time type.
  private static int compare(Queued one, Queued other) {
    int order =
        one.time() == null || other.time() == null
            ? Boolean.compare(one.time() != null, other.time() != null)
            : ((Comparable) one.time()).compareTo(other.time());
    return order != 0 ? order : Long.compare(one.arrival(), other.arrival());
  }

  synchronized void clear() {
    messages.clear();
    behind.clear();
  }

  @Override
  public FederateAmbassador receiver() {
    return this;
  }

  @Override
  protected synchronized void forward(Callback callback) {
    behind.add(callback);
  }

  private synchronized void add(
      @Nullable LogicalTime<?, ?> time, OrderType received, Callback callback) {
    if (received == OrderType.RECEIVE && behind.isEmpty()) {
      messages.add(new Queued(time, arrivals++, callback));
      isDrained = false;
    } else {
      behind.add(callback);
    }
  }

  @Override
  public synchronized boolean isReady() {
    return !messages.isEmpty() || !behind.isEmpty();
  }

  @Override
  public synchronized @Nullable Callback take() {
    if (messages.isEmpty()) {
      return behind.poll();
    }
    if (!isDrained && behind.isEmpty() && messages.size() < MOST_GATHERED) {
      return null;
    }
    isDrained = false;
    return messages.remove().callback();
  }

  @Override
  public synchronized long beforeEvoke() {
    return messages.isEmpty() ? Long.MAX_VALUE : 0;
  }

  @Override
  public void disconnected() {
    clear();
  }

  @Override
  public synchronized void drained() {
    isDrained = true;
  }

  @Override
  public void connectionLost(String description) {
    forward(
        federate -> {
          onConnectionLost.run();
          federate.connectionLost(description);
        });
  }

  private AttributeHandleValueMap copy(AttributeHandleValueMap values)
      throws FederateInternalError {
    try {
      return Copies.into(rti.getAttributeHandleValueMapFactory().create(values.size()), values);
    } catch (RTIexception e) {
      throw new FederateInternalError("Could not keep a reflection", e);
    }
  }

  private ParameterHandleValueMap copy(ParameterHandleValueMap values)
      throws FederateInternalError {
    try {
      return Copies.into(rti.getParameterHandleValueMapFactory().create(values.size()), values);
    } catch (RTIexception e) {
      throw new FederateInternalError("Could not keep an interaction", e);
    }
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      SupplementalReflectInfo info)
      throws FederateInternalError {
    AttributeHandleValueMap kept = copy(values);
    byte[] keptTag = Copies.ofTag(tag);
    add(
        null,
        OrderType.RECEIVE,
        to -> to.reflectAttributeValues(instance, kept, keptTag, sent, transport, info));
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
      SupplementalReflectInfo info)
      throws FederateInternalError {
    AttributeHandleValueMap kept = copy(values);
    byte[] keptTag = Copies.ofTag(tag);
    add(
        time,
        order,
        to ->
            to.reflectAttributeValues(instance, kept, keptTag, sent, transport, time, order, info));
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
      SupplementalReflectInfo info)
      throws FederateInternalError {
    AttributeHandleValueMap kept = copy(values);
    byte[] keptTag = Copies.ofTag(tag);
    add(
        time,
        order,
        to ->
            to.reflectAttributeValues(
                instance, kept, keptTag, sent, transport, time, order, handle, info));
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
    ParameterHandleValueMap kept = copy(values);
    byte[] keptTag = Copies.ofTag(tag);
    add(
        null,
        OrderType.RECEIVE,
        to -> to.receiveInteraction(type, kept, keptTag, sent, transport, info));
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
      SupplementalReceiveInfo info)
      throws FederateInternalError {
    ParameterHandleValueMap kept = copy(values);
    byte[] keptTag = Copies.ofTag(tag);
    add(
        time,
        order,
        to -> to.receiveInteraction(type, kept, keptTag, sent, transport, time, order, info));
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
      SupplementalReceiveInfo info)
      throws FederateInternalError {
    ParameterHandleValueMap kept = copy(values);
    byte[] keptTag = Copies.ofTag(tag);
    add(
        time,
        order,
        to ->
            to.receiveInteraction(type, kept, keptTag, sent, transport, time, order, handle, info));
  }
}
