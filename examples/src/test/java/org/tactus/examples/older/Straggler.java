package org.tactus.examples.older;

import hla.rti.EventRetractionHandle;
import hla.rti.LogicalTime;
import hla.rti.RTIambassador;
import hla.rti.RTIexception;
import hla.rti.ReceivedInteraction;
import hla.rti.jlc.NullFederateAmbassador;
import hla.rti.jlc.RtiFactory;
import hla.rti.jlc.RtiFactoryFactory;
import java.util.ArrayList;
import java.util.List;
import org.portico.impl.hla13.types.DoubleTime;
import org.portico.impl.hla13.types.DoubleTimeInterval;
import org.tactus.examples.launch.Child;

/**
 * A conservative federate of the API that is named runs ahead to an order at time 10, and is then
 * sent one at time 5.
 */
public final class Straggler extends NullFederateAmbassador {
  private static final double END = 100;

  private interface NextEvent {
    double before(double limit) throws Exception;
  }

  private final RtiFactory factory = RtiFactoryFactory.getRtiFactory();
  private final RTIambassador rti = factory.createRtiAmbassador();
  private List<Object> orders = new ArrayList<>();
  private LogicalTime granted;
  private int rollbacks;

  private Straggler() throws RTIexception {}

  public static void main(String[] args) throws Exception {
    Straggler sender = new Straggler();
    sender.rti.createFederationExecution("Stock", Stock13.FED);
    int order = sender.join();
    sender.rti.publishInteractionClass(order);
    sender.rti.disableTimeConstrained();

    // The sender has connected, so these apply to the receiver alone.
    System.setProperty("tactus.plus.rollback", "true");
    System.setProperty("tactus.plus.endTime", Double.toString(END));
    if (args[0].equals("1.3")) {
      Straggler receiver = new Straggler();
      receiver.rti.subscribeInteractionClass(receiver.join());
      sender.overtake(order, receiver::nextEvent);
      Child.report(receiver.orders + " after " + receiver.rollbacks + " rollback");
    } else {
      Federate2000 receiver = new Federate2000(1);
      receiver.subscribeToOrders();
      sender.overtake(order, receiver::nextEvent);
      Child.report(receiver);
    }
  }

  private int join() throws RTIexception {
    rti.joinFederationExecution("old", "Stock", this);
    rti.enableTimeRegulation(new DoubleTime(0), new DoubleTimeInterval(1));
    grant();
    rti.enableTimeConstrained();
    grant();
    return rti.getInteractionClassHandle("Order");
  }

  private void overtake(int order, NextEvent receiver) throws Exception {
    rti.sendInteraction(order, factory.createSuppliedParameters(), null, new DoubleTime(10));
    double now = receiver.before(END);
    rti.sendInteraction(order, factory.createSuppliedParameters(), null, new DoubleTime(5));
    nextEvent(2 * END);
    while (now < END) {
      now = receiver.before(END);
    }
  }

  private double nextEvent(double limit) throws RTIexception {
    rti.nextEventRequest(new DoubleTime(limit));
    return grant();
  }

  private double grant() throws RTIexception {
    granted = null;
    while (granted == null) {
      rti.tick();
    }
    return ((DoubleTime) granted).getTime();
  }

  public Object getState() {
    return new ArrayList<>(orders);
  }

  public void setState(Object state) {
    orders = new ArrayList<>((List<?>) state);
    rollbacks++;
  }

  @Override
  public void timeRegulationEnabled(LogicalTime time) {
    granted = time;
  }

  @Override
  public void timeConstrainedEnabled(LogicalTime time) {
    granted = time;
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) {
    granted = time;
  }

  @Override
  public void receiveInteraction(
      int type,
      ReceivedInteraction values,
      byte[] tag,
      LogicalTime time,
      EventRetractionHandle retraction) {
    orders.add(time.toString());
  }
}
