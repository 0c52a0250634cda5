package org.tactus.plus.pacing;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateInternalError;
import java.util.function.ToDoubleFunction;
import org.tactus.plus.forwarding.ForwardingFederateAmbassador;

/**
 * Waits inside each callback that moves logical time. Pacing the grant, and not the request, also
 * suits a next-message request, whose time is not known beforehand.
 */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
final class PacedFederate extends ForwardingFederateAmbassador {
  private final Pacer pacer;
  private final ToDoubleFunction<LogicalTime<?, ?>> value;

  PacedFederate(
      FederateAmbassador federate, Pacer pacer, ToDoubleFunction<LogicalTime<?, ?>> value) {
    super(federate);
    this.pacer = pacer;
    this.value = value;
  }

  private void await(LogicalTime<?, ?> time, OrderType order) {
    try {
      if (order == OrderType.TIMESTAMP && !time.isFinal()) {
        pacer.await(value.applyAsDouble(time));
      }
    } catch (InterruptedException e) {
      // The callback is delivered early, and not lost.
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) throws FederateInternalError {
    await(time, OrderType.TIMESTAMP);
    super.timeAdvanceGrant(time);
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
    await(time, order);
    super.reflectAttributeValues(instance, values, tag, sent, transport, time, order, handle, info);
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
    await(time, order);
    super.receiveInteraction(type, values, tag, sent, transport, time, order, handle, info);
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle instance,
      byte[] tag,
      OrderType sent,
      LogicalTime time,
      OrderType order,
      MessageRetractionHandle handle,
      SupplementalRemoveInfo info)
      throws FederateInternalError {
    await(time, order);
    super.removeObjectInstance(instance, tag, sent, time, order, handle, info);
  }
}
