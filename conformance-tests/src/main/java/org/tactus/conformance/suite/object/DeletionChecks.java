package org.tactus.conformance.suite.object;

import static hla.rti1516e.OrderType.RECEIVE;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Attribute.POSITION;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.Kind.REMOVE;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Request.FQR;
import static org.tactus.conformance.fixture.Request.TAR;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.DeletePrivilegeNotHeld;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Scenario;

final class DeletionChecks extends Scenario {
  private Federate owner;
  private Federate reader;
  private ObjectInstanceHandle vehicle;

  @BeforeEach
  void aKnownVehicle() throws Exception {
    owner = join("owner");
    reader = join("reader");
    reader.subscribe(VEHICLE, NAME, POSITION);
    vehicle = owner.register(VEHICLE, NAME, POSITION);
    reader.hears(DISCOVER, vehicle);
  }

  @Check(rules = "O19", clause = "6.14")
  void aRemovalReachesAllWhoKnowTheInstanceWhateverTheyOwnOrSubscribe() throws Exception {
    Federate stranger = join("stranger");
    owner.handOver(vehicle, NAME, reader);
    reader.rti.unsubscribeObjectClass(reader.handle(VEHICLE));
    refuses(DeletePrivilegeNotHeld.class, () -> reader.delete(vehicle, NO_TAG));
    owner.delete(vehicle, "scrapped");
    reader.hears(REMOVE, vehicle, "scrapped", RECEIVE);
    refuses(ObjectInstanceNotKnown.class, () -> reader.update(vehicle, NO_TAG, NAME));
    assertFalse(owner.knows(vehicle), "known to the deleter");
    stranger.hearsNo(REMOVE);
  }

  @Check(rules = "O20", clause = "6.14")
  void theDeleterKnowsTheInstanceUntilTheTimeOfTheDeletion() throws Exception {
    owner.regulate(1);
    reader.constrain();
    owner.deleteAt(10, vehicle, "delete");
    owner.updateAt(8, vehicle, "update", POSITION);
    owner.advanceTo(9);
    assertTrue(owner.knows(vehicle), "known at 9");
    owner.advanceTo(10);
    assertFalse(owner.knows(vehicle), "known at 10");
    reader.advanceTo(10, "update", "delete");
  }

  @Check(rules = "O20", clause = "6.14")
  void theDeleterForgetsTheInstanceWhenItStopsRegulating() throws Exception {
    owner.regulate(1);
    owner.deleteAt(10, vehicle, NO_TAG);
    owner.rti.disableTimeRegulation();
    assertFalse(owner.knows(vehicle), "still known");
  }

  @Check(rules = "O20", clause = "6.14", basis = UNCLEAR)
  void aFederateBeforeTheDeletionStillDiscoversTheInstanceAndThenLosesIt() throws Exception {
    Federate late = join("late");
    owner.regulate(1);
    late.constrain();
    owner.deleteAt(10, vehicle, "delete");
    late.subscribe(VEHICLE, NAME);
    late.request(TAR, 10);
    late.hears(DISCOVER, vehicle);
    owner.advanceTo(10);
    late.isGranted(10, "delete");
  }

  @Check(rules = "O21", clause = "6.15")
  void aFlushedRemovalTakesEffectWhenItsTimeIsReached() throws Exception {
    flushARemovalAtTen();
    owner.advanceTo(20);
    reader.advanceTo(10);
    assertFalse(reader.knows(vehicle), "known at 10");
  }

  @Check(rules = "O21", clause = "6.15")
  void aFlushedRemovalTakesEffectWhenTheConstraintEnds() throws Exception {
    flushARemovalAtTen();
    reader.rti.disableTimeConstrained();
    assertFalse(reader.knows(vehicle), "still known");
  }

  private void flushARemovalAtTen() throws Exception {
    owner.regulate(1);
    reader.constrain();
    owner.deleteAt(10, vehicle, "delete");
    reader.request(FQR, 1);
    reader.isGranted(1, "delete");
    assertTrue(reader.knows(vehicle), "known at 1");
  }
}
