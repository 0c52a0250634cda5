package org.tactus.examples.older;

import hla.rti.ArrayIndexOutOfBounds;
import hla.rti.AttributeHandleSet;
import hla.rti.EventRetractionHandle;
import hla.rti.FederateInternalError;
import hla.rti.LogicalTime;
import hla.rti.RTIexception;
import hla.rti.ReflectedAttributes;
import hla.rti.SuppliedAttributes;
import hla.rti.jlc.EncodingHelpers;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import org.portico.impl.hla13.types.DoubleTime;
import org.tactus.examples.federate.Hla13Federate;
import org.tactus.examples.federate.Seat;
import org.tactus.examples.launch.Child;

/**
 * An HLA 1.3 federate that knows nothing of RTI+. Seat 0 writes a level every 10 time units; seat 1
 * reads it halfway between.
 */
final class Stock13 extends Hla13Federate {
  static final URL FED = Stock13.class.getResource("Stock.fed");
  static final int WRITES = 20;

  private final List<Integer> read = new ArrayList<>();
  private int instance;

  private Stock13(int seat) throws RTIexception {
    super(new Seat("Stock", seat, 3));
  }

  public static void main(String[] args) throws RTIexception {
    new Stock13(Integer.parseInt(args[0])).run(args[0].equals("0"));
  }

  private void run(boolean owner) throws RTIexception {
    join("old", FED);
    int stock = rti.getObjectClassHandle("ObjectRoot.Stock");
    AttributeHandleSet level = factory.createAttributeHandleSet();
    level.add(rti.getAttributeHandle("Level", stock));
    if (owner) {
      rti.publishObjectClass(stock, level);
      instance = rti.registerObjectInstance(stock, "Depot");
    } else {
      rti.subscribeObjectClassAttributes(stock, level);
    }
    enableTime(100);
    meet("start");
    for (int i = 0; i < WRITES; i++) {
      stepTo(10 * i + (owner ? 1 : 5));
      if (owner) {
        SuppliedAttributes values = factory.createSuppliedAttributes();
        values.add(level.handles().first(), EncodingHelpers.encodeInt(i));
        rti.updateAttributeValues(instance, values, null, new DoubleTime(now()));
      } else {
        rti.requestObjectAttributeValueUpdate(instance, level);
      }
    }
    stepTo(10 * WRITES);
    meet("end");
    leave();
    Child.report(read);
  }

  @Override
  public void discoverObjectInstance(int discovered, int objectClass, String name) {
    instance = discovered;
  }

  @Override
  public void reflectAttributeValues(
      int reflected,
      ReflectedAttributes values,
      byte[] tag,
      LogicalTime time,
      EventRetractionHandle retraction)
      throws FederateInternalError {
    try {
      read.add(EncodingHelpers.decodeInt(values.getValue(0)));
    } catch (ArrayIndexOutOfBounds e) {
      throw new FederateInternalError(e.toString());
    }
  }
}
