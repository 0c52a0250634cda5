package org.tactus.examples.optimistic;

import hla.rti.AttributeHandleSet;
import hla.rti.EventRetractionHandle;
import hla.rti.LogicalTime;
import hla.rti.RTIambassador;
import hla.rti.RTIexception;
import hla.rti.ReceivedInteraction;
import hla.rti.ReflectedAttributes;
import hla.rti.SuppliedAttributes;
import hla.rti.jlc.NullFederateAmbassador;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.portico.impl.hla13.types.DoubleTime;
import org.tactus.plus.rollback.Checkpointed;
import org.tactus.rti.hla13.Hla13RtiFactory;

/** An HLA 1.3 federate that notes the tags of what it hears. */
class Depot13 extends NullFederateAmbassador {
  private static final Hla13RtiFactory FACTORY = new Hla13RtiFactory("transport=memory");

  @Checkpointed RTIambassador rti = FACTORY.createRtiAmbassador();
  @Checkpointed List<String> heard = new ArrayList<>();
  transient Double granted;

  void declare() throws RTIexception {
    rti.publishInteractionClass(rti.getInteractionClassHandle("Order"));
    rti.subscribeInteractionClass(rti.getInteractionClassHandle("Order"));
    rti.publishObjectClass(stock(), attributes());
    rti.subscribeObjectClassAttributes(stock(), attributes());
  }

  int stock() throws RTIexception {
    return rti.getObjectClassHandle("Stock");
  }

  AttributeHandleSet attributes() throws RTIexception {
    AttributeHandleSet both = FACTORY.createAttributeHandleSet();
    both.add(rti.getAttributeHandle("Level", stock()));
    both.add(rti.getAttributeHandle("Price", stock()));
    return both;
  }

  void order(String tag, double time) throws RTIexception {
    rti.sendInteraction(
        rti.getInteractionClassHandle("Order"),
        FACTORY.createSuppliedParameters(),
        tag.getBytes(StandardCharsets.UTF_8),
        new DoubleTime(time));
  }

  void update(int instance, String tag, double time) throws RTIexception {
    SuppliedAttributes values = FACTORY.createSuppliedAttributes();
    values.add(rti.getAttributeHandle("Level", stock()), new byte[1]);
    values.add(rti.getAttributeHandle("Price", stock()), new byte[1]);
    rti.updateAttributeValues(
        instance, values, tag.getBytes(StandardCharsets.UTF_8), new DoubleTime(time));
  }

  double nextEvent(double limit) throws RTIexception {
    granted = null;
    rti.nextEventRequest(new DoubleTime(limit));
    while (granted == null) {
      rti.tick();
    }
    return granted;
  }

  List<String> heardSoFar() throws RTIexception {
    rti.tick();
    return heard;
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) {
    granted = ((DoubleTime) time).getTime();
  }

  @Override
  public void discoverObjectInstance(int instance, int type, String name) {
    heard.add(name);
  }

  @Override
  public void receiveInteraction(int type, ReceivedInteraction values, byte[] tag) {
    heard.add(new String(tag, StandardCharsets.UTF_8));
  }

  @Override
  public void receiveInteraction(
      int type,
      ReceivedInteraction values,
      byte[] tag,
      LogicalTime time,
      EventRetractionHandle handle) {
    receiveInteraction(type, values, tag);
  }

  @Override
  public void reflectAttributeValues(int instance, ReflectedAttributes values, byte[] tag) {
    heard.add(new String(tag, StandardCharsets.UTF_8));
  }

  @Override
  public void requestRetraction(EventRetractionHandle handle) {
    heard.add("retraction");
  }
}
