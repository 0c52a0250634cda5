package org.tactus.examples.older;

import hla.rti1516.AttributeHandleSet;
import hla.rti1516.AttributeHandleValueMap;
import hla.rti1516.FederationExecutionAlreadyExists;
import hla.rti1516.InteractionClassHandle;
import hla.rti1516.LogicalTime;
import hla.rti1516.MessageRetractionHandle;
import hla.rti1516.ObjectClassHandle;
import hla.rti1516.ObjectInstanceHandle;
import hla.rti1516.OrderType;
import hla.rti1516.ParameterHandleValueMap;
import hla.rti1516.RTIambassador;
import hla.rti1516.RTIexception;
import hla.rti1516.ResignAction;
import hla.rti1516.TransportationType;
import hla.rti1516.jlc.NullFederateAmbassador;
import hla.rti1516.jlc.RtiFactoryFactory;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.portico.impl.hla1516.types.DoubleTime;
import org.portico.impl.hla1516.types.DoubleTimeInterval;
import org.tactus.examples.launch.Child;

/**
 * An IEEE 1516-2000 federate that knows nothing of RTI+, and keeps the values and the times of what
 * it gets.
 */
public final class Federate2000 extends NullFederateAmbassador {
  private final RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
  private final Set<String> points = new HashSet<>();
  private final Queue<LogicalTime> grants = new ArrayDeque<>();
  private List<Object> got = new ArrayList<>();
  private ObjectInstanceHandle instance;
  private int rollbacks;

  Federate2000(double lookahead) throws RTIexception {
    rti.joinFederationExecution("middle", "Stock", this, null);
    rti.enableTimeRegulation(new DoubleTimeInterval(lookahead));
    grant();
    rti.enableTimeConstrained();
    grant();
  }

  /** Plays seat 2, which reads as {@link Stock13}'s seat 1 does. */
  public static void main(String[] args) throws RTIexception {
    try {
      RtiFactoryFactory.getRtiFactory()
          .getRtiAmbassador()
          .createFederationExecution("Stock", Stock13.FED);
    } catch (FederationExecutionAlreadyExists expected) {
      // Whoever comes first creates it.
    }
    new Federate2000(100).read();
  }

  private void read() throws RTIexception {
    ObjectClassHandle stock = rti.getObjectClassHandle("Stock");
    AttributeHandleSet level = rti.getAttributeHandleSetFactory().create();
    level.add(rti.getAttributeHandle(stock, "Level"));
    rti.subscribeObjectClassAttributes(stock, level);
    meet("start");
    for (int i = 0; i <= Stock13.WRITES; i++) {
      rti.timeAdvanceRequest(new DoubleTime(10 * i + 5));
      grant();
      if (i < Stock13.WRITES) {
        rti.requestAttributeValueUpdate(instance, level, null);
      }
    }
    meet("end");
    rti.resignFederationExecution(ResignAction.NO_ACTION);
    Child.report(got);
  }

  private void meet(String place) throws RTIexception {
    List<String> labels = List.of(place + "-0", place + "-1", place + "-2");
    rti.registerFederationSynchronizationPoint(labels.get(2), null);
    while (!points.containsAll(labels)) {
      rti.evokeCallback(1);
    }
    for (String label : labels) {
      rti.synchronizationPointAchieved(label);
    }
    while (!points.isEmpty() && !Collections.disjoint(points, labels)) {
      rti.evokeCallback(1);
    }
  }

  void subscribeToOrders() throws RTIexception {
    rti.subscribeInteractionClass(rti.getInteractionClassHandle("Order"));
  }

  double nextEvent(double limit) throws RTIexception {
    rti.nextMessageRequest(new DoubleTime(limit));
    return grant();
  }

  private double grant() throws RTIexception {
    while (grants.isEmpty()) {
      rti.evokeCallback(1);
    }
    return ((DoubleTime) grants.remove()).getTime();
  }

  public Object getState() {
    return new ArrayList<>(got);
  }

  public void setState(Object state) {
    got = new ArrayList<>((List<?>) state);
    rollbacks++;
  }

  @Override
  public String toString() {
    return got + " after " + rollbacks + " rollback";
  }

  @Override
  public void announceSynchronizationPoint(String label, byte[] tag) {
    points.add(label);
  }

  @Override
  public void federationSynchronized(String label) {
    points.remove(label);
  }

  @Override
  public void timeRegulationEnabled(LogicalTime time) {
    grants.add(time);
  }

  @Override
  public void timeConstrainedEnabled(LogicalTime time) {
    grants.add(time);
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) {
    grants.add(time);
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle discovered, ObjectClassHandle type, String name) {
    instance = discovered;
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle reflected,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationType transport,
      LogicalTime time,
      OrderType received,
      MessageRetractionHandle retraction) {
    values.values().forEach(value -> got.add(ByteBuffer.wrap(value).getInt()));
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationType transport,
      LogicalTime time,
      OrderType received,
      MessageRetractionHandle retraction) {
    got.add(time.toString());
  }
}
