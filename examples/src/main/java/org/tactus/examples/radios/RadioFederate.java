package org.tactus.examples.radios;

import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tactus.examples.federate.Seat;
import org.tactus.examples.federate.TimedFederate;
import org.tactus.examples.federate.Values;
import org.tactus.examples.launch.Child;

/**
 * Listens at a point and speaks into a square, both on one frequency. It filters nothing itself:
 * the RTI delivers a transmission only where the two regions overlap.
 */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
final class RadioFederate extends TimedFederate {
  private static final URL FOM =
      Objects.requireNonNull(RadioFederate.class.getResource("Radios.xml"));

  private final Values values = new Values();
  private final List<Radio> heard = new ArrayList<>();
  private final Radio radio;
  private final InteractionClassHandle transmission;
  private final ParameterHandle speaker;
  private final DimensionHandle megahertz;
  private final DimensionHandle east;
  private final DimensionHandle north;

  private RadioFederate(Radio radio) throws RTIexception {
    super(newAmbassador(), Seat.forRole("Radios", radio));
    this.radio = radio;
    join(radio.name(), FOM);
    transmission = rti.getInteractionClassHandle("Transmission");
    speaker = rti.getParameterHandle(transmission, "Speaker");
    megahertz = rti.getDimensionHandle("Megahertz");
    east = rti.getDimensionHandle("East");
    north = rti.getDimensionHandle("North");
  }

  /** Takes the radio, and reports whom it heard in each minute. */
  public static void main(String[] args) throws RTIexception {
    Child.report(new RadioFederate(Radio.valueOf(args[0])).run());
  }

  private List<List<Radio>> run() throws RTIexception {
    RegionHandleSet antenna = newRegion();
    RegionHandleSet coverage = newRegion();
    move(antenna, radio.in(1), 0);
    rti.subscribeInteractionClassWithRegions(transmission, antenna);
    rti.publishInteractionClass(transmission);
    enableTime(1);
    meet("start");

    List<List<Radio>> log = new ArrayList<>();
    for (int minute = 1; minute <= Radio.MINUTES; minute++) {
      // A region changes at once, not at a logical time. So a minute has two steps: all move in
      // the first, and all speak in the second.
      move(antenna, radio.in(minute), 0);
      move(coverage, radio.in(minute), Radio.RANGE_KM);
      stepTo(now() + 1);
      speak(coverage, now() + 1);
      stepTo(now() + 1);

      log.add(heard.stream().sorted().toList());
      if (!heard.isEmpty()) {
        System.out.println("minute " + minute + ", " + radio.in(minute) + ", hears " + heard);
      }
      heard.clear();
    }

    meet("end");
    leave();
    return log;
  }

  private RegionHandleSet newRegion() throws RTIexception {
    DimensionHandleSet dimensions = rti.getDimensionHandleSetFactory().create();
    dimensions.addAll(List.of(megahertz, east, north));
    RegionHandleSet regions = rti.getRegionHandleSetFactory().create();
    regions.add(rti.createRegion(dimensions));
    return regions;
  }

  private void move(RegionHandleSet regions, Radio.Setting to, int radius) throws RTIexception {
    for (RegionHandle region : regions) {
      rti.setRangeBounds(region, megahertz, around(to.megahertz(), 0));
      rti.setRangeBounds(region, east, around(to.east(), radius));
      rti.setRangeBounds(region, north, around(to.north(), radius));
    }
    rti.commitRegionModifications(regions);
  }

  /** A range excludes its upper bound. */
  private static RangeBounds around(long centre, long radius) {
    return new RangeBounds(centre - radius, centre + radius + 1);
  }

  private void speak(RegionHandleSet coverage, long time) throws RTIexception {
    ParameterHandleValueMap parameters = rti.getParameterHandleValueMapFactory().create(1);
    parameters.put(speaker, values.of(radio.name()));
    rti.sendInteractionWithRegions(transmission, parameters, coverage, NO_TAG, time(time));
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap parameters,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType receivedOrder,
      MessageRetractionHandle retraction,
      SupplementalReceiveInfo info)
      throws FederateInternalError {
    heard.add(Radio.valueOf(values.toText(parameters.get(speaker))));
  }
}
