package org.tactus.examples.radios;

import hla.rti.ArrayIndexOutOfBounds;
import hla.rti.EventRetractionHandle;
import hla.rti.FederateInternalError;
import hla.rti.LogicalTime;
import hla.rti.RTIexception;
import hla.rti.ReceivedInteraction;
import hla.rti.Region;
import hla.rti.SuppliedParameters;
import hla.rti.jlc.EncodingHelpers;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.portico.impl.hla13.types.DoubleTime;
import org.tactus.examples.federate.Hla13Federate;
import org.tactus.examples.federate.Seat;
import org.tactus.examples.launch.Child;

/** {@link RadioFederate} in HLA 1.3, where a region lies in a routing space and has extents. */
final class Radio13Federate extends Hla13Federate {
  private static final URL FED =
      Objects.requireNonNull(Radio13Federate.class.getResource("Radios.fed"));

  private final List<Radio> heard = new ArrayList<>();
  private final Radio radio;
  private final int transmission;
  private final int ether;

  private Radio13Federate(Radio radio) throws RTIexception {
    super(Seat.forRole("Radios", radio));
    this.radio = radio;
    join("Radio", FED);
    transmission = rti.getInteractionClassHandle("Transmission");
    ether = rti.getRoutingSpaceHandle("Ether");
  }

  /** Takes the radio, and reports whom it heard in each minute. */
  public static void main(String[] args) throws RTIexception {
    Child.report(new Radio13Federate(Radio.valueOf(args[0])).run());
  }

  private List<List<Radio>> run() throws RTIexception {
    Region antenna = rti.createRegion(ether, 1);
    Region coverage = rti.createRegion(ether, 1);
    rti.subscribeInteractionClassWithRegion(transmission, antenna);
    rti.publishInteractionClass(transmission);
    SuppliedParameters callSign = factory.createSuppliedParameters();
    callSign.add(
        rti.getParameterHandle("Speaker", transmission),
        EncodingHelpers.encodeString(radio.name()));
    enableTime(1);
    meet("start");

    List<List<Radio>> log = new ArrayList<>();
    for (int minute = 1; minute <= Radio.MINUTES; minute++) {
      Radio.Setting setting = radio.in(minute);
      move(antenna, setting, 0);
      move(coverage, setting, Radio.RANGE_KM);
      // All have moved by this grant, and all have spoken by the next.
      stepTo(now() + 1);
      rti.sendInteractionWithRegion(
          transmission, callSign, NO_TAG, coverage, new DoubleTime(now() + 1));
      stepTo(now() + 1);

      Collections.sort(heard);
      log.add(List.copyOf(heard));
      if (!heard.isEmpty()) {
        System.out.println("minute " + minute + ", " + setting + ", hears " + heard);
      }
      heard.clear();
    }

    meet("end");
    leave();
    return log;
  }

  /** The region is the federate's own copy, until it notifies the RTI. */
  private void move(Region region, Radio.Setting to, int radius) throws RTIexception {
    setRange(region, "Megahertz", to.megahertz(), 0);
    setRange(region, "East", to.east(), radius);
    setRange(region, "North", to.north(), radius);
    rti.notifyOfRegionModification(region);
  }

  private void setRange(Region region, String name, long centre, long radius) throws RTIexception {
    int dimension = rti.getDimensionHandle(name, ether);
    region.setRangeLowerBound(0, dimension, centre - radius);
    region.setRangeUpperBound(0, dimension, centre + radius + 1);
  }

  @Override
  public void receiveInteraction(
      int type,
      ReceivedInteraction parameters,
      byte[] tag,
      LogicalTime time,
      EventRetractionHandle retraction)
      throws FederateInternalError {
    try {
      heard.add(Radio.valueOf(EncodingHelpers.decodeString(parameters.getValue(0))));
    } catch (ArrayIndexOutOfBounds e) {
      throw new FederateInternalError("A transmission came with no speaker: " + e);
    }
  }
}
