package org.tactus.conformance.suite.declaration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tactus.conformance.fixture.Attribute.COLOUR;
import static org.tactus.conformance.fixture.Attribute.DOORS;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Attribute.PRIVILEGE;
import static org.tactus.conformance.fixture.Attribute.SPEED;
import static org.tactus.conformance.fixture.Interaction.ALARM;
import static org.tactus.conformance.fixture.Interaction.SIGNAL;
import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.Kind.REMOVE;
import static org.tactus.conformance.fixture.Kind.UNOWNED;
import static org.tactus.conformance.fixture.ObjectClass.CAR;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import hla.rti1516e.exceptions.RTIexception;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Attribute;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Scenario;

final class PublicationChecks extends Scenario {
  private Federate a;

  @BeforeEach
  void oneMember() {
    a = join("a");
  }

  private Set<Attribute> ownedOfANewVehicle() throws RTIexception {
    return a.owned(a.register(VEHICLE));
  }

  @Check(rules = "D1", clause = "5.2")
  void publicationsAddUp() throws Exception {
    a.publish(VEHICLE, NAME);
    a.publish(VEHICLE, COLOUR);
    assertEquals(Set.of(NAME, COLOUR, PRIVILEGE), ownedOfANewVehicle());
  }

  @Check(rules = "D2", clause = "5.2")
  void anEmptySetNeitherPublishesNorUnpublishes() throws Exception {
    a.publish(VEHICLE);
    refuses(ObjectClassNotPublished.class, () -> a.register(VEHICLE));
    a.publish(VEHICLE, NAME);
    a.publish(VEHICLE);
    a.unpublish(VEHICLE);
    assertEquals(Set.of(NAME, PRIVILEGE), ownedOfANewVehicle());
  }

  @Check(rules = "D3", clause = "5.1.2")
  void publicationsAreKeptForEachClass() throws Exception {
    a.publish(VEHICLE, NAME);
    refuses(ObjectClassNotPublished.class, () -> a.register(CAR));
    a.publish(CAR, COLOUR);
    a.rti.unpublishObjectClass(a.handle(VEHICLE));
    assertEquals(Set.of(COLOUR, PRIVILEGE), a.owned(a.register(CAR)));
  }

  @Check(rules = "D4", clause = "5.1.2")
  void thePrivilegeComesWithTheFirstAttributeAndGoesWithTheLast() throws Exception {
    ObjectInstanceHandle vehicle = a.register(VEHICLE, NAME, COLOUR);
    a.unpublish(VEHICLE, NAME);
    assertEquals(Set.of(COLOUR, PRIVILEGE), a.owned(vehicle));
    a.unpublish(VEHICLE, COLOUR);
    assertEquals(Set.of(), a.owned(vehicle));
    refuses(ObjectClassNotPublished.class, () -> a.register(VEHICLE));
  }

  @Check(rules = "D5", clause = "5.1.2")
  void anUnpublishedPrivilegeStaysAwayUntilTheClassIsUnpublished() throws Exception {
    a.publish(VEHICLE, NAME);
    a.unpublish(VEHICLE, PRIVILEGE);
    a.publish(VEHICLE, COLOUR);
    assertEquals(Set.of(NAME, COLOUR), ownedOfANewVehicle());
    a.rti.unpublishObjectClass(a.handle(VEHICLE));
    a.publish(VEHICLE, NAME);
    assertEquals(Set.of(NAME, PRIVILEGE), ownedOfANewVehicle());
  }

  @Check(rules = "D6", clause = "5.1.2")
  void anExplicitPrivilegeAloneAllowsRegistration() throws Exception {
    a.publish(VEHICLE, NAME, PRIVILEGE);
    a.unpublish(VEHICLE, NAME);
    assertEquals(Set.of(PRIVILEGE), ownedOfANewVehicle());
  }

  @Check(rules = "D7", clause = "5.3")
  void unpublishingLeavesAttributesUnownedAndDeletesNothing() throws Exception {
    Federate b = join("b");
    b.subscribe(VEHICLE, NAME);
    ObjectInstanceHandle vehicle = a.register(VEHICLE, NAME);
    ObjectInstanceHandle car = a.register(CAR, NAME);
    b.hears(DISCOVER, vehicle);
    a.rti.unpublishObjectClass(a.handle(VEHICLE));
    assertEquals(Set.of(), a.owned(vehicle));
    assertEquals(Set.of(NAME, PRIVILEGE), a.owned(car));
    b.rti.queryAttributeOwnership(vehicle, b.handle(NAME));
    b.hears(UNOWNED, vehicle, NAME);
    b.hearsNo(REMOVE);
  }

  @Check(rules = "D8", clause = "5.3")
  void anAttributeBeingAcquiredCannotBeUnpublished() throws Exception {
    Federate b = join("b");
    b.subscribe(VEHICLE, NAME);
    ObjectInstanceHandle vehicle = a.register(VEHICLE, NAME, COLOUR);
    a.negotiate(vehicle, COLOUR);
    b.publish(VEHICLE, NAME, COLOUR, SPEED);
    b.acquire(vehicle, NAME);
    b.acquireIfAvailable(vehicle, COLOUR);
    refuses(OwnershipAcquisitionPending.class, () -> b.unpublish(VEHICLE, NAME));
    refuses(OwnershipAcquisitionPending.class, () -> b.unpublish(VEHICLE, COLOUR));
    refuses(OwnershipAcquisitionPending.class, () -> b.rti.unpublishObjectClass(b.handle(VEHICLE)));
    b.unpublish(VEHICLE, SPEED);
  }

  @Check(clause = "5.4")
  void publishingAnInteractionDoesNotPublishItsSubclass() throws Exception {
    a.publish(SIGNAL);
    a.send(SIGNAL, NO_TAG);
    refuses(InteractionClassNotPublished.class, () -> a.send(ALARM, NO_TAG));
  }

  @Check(clause = "5.5")
  void anUnpublishedInteractionCannotBeSent() throws Exception {
    a.publish(SIGNAL);
    a.rti.unpublishInteractionClass(a.handle(SIGNAL));
    refuses(InteractionClassNotPublished.class, () -> a.send(SIGNAL, NO_TAG));
  }

  @Check(clause = "5.2")
  void aPublicationWithOneBadAttributeHasNoEffect() throws Exception {
    refuses(AttributeNotDefined.class, () -> a.publish(VEHICLE, NAME, DOORS));
    refuses(ObjectClassNotPublished.class, () -> a.register(VEHICLE));
  }
}
