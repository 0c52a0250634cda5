package org.tactus.conformance.suite.object;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.Kind.NAMES_REFUSED;
import static org.tactus.conformance.fixture.Kind.NAMES_RESERVED;
import static org.tactus.conformance.fixture.Kind.NAME_REFUSED;
import static org.tactus.conformance.fixture.Kind.NAME_RESERVED;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.IllegalName;
import hla.rti1516e.exceptions.NameSetWasEmpty;
import hla.rti1516e.exceptions.ObjectInstanceNameInUse;
import hla.rti1516e.exceptions.ObjectInstanceNameNotReserved;
import hla.rti1516e.exceptions.RTIexception;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Scenario;

final class NameChecks extends Scenario {
  private Federate a;
  private Federate b;

  @BeforeEach
  void twoPublishers() throws Exception {
    a = join("a");
    b = join("b");
    a.publish(VEHICLE, NAME);
    b.publish(VEHICLE, NAME);
  }

  private static ObjectInstanceHandle register(Federate federate, String name) throws RTIexception {
    return federate.rti.registerObjectInstance(federate.handle(VEHICLE), name);
  }

  @Check(clause = "6.8")
  void aReservedNameReachesTheDiscoverer() throws Exception {
    b.subscribe(VEHICLE, NAME);
    a.reserve("Bus 7 – Süd");
    ObjectInstanceHandle bus = register(a, "Bus 7 – Süd");
    b.hears(DISCOVER, bus, VEHICLE, "Bus 7 – Süd");
  }

  @Check(clause = "6.8")
  void generatedNamesAndHandlesAreUnique() throws Exception {
    ObjectInstanceHandle first = a.register(VEHICLE);
    ObjectInstanceHandle second = b.register(VEHICLE);
    assertNotEquals(first, second);
    assertNotEquals(a.rti.getObjectInstanceName(first), b.rti.getObjectInstanceName(second));
  }

  @Check(rules = "O13", clause = "6.2")
  void namesOfTheRtiAndOfOthersCannotBeReserved() throws Exception {
    refuses(IllegalName.class, () -> a.rti.reserveObjectInstanceName("HLA.bus"));
    a.reserve("bus");
    b.rti.reserveObjectInstanceName("bus");
    b.hears(NAME_REFUSED, "bus");
  }

  @Check(rules = "O13", clause = "6.2", basis = UNCLEAR)
  void thePrefixNeedsNoDotAndANameIsReservedOnlyOnce() throws Exception {
    refuses(IllegalName.class, () -> a.rti.reserveObjectInstanceName("HLAbus"));
    a.reserve("bus");
    a.rti.reserveObjectInstanceName("bus");
    a.hears(NAME_REFUSED, "bus");
  }

  @Check(rules = "O14", clause = "6.8")
  void registeringByNameNeedsOnesOwnUnusedReservation() throws Exception {
    a.reserve("bus");
    refuses(ObjectInstanceNameNotReserved.class, () -> register(b, "bus"));
    refuses(ObjectInstanceNameNotReserved.class, () -> register(a, "tram"));
    register(a, "bus");
    refuses(ObjectInstanceNameInUse.class, () -> register(a, "bus"));
  }

  @Check(rules = "O15", clause = "6.3")
  void aReservationOutlivesItsInstance() throws Exception {
    a.reserve("bus");
    ObjectInstanceHandle first = register(a, "bus");
    a.delete(first, NO_TAG);
    b.rti.reserveObjectInstanceName("bus");
    b.hears(NAME_REFUSED, "bus");
    assertNotEquals(first, register(a, "bus"));
  }

  @Check(rules = "O15", clause = "6.3")
  void aReservationEndsWithTheResign() throws Exception {
    a.reserve("bus");
    a.resign();
    b.reserve("bus");
  }

  @Check(rules = "O16", clause = "6.4")
  void aReleasedNameIsFreeForAnyone() throws Exception {
    a.reserve("bus");
    refuses(ObjectInstanceNameNotReserved.class, () -> b.rti.releaseObjectInstanceName("bus"));
    a.rti.releaseObjectInstanceName("bus");
    refuses(ObjectInstanceNameNotReserved.class, () -> register(a, "bus"));
    b.reserve("bus");
  }

  @Check(rules = "O16", clause = "6.4", basis = UNCLEAR)
  void theNameOfALiveInstanceCanBeReservedButNotUsed() throws Exception {
    a.reserve("bus");
    register(a, "bus");
    a.rti.releaseObjectInstanceName("bus");
    b.reserve("bus");
    refuses(ObjectInstanceNameInUse.class, () -> register(b, "bus"));
  }

  @Check(rules = "O17", clause = "6.5")
  void oneIllegalNameVoidsAMultipleReservation() throws Exception {
    refuses(
        IllegalName.class,
        () -> a.rti.reserveMultipleObjectInstanceName(Set.of("bus", "HLA.tram")));
    refuses(NameSetWasEmpty.class, () -> a.rti.reserveMultipleObjectInstanceName(Set.of()));
    b.reserve("bus");
  }

  @Check(rules = "O17", clause = "6.6")
  void aMultipleReservationAnswersForEachName() throws Exception {
    b.reserve("bus");
    a.rti.reserveMultipleObjectInstanceName(Set.of("bus", "tram"));
    a.hears(NAMES_RESERVED, Set.of("tram"));
    a.hears(NAMES_REFUSED, Set.of("bus"));
    a.hearsNo(NAME_RESERVED, NAME_REFUSED);
  }

  @Check(rules = "O18", clause = "6.7")
  void aMultipleReleaseIsAllOrNothing() throws Exception {
    a.reserve("bus");
    a.reserve("tram");
    refuses(
        ObjectInstanceNameNotReserved.class,
        () -> a.rti.releaseMultipleObjectInstanceName(Set.of("bus", "ferry")));
    a.rti.releaseMultipleObjectInstanceName(Set.of("bus", "tram"));
    b.reserve("bus");
    b.reserve("tram");
  }
}
