package org.tactus.rti.federate.mom;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.OrderType;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayDeque;
import java.util.Queue;
import org.tactus.fom.model.InteractionClass;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.federate.session.Channel;
import org.tactus.rti.federate.session.Inbox;
import org.tactus.rti.mom.Mim;
import org.tactus.rti.mom.MomFailure;
import org.tactus.rti.mom.MomParameters;
import org.tactus.rti.wire.MomMessages.Order;
import org.tactus.rti.wire.Passel;

/**
 * 11.4.1: carries out what managers ask of this federate. An order waits until no service is under
 * way, and then goes through the ambassador, so that it meets every precondition.
 */
public final class Orders {
  private final RTIambassador rti;
  private final Channel channel;
  private final TimeType timeType;
  private final Queue<Order> waiting = new ArrayDeque<>();
  private boolean running;

  public Orders(RTIambassador rti, Channel channel, Inbox inbox, TimeType timeType) {
    this.rti = rti;
    this.channel = channel;
    this.timeType = timeType;
    inbox.onArrival(Order.class, waiting::add);
  }

  /** 11.4.2: whether an interaction of this class may be sent during a save. */
  public static boolean isForSave(InteractionClass type) {
    return isService(type, "HLAfederateSaveBegun") || isService(type, "HLAfederateSaveComplete");
  }

  /** 11.4.2: whether an interaction of this class may be sent during a restore. */
  public static boolean isForRestore(InteractionClass type) {
    return isService(type, "HLAfederateRestoreComplete");
  }

  public boolean areDue() {
    return !waiting.isEmpty() && !running;
  }

  public void run(Facts facts) {
    running = true;
    try {
      for (Order order = waiting.poll(); order != null; order = waiting.poll()) {
        run(order, facts);
      }
    } finally {
      running = false;
    }
  }

  private void run(Order order, Facts facts) {
    String name = Mim.simpleName(order.interaction());
    try {
      if (order.interaction().contains(".HLArequest.")) {
        facts.answer(name).forEach(channel::tell);
      } else {
        invoke(name, new MomParameters(order.parameters(), timeType));
      }
    } catch (MomFailure failure) {
      channel.tell(failure.report(order.interaction()));
    } catch (RTIexception e) {
      channel.tell(MomFailure.ofPrecondition(Reporter.describe(e)).report(order.interaction()));
    }
  }

  private void invoke(String service, MomParameters with) throws MomFailure, RTIexception {
    switch (service) {
      case "HLAsynchronizationPointAchieved" ->
          rti.synchronizationPointAchieved(with.text("HLAlabel"));
      case "HLAfederateSaveBegun" -> rti.federateSaveBegun();
      case "HLAfederateSaveComplete" -> {
        if (with.flag("HLAsuccessIndicator")) {
          rti.federateSaveComplete();
        } else {
          rti.federateSaveNotComplete();
        }
      }
      case "HLAfederateRestoreComplete" -> {
        if (with.flag("HLAsuccessIndicator")) {
          rti.federateRestoreComplete();
        } else {
          rti.federateRestoreNotComplete();
        }
      }
      case "HLApublishObjectClassAttributes" ->
          rti.publishObjectClassAttributes(with.objectClass(), with.attributes());
      case "HLAunpublishObjectClassAttributes" -> {
        if (with.has("HLAattributeList")) {
          rti.unpublishObjectClassAttributes(with.objectClass(), with.attributes());
        } else {
          rti.unpublishObjectClass(with.objectClass());
        }
      }
      case "HLApublishInteractionClass" -> rti.publishInteractionClass(with.interactionClass());
      case "HLAunpublishInteractionClass" -> rti.unpublishInteractionClass(with.interactionClass());
      case "HLAsubscribeObjectClassAttributes" -> {
        if (with.flagOrTrue("HLAactive")) {
          rti.subscribeObjectClassAttributes(with.objectClass(), with.attributes());
        } else {
          rti.subscribeObjectClassAttributesPassively(with.objectClass(), with.attributes());
        }
      }
      case "HLAunsubscribeObjectClassAttributes" -> {
        if (with.has("HLAattributeList")) {
          rti.unsubscribeObjectClassAttributes(with.objectClass(), with.attributes());
        } else {
          rti.unsubscribeObjectClass(with.objectClass());
        }
      }
      case "HLAsubscribeInteractionClass" -> {
        if (with.flagOrTrue("HLAactive")) {
          rti.subscribeInteractionClass(with.interactionClass());
        } else {
          rti.subscribeInteractionClassPassively(with.interactionClass());
        }
      }
      case "HLAunsubscribeInteractionClass" ->
          rti.unsubscribeInteractionClass(with.interactionClass());
      case "HLAdeleteObjectInstance" -> delete(with);
      case "HLAlocalDeleteObjectInstance" -> rti.localDeleteObjectInstance(with.instance());
      case "HLArequestAttributeTransportationTypeChange" ->
          rti.requestAttributeTransportationTypeChange(
              with.instance(), with.attributes(), transportation(with));
      case "HLArequestInteractionTransportationTypeChange" ->
          rti.requestInteractionTransportationTypeChange(
              with.interactionClass(), transportation(with));
      case "HLAunconditionalAttributeOwnershipDivestiture" ->
          rti.unconditionalAttributeOwnershipDivestiture(with.instance(), with.attributes());
      case "HLAenableTimeRegulation" -> rti.enableTimeRegulation(with.lookahead());
      case "HLAdisableTimeRegulation" -> rti.disableTimeRegulation();
      case "HLAenableTimeConstrained" -> rti.enableTimeConstrained();
      case "HLAdisableTimeConstrained" -> rti.disableTimeConstrained();
      case "HLAtimeAdvanceRequest" -> rti.timeAdvanceRequest(with.time());
      case "HLAtimeAdvanceRequestAvailable" -> rti.timeAdvanceRequestAvailable(with.time());
      case "HLAnextMessageRequest" -> rti.nextMessageRequest(with.time());
      case "HLAnextMessageRequestAvailable" -> rti.nextMessageRequestAvailable(with.time());
      case "HLAflushQueueRequest" -> rti.flushQueueRequest(with.time());
      case "HLAenableAsynchronousDelivery" -> rti.enableAsynchronousDelivery();
      case "HLAdisableAsynchronousDelivery" -> rti.disableAsynchronousDelivery();
      case "HLAmodifyLookahead" -> rti.modifyLookahead(with.lookahead());
      case "HLAchangeAttributeOrderType" ->
          rti.changeAttributeOrderType(with.instance(), with.attributes(), order(with));
      case "HLAchangeInteractionOrderType" ->
          rti.changeInteractionOrderType(with.interactionClass(), order(with));
      default -> throw MomFailure.ofPrecondition("This federate's RTI has no service " + service);
    }
  }

  private void delete(MomParameters with) throws MomFailure, RTIexception {
    byte[] tag = with.has("HLAtag") ? with.opaque("HLAtag") : Passel.NO_BYTES;
    LogicalTime<?, ?> time = with.optionalTime();
    if (time == null) {
      rti.deleteObjectInstance(with.instance(), tag);
    } else {
      rti.deleteObjectInstance(with.instance(), tag, time);
    }
  }

  private TransportationTypeHandle transportation(MomParameters with)
      throws MomFailure, RTIexception {
    return rti.getTransportationTypeHandle(with.text("HLAtransportation"));
  }

  private static OrderType order(MomParameters with) throws MomFailure {
    return with.flag("HLAsendOrder") ? OrderType.TIMESTAMP : OrderType.RECEIVE;
  }

  private static boolean isService(InteractionClass type, String name) {
    return (type.name() + ".").contains(Mim.FEDERATE + ".HLAservice." + name + ".");
  }
}
