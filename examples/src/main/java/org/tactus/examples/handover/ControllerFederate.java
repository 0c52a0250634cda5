package org.tactus.examples.handover;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.tactus.examples.federate.ExampleFederate;
import org.tactus.examples.federate.Seat;
import org.tactus.examples.federate.Values;
import org.tactus.examples.launch.Child;

/**
 * Moves the aircraft while it is in this controller's sector, and watches it the rest of the time.
 * The handover is a negotiated divestiture, so the aircraft always has exactly one controller.
 */
final class ControllerFederate extends ExampleFederate {
  private static final URL FOM =
      Objects.requireNonNull(ControllerFederate.class.getResource("Airspace.xml"));
  private static final String CALLSIGN = "TAC123";

  private final Values values = new Values();
  private final Sector sector;
  private final ObjectClassHandle aircraftClass;
  private final AttributeHandle position;

  /** What is handed over: the position, and the right to end the flight. */
  private final AttributeHandleSet control;

  // The RTI may answer for each attribute in a callback of its own, so the answers add up.
  private final Set<AttributeHandle> offered = new HashSet<>();
  private final Set<AttributeHandle> acquired = new HashSet<>();
  private final Set<AttributeHandle> wanted = new HashSet<>();

  private final Set<Long> track = new TreeSet<>();
  private long kilometre;
  private boolean reserved;
  private boolean landed;

  private ControllerFederate(Sector sector) throws RTIexception {
    super(newAmbassador(), Seat.forRole("Airspace", sector));
    this.sector = sector;
    join(sector.name(), FOM);
    aircraftClass = rti.getObjectClassHandle("Aircraft");
    position = rti.getAttributeHandle(aircraftClass, "Position");
    control = rti.getAttributeHandleSetFactory().create();
    control.add(position);
    control.add(rti.getAttributeHandle(aircraftClass, "HLAprivilegeToDeleteObject"));
  }

  /** Takes the sector, and reports every position that the aircraft was seen at. */
  public static void main(String[] args) throws RTIexception {
    Child.report(new ControllerFederate(Sector.valueOf(args[0])).run());
  }

  private Set<Long> run() throws RTIexception {
    rti.publishObjectClassAttributes(aircraftClass, control);
    rti.subscribeObjectClassAttributes(aircraftClass, control);
    meet("start");

    ObjectInstanceHandle aircraft = sector == Sector.WEST ? takeOff() : takeOver();
    crossSector(aircraft);
    Optional<Sector> next = sector.next();
    if (next.isPresent()) {
      handOver(aircraft, next.get());
      await(() -> landed);
    } else {
      System.out.println(CALLSIGN + " lands at km " + kilometre);
      rti.deleteObjectInstance(aircraft, NO_TAG);
    }

    meet("end");
    leave();
    return track;
  }

  private ObjectInstanceHandle takeOff() throws RTIexception {
    rti.reserveObjectInstanceName(CALLSIGN);
    await(() -> reserved);
    System.out.println(CALLSIGN + " takes off");
    return rti.registerObjectInstance(aircraftClass, CALLSIGN);
  }

  private ObjectInstanceHandle takeOver() throws RTIexception {
    await(() -> offered.containsAll(control));
    ObjectInstanceHandle aircraft = rti.getObjectInstanceHandle(CALLSIGN);
    rti.attributeOwnershipAcquisition(aircraft, control, NO_TAG);
    await(() -> acquired.containsAll(control));
    System.out.println("has control of " + CALLSIGN + " at km " + kilometre);
    return aircraft;
  }

  private void crossSector(ObjectInstanceHandle aircraft) throws RTIexception {
    while (kilometre < sector.endKm()) {
      kilometre += Sector.STEP_KM;
      track.add(kilometre);
      AttributeHandleValueMap update = rti.getAttributeHandleValueMapFactory().create(1);
      update.put(position, values.of(kilometre));
      rti.updateAttributeValues(aircraft, update, NO_TAG);
    }
  }

  private void handOver(ObjectInstanceHandle aircraft, Sector next) throws RTIexception {
    System.out.println("offers " + CALLSIGN + " to " + next + " at km " + kilometre);
    // Every controller gets the offer; its tag says whom it is meant for.
    rti.negotiatedAttributeOwnershipDivestiture(aircraft, control, values.of(next.name()));
    await(() -> wanted.containsAll(control));
    rti.confirmDivestiture(aircraft, control, values.of(kilometre));
  }

  @Override
  public void objectInstanceNameReservationSucceeded(String name) {
    reserved = true;
  }

  @Override
  public void objectInstanceNameReservationFailed(String name) {
    fail("Another aircraft is already called " + name);
  }

  @Override
  public void requestAttributeOwnershipAssumption(
      ObjectInstanceHandle aircraft, AttributeHandleSet attributes, byte[] tag)
      throws FederateInternalError {
    if (values.toText(tag).equals(sector.name())) {
      offered.addAll(attributes);
    }
  }

  @Override
  public void requestDivestitureConfirmation(
      ObjectInstanceHandle aircraft, AttributeHandleSet attributes) {
    wanted.addAll(attributes);
  }

  @Override
  public void attributeOwnershipAcquisitionNotification(
      ObjectInstanceHandle aircraft, AttributeHandleSet attributes, byte[] tag)
      throws FederateInternalError {
    acquired.addAll(attributes);
    kilometre = values.toLong(tag);
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle aircraft,
      AttributeHandleValueMap update,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transport,
      SupplementalReflectInfo info)
      throws FederateInternalError {
    track.add(values.toLong(update.get(position)));
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle aircraft, byte[] tag, OrderType sentOrder, SupplementalRemoveInfo info) {
    landed = true;
  }
}
