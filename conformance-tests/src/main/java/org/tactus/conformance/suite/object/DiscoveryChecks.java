package org.tactus.conformance.suite.object;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tactus.conformance.fixture.Attribute.COLOUR;
import static org.tactus.conformance.fixture.Attribute.DOORS;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Attribute.PRIVILEGE;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.Kind.OFFER;
import static org.tactus.conformance.fixture.Kind.REMOVE;
import static org.tactus.conformance.fixture.ObjectClass.CAR;
import static org.tactus.conformance.fixture.ObjectClass.TAXI;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Switch.CONVEY_PRODUCER;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Scenario;

final class DiscoveryChecks extends Scenario {
  private Federate owner;
  private Federate reader;

  @BeforeEach
  void twoMembers() {
    owner = join("owner");
    reader = join("reader");
  }

  @Check(rules = "O1", clause = "6.9")
  void anInstanceIsDiscoveredOnceAtTheNearestSubscribedClass() throws Exception {
    reader.subscribe(VEHICLE, NAME);
    reader.subscribe(CAR, NAME);
    ObjectInstanceHandle taxi = owner.register(TAXI, NAME);
    reader.hears(DISCOVER, taxi, CAR, owner.rti.getObjectInstanceName(taxi));
    reader.subscribe(TAXI, NAME);
    reader.hearsNo(DISCOVER);
  }

  @Check(rules = "O1", clause = "6.9")
  void aLateSubscriberDiscoversWhatExistsAndTheRegistrantDoesNot() throws Exception {
    owner.subscribe(CAR, NAME);
    ObjectInstanceHandle car = owner.register(CAR, NAME);
    reader.subscribe(TAXI, NAME);
    reader.hearsNo(DISCOVER);
    reader.subscribe(CAR, NAME);
    reader.hears(DISCOVER, car, CAR);
    owner.hearsNo(DISCOVER);
  }

  @Check(rules = "O2", clause = "6.1.1")
  void discoveryWaitsForAnOwnerOfAnAttributeSubscribedAtThatClass() throws Exception {
    reader.subscribe(VEHICLE, NAME);
    reader.subscribe(CAR, DOORS);
    ObjectInstanceHandle car = owner.register(CAR, NAME);
    reader.hearsNo(DISCOVER);
    owner.publish(CAR, DOORS);
    owner.acquire(car, DOORS);
    reader.hears(DISCOVER, car, CAR);
  }

  @Check(rules = "O3", clause = "5.1.2")
  void onlySubscriptionsAtTheKnownClassBringReflections() throws Exception {
    reader.subscribe(VEHICLE, NAME);
    ObjectInstanceHandle car = owner.register(CAR, NAME, COLOUR, DOORS);
    reader.subscribe(CAR, NAME, COLOUR, DOORS);
    owner.update(car, "all", NAME, COLOUR, DOORS);
    assertEquals(Set.of(NAME), reader.receives("all").items());
    assertEquals(reader.handle(VEHICLE), reader.rti.getKnownObjectClassHandle(car));
  }

  @Check(rules = "O4", clause = "5.1.1")
  void attributesAreCheckedAgainstTheKnownClass() throws Exception {
    reader.subscribe(VEHICLE, NAME);
    ObjectInstanceHandle car = owner.register(CAR, NAME, DOORS);
    refuses(
        AttributeNotDefined.class,
        () -> reader.rti.queryAttributeOwnership(car, reader.handle(DOORS)));
    refuses(
        AttributeNotDefined.class,
        () -> reader.rti.requestAttributeValueUpdate(car, reader.attributes(DOORS), bytes(NO_TAG)));
  }

  @Check(rules = "O5", clause = "5.1.2")
  void anInstanceStaysKnownAfterUnsubscribing() throws Exception {
    reader.subscribe(VEHICLE, NAME);
    ObjectInstanceHandle vehicle = owner.register(VEHICLE, NAME);
    reader.rti.unsubscribeObjectClass(reader.handle(VEHICLE));
    reader.hearsNo(REMOVE);
    assertTrue(reader.knows(vehicle), "still known");
  }

  @Check(rules = "O6", clause = "6.16")
  void aLocalDeleteAllowsRediscoveryAtAnotherClass() throws Exception {
    reader.subscribe(VEHICLE, NAME);
    ObjectInstanceHandle car = owner.register(CAR, NAME);
    reader.hears(DISCOVER, car, VEHICLE);
    reader.unsubscribe(VEHICLE, NAME);
    reader.rti.localDeleteObjectInstance(car);
    assertFalse(reader.knows(car), "forgotten");
    owner.hearsNo(REMOVE);
    reader.subscribe(CAR, NAME);
    reader.hears(DISCOVER, car, CAR);
  }

  @Check(rules = "O6", clause = "6.16", basis = UNCLEAR)
  void aSubscriberRediscoversAtOnceAfterALocalDelete() throws Exception {
    reader.subscribe(VEHICLE, NAME);
    ObjectInstanceHandle vehicle = owner.register(VEHICLE, NAME);
    reader.hears(DISCOVER, vehicle);
    reader.rti.localDeleteObjectInstance(vehicle);
    reader.hears(DISCOVER, vehicle);
  }

  @Check(clause = "6.16")
  void ownersAndAcquirersCannotDeleteLocally() throws Exception {
    reader.subscribe(VEHICLE, NAME);
    ObjectInstanceHandle vehicle = owner.register(VEHICLE, NAME);
    refuses(FederateOwnsAttributes.class, () -> owner.rti.localDeleteObjectInstance(vehicle));
    reader.publish(VEHICLE, NAME);
    reader.acquire(vehicle, NAME);
    refuses(OwnershipAcquisitionPending.class, () -> reader.rti.localDeleteObjectInstance(vehicle));
  }

  @Check(rules = "O7", clause = "6.1.6")
  void anInstanceThatNobodyKnowsIsNeverDiscoveredAgain() throws Exception {
    ObjectInstanceHandle vehicle = owner.register(VEHICLE, NAME);
    owner.divest(vehicle, NAME, PRIVILEGE);
    owner.rti.localDeleteObjectInstance(vehicle);
    reader.publish(VEHICLE, NAME);
    reader.subscribe(VEHICLE, NAME, PRIVILEGE);
    reader.hearsNo(DISCOVER, OFFER);
    refuses(ObjectInstanceNotKnown.class, () -> reader.acquire(vehicle, NAME));
  }

  @Check(rules = "O7", clause = "6.1.6")
  void anInstanceCanBeAcquiredAndDiscoveredWhileOneFederateStillKnowsIt() throws Exception {
    reader.subscribe(VEHICLE, NAME);
    ObjectInstanceHandle vehicle = owner.register(VEHICLE, NAME);
    reader.hears(DISCOVER, vehicle);
    owner.divest(vehicle, NAME, PRIVILEGE);
    owner.rti.localDeleteObjectInstance(vehicle);
    owner.subscribe(VEHICLE, NAME);
    owner.hearsNo(DISCOVER);
    reader.publish(VEHICLE, NAME);
    reader.acquire(vehicle, NAME);
    owner.hears(DISCOVER, vehicle);
  }

  @Check(rules = "O7", clause = "6.1.6", basis = UNCLEAR)
  void theNameOfAnInstanceThatNobodyKnowsCanBeUsedAgain() throws Exception {
    owner.publish(VEHICLE, NAME);
    owner.reserve("bus");
    ObjectInstanceHandle orphan = owner.rti.registerObjectInstance(owner.handle(VEHICLE), "bus");
    owner.divest(orphan, NAME, PRIVILEGE);
    owner.rti.localDeleteObjectInstance(orphan);
    owner.rti.registerObjectInstance(owner.handle(VEHICLE), "bus");
  }

  @Check(rules = "O1", clause = "6.9", models = HLA_EVOKED)
  void aDiscoveryThatWasQueuedAtAnUnsubscribeComesWithTheNextSubscription() throws Exception {
    reader.subscribe(VEHICLE, NAME);
    reader.doze();
    ObjectInstanceHandle car = owner.register(CAR, NAME);
    reader.unsubscribe(VEHICLE, NAME);
    reader.wake();
    federation().settle();
    reader.subscribe(VEHICLE, NAME);
    reader.hears(DISCOVER, car);
    reader.hearsNo(DISCOVER);
    owner.update(car, "seen", NAME);
    reader.receives("seen");
  }

  @Check(clause = "6.9")
  void anInstanceThatTakesOverANameIsFoundByItAfterALateRemovalOfTheFirst() throws Exception {
    reader.subscribe(VEHICLE, NAME);
    reader.constrain();
    owner.publish(VEHICLE, NAME);
    owner.reserve("bus");
    ObjectInstanceHandle first = owner.rti.registerObjectInstance(owner.handle(VEHICLE), "bus");
    reader.advanceTo(1);
    owner.delete(first, "scrapped");
    ObjectInstanceHandle second = owner.rti.registerObjectInstance(owner.handle(VEHICLE), "bus");
    reader.advanceTo(2, "scrapped");
    assertEquals(second, reader.rti.getObjectInstanceHandle("bus"));
  }

  @Check(rules = "O12", clause = "6.9", switches = CONVEY_PRODUCER)
  void aDiscoveryNamesTheRegistrantIfTheSwitchIsOn() throws Exception {
    reader.subscribe(VEHICLE, NAME);
    ObjectInstanceHandle vehicle = owner.register(VEHICLE, NAME);
    assertEquals(Optional.of(owner.handle()), reader.hears(DISCOVER, vehicle).producer());
  }
}
