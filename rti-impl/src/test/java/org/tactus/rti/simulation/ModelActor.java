package org.tactus.rti.simulation;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.tactus.rti.handle.AttributeValues;

/**
 * One process of a deterministic model, whose result depends on every message and on their order.
 * It sends events and updates, retracts some, and replaces its instance by a timed deletion.
 */
@SuppressWarnings("rawtypes")
final class ModelActor extends Actor {
  static final long END = 60;
  private static final long LOOKAHEAD = 2;

  /** The federate's whole state. */
  record State(
      long digest,
      long now,
      boolean advancing,
      ObjectInstanceHandle instance,
      MessageRetractionHandle tentative) {}

  private final Map<String, State> saves;
  private String name;
  private long digest;
  private long now;
  private boolean advancing;
  private ObjectInstanceHandle instance;
  private MessageRetractionHandle tentative;

  ModelActor(Network network, Map<String, State> saves) throws RTIexception {
    super(network);
    this.saves = saves;
  }

  void start(String role, long seed) throws RTIexception {
    name = role;
    digest = seed;
    now = 0;
    advancing = false;
    tentative = null;
    rti.publishInteractionClass(event);
    rti.subscribeInteractionClass(event);
    rti.publishObjectClassAttributes(unit, setOf(attributes));
    rti.subscribeObjectClassAttributes(unit, setOf(attributes));
    instance = rti.registerObjectInstance(unit);
    rti.changeAttributeOrderType(instance, privilege(), OrderType.TIMESTAMP);
    rti.enableTimeRegulation(interval(LOOKAHEAD));
    rti.enableTimeConstrained();
  }

  long digest() {
    return digest;
  }

  long now() {
    return now;
  }

  /** Takes a step of the model if it is granted, or else evokes a callback. */
  void act() throws RTIexception {
    if (advancing || now >= END) {
      rti.evokeCallback(0);
      return;
    }
    SplittableRandom choices = new SplittableRandom(digest + now);
    long stamp = now + LOOKAHEAD + choices.nextInt(4);
    if (tentative != null && choices.nextBoolean()) {
      rti.retract(tentative);
    }
    tentative = rti.sendInteraction(event, null, tag(choices.nextLong()), time(now + 12)).handle;
    AttributeHandleValueMap values = new AttributeValues();
    values.put(attributes.get(choices.nextInt(2)), tag(now));
    rti.updateAttributeValues(instance, values, tag(choices.nextLong()), time(stamp));
    if (choices.nextInt(6) == 0) {
      rti.deleteObjectInstance(instance, tag(choices.nextLong()), time(stamp + 4));
      instance = rti.registerObjectInstance(unit);
      rti.changeAttributeOrderType(instance, privilege(), OrderType.TIMESTAMP);
    }
    advancing = true;
    LogicalTime next = time(Math.min(END, now + 1 + choices.nextInt(6)));
    if (choices.nextBoolean()) {
      rti.timeAdvanceRequest(next);
    } else {
      rti.nextMessageRequest(next);
    }
  }

  private AttributeHandleSet privilege() throws RTIexception {
    return setOf(List.of(rti.getAttributeHandle(unit, "HLAprivilegeToDeleteObject")));
  }

  private void absorb(byte[] tag, LogicalTime time) {
    digest = digest * 31 + number(tag) + (long) ticks(time);
  }

  @Override
  void remember() {
    saves.put(name, new State(digest, now, advancing, instance, tentative));
  }

  @Override
  void recall(String role) {
    State state = saves.get(role);
    name = role;
    digest = state.digest();
    now = state.now();
    advancing = state.advancing();
    instance = state.instance();
    tentative = state.tentative();
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) {
    now = (long) ticks(time);
    advancing = false;
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle way,
      LogicalTime time,
      OrderType received,
      MessageRetractionHandle retraction,
      SupplementalReceiveInfo info) {
    absorb(tag, time);
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle subject,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle way,
      LogicalTime time,
      OrderType received,
      MessageRetractionHandle retraction,
      SupplementalReflectInfo info) {
    absorb(tag, time);
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle subject,
      byte[] tag,
      OrderType sent,
      LogicalTime time,
      OrderType received,
      MessageRetractionHandle retraction,
      SupplementalRemoveInfo info) {
    absorb(tag, time);
  }
}
