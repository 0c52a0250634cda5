package org.tactus.conformance.suite.ownership;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.OrderType.TIMESTAMP;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tactus.conformance.fixture.Attribute.COLOUR;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Attribute.PRIVILEGE;
import static org.tactus.conformance.fixture.Attribute.SPEED;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Kind.ACQUIRED;
import static org.tactus.conformance.fixture.Kind.CANCELLED;
import static org.tactus.conformance.fixture.Kind.CONFIRM_REQUEST;
import static org.tactus.conformance.fixture.Kind.OWNED_BY;
import static org.tactus.conformance.fixture.Kind.RELEASE_REQUEST;
import static org.tactus.conformance.fixture.Kind.REMOVE;
import static org.tactus.conformance.fixture.Kind.UNAVAILABLE;
import static org.tactus.conformance.fixture.Kind.UNOWNED;
import static org.tactus.conformance.fixture.ObjectClass.CAR;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;

import hla.rti1516e.exceptions.AttributeAcquisitionWasNotRequested;
import hla.rti1516e.exceptions.AttributeAlreadyBeingAcquired;
import hla.rti1516e.exceptions.AttributeAlreadyOwned;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.AttributeNotPublished;
import hla.rti1516e.exceptions.DeletePrivilegeNotHeld;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import java.util.Set;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;

final class AcquisitionChecks extends OwnershipScenario {

  @Check(rules = "W1", clause = "7.1")
  void registrationGrantsOnlyWhatIsPublishedThen() throws Exception {
    owner.publish(VEHICLE, SPEED);
    assertEquals(Set.of(NAME, COLOUR, PRIVILEGE), owner.owned(vehicle));
    assertEquals(Set.of(), taker.owned(vehicle));
  }

  @Check(clause = "7.17")
  void aQueryNamesTheOwnerOrSaysThatThereIsNone() throws Exception {
    taker.rti.queryAttributeOwnership(vehicle, taker.handle(NAME));
    taker.hears(OWNED_BY, vehicle, NAME, owner);
    taker.rti.queryAttributeOwnership(vehicle, taker.handle(SPEED));
    taker.hears(UNOWNED, vehicle, SPEED);
  }

  @Check(rules = "W2", clause = "7.1.5")
  void oneBadAttributeFailsTheWholeCall() throws Exception {
    refuses(AttributeNotPublished.class, () -> taker.acquire(vehicle, NAME, SPEED));
    refuses(AttributeNotOwned.class, () -> owner.divest(vehicle, NAME, SPEED));
    owner.hearsNo(RELEASE_REQUEST);
    assertEquals(Set.of(NAME, COLOUR, PRIVILEGE), owner.owned(vehicle));
  }

  @Check(rules = "W2", clause = "7.1.5")
  void eachAttributeOfARequestGoesItsOwnWay() throws Exception {
    owner.divest(vehicle, COLOUR);
    taker.acquireIfAvailable(vehicle, NAME, COLOUR);
    taker.hearsOf(ACQUIRED, vehicle, COLOUR);
    taker.hearsOf(UNAVAILABLE, vehicle, NAME);
  }

  @Check(rules = "W2", clause = "7.1.5", models = HLA_EVOKED)
  void noCallbackMixesSeparateRequests() throws Exception {
    owner.doze();
    taker.acquire(vehicle, NAME);
    taker.acquire(vehicle, COLOUR);
    owner.wake();
    owner.hears(RELEASE_REQUEST, vehicle, Set.of(NAME));
    owner.hears(RELEASE_REQUEST, vehicle, Set.of(COLOUR));
  }

  @Check(rules = "W3", clause = "7.8")
  void acquiringNeedsNoSubscription() throws Exception {
    taker.rti.unsubscribeObjectClass(taker.handle(VEHICLE));
    owner.divest(vehicle, NAME);
    taker.acquire(vehicle, NAME);
    taker.hearsOf(ACQUIRED, vehicle, NAME);
  }

  @Check(rules = "W3", clause = "7.8", basis = UNCLEAR)
  void acquiringNeedsPublicationAtTheKnownClass() throws Exception {
    refuses(AttributeNotPublished.class, () -> taker.acquireIfAvailable(vehicle, SPEED));
    taker.rti.unpublishObjectClass(taker.handle(VEHICLE));
    taker.publish(CAR, NAME);
    refuses(ObjectClassNotPublished.class, () -> taker.acquire(vehicle, NAME));
    refuses(ObjectClassNotPublished.class, () -> taker.acquireIfAvailable(vehicle, NAME));
  }

  @Check(clause = "7.8")
  void anOwnerCannotAcquireWhatItHas() throws Exception {
    refuses(FederateOwnsAttributes.class, () -> owner.acquire(vehicle, NAME));
    refuses(FederateOwnsAttributes.class, () -> owner.acquireIfAvailable(vehicle, NAME));
  }

  @Check(rules = "W4", clause = "7.7", models = HLA_EVOKED)
  void ownershipStartsWithTheNotification() throws Exception {
    owner.divest(vehicle, NAME);
    taker.doze();
    taker.acquire(vehicle, NAME);
    federation().settle();
    assertEquals(Set.of(), taker.owned(vehicle));
    refuses(AttributeNotOwned.class, () -> taker.update(vehicle, NO_TAG, NAME));
    taker.wake();
    taker.hearsOf(ACQUIRED, vehicle, NAME);
    assertEquals(Set.of(NAME), taker.owned(vehicle));
  }

  @Check(rules = "W5", clause = "7.8")
  void anAcquisitionAsksTheOwnerAndWaits() throws Exception {
    taker.acquire(vehicle, NAME);
    owner.hearsOf(RELEASE_REQUEST, vehicle, NAME);
    taker.hearsNo(ACQUIRED, UNAVAILABLE);
  }

  @Check(rules = "W5", clause = "7.8")
  void anOwnerThatSeeksATakerIsAskedToConfirmInstead() throws Exception {
    owner.negotiate(vehicle, NAME);
    taker.acquire(vehicle, NAME);
    owner.hearsOf(CONFIRM_REQUEST, vehicle, NAME);
    owner.hearsNo(RELEASE_REQUEST);
  }

  @Check(rules = "W6", clause = "7.8")
  void repeatingAnAcquisitionAsksNoSecondTime() throws Exception {
    taker.acquire(vehicle, NAME);
    owner.hearsOf(RELEASE_REQUEST, vehicle, NAME);
    taker.acquire(vehicle, NAME);
    owner.hearsNo(RELEASE_REQUEST);
  }

  @Check(rules = "W6", clause = "7.8", models = HLA_EVOKED)
  void repeatingAnAcquisitionLeavesItsCancellationStanding() throws Exception {
    taker.acquire(vehicle, NAME);
    taker.cancelAcquisition(vehicle, NAME);
    taker.acquire(vehicle, NAME);
    taker.hearsOf(CANCELLED, vehicle, NAME);
    assertEquals(Set.of(), releaseIfWanted(NAME));
  }

  @Check(rules = "W7", clause = "7.9")
  void ifAvailableNeverAsksTheOwner() throws Exception {
    taker.acquireIfAvailable(vehicle, NAME);
    taker.hearsOf(UNAVAILABLE, vehicle, NAME);
    owner.hearsNo(RELEASE_REQUEST);
  }

  @Check(rules = "W8", clause = "7.9")
  void ifAvailableAnswersANegotiation() throws Exception {
    owner.negotiate(vehicle, NAME);
    taker.acquireIfAvailable(vehicle, NAME);
    owner.hearsOf(CONFIRM_REQUEST, vehicle, NAME);
    taker.hearsNo(ACQUIRED, UNAVAILABLE);
    owner.confirm(vehicle, NAME);
    taker.hearsOf(ACQUIRED, vehicle, NAME);
  }

  @Check(rules = "W9", clause = "7.9")
  void aRegularAcquisitionSupersedesIfAvailableButNotTheReverse() throws Exception {
    owner.negotiate(vehicle, NAME);
    taker.acquireIfAvailable(vehicle, NAME);
    taker.acquire(vehicle, NAME);
    refuses(AttributeAlreadyBeingAcquired.class, () -> taker.acquireIfAvailable(vehicle, NAME));
    taker.cancelAcquisition(vehicle, NAME);
    taker.hearsOf(CANCELLED, vehicle, NAME);
  }

  @Check(rules = "W10", clause = "7.12")
  void aDenialEndsEveryPendingAcquisition() throws Exception {
    Federate rival = candidate("rival");
    taker.acquire(vehicle, NAME);
    rival.acquire(vehicle, NAME);
    owner.rti.attributeOwnershipReleaseDenied(vehicle, owner.attributes(NAME, COLOUR));
    taker.hearsOf(UNAVAILABLE, vehicle, NAME);
    rival.hearsOf(UNAVAILABLE, vehicle, NAME);
    assertEquals(Set.of(), releaseIfWanted(NAME));
  }

  @Check(rules = "W23", clause = "7.15")
  void aCancelledAcquisitionIsConfirmedAndGone() throws Exception {
    taker.acquire(vehicle, NAME);
    taker.cancelAcquisition(vehicle, NAME);
    taker.hearsOf(CANCELLED, vehicle, NAME);
    owner.divest(vehicle, NAME);
    taker.hearsNo(ACQUIRED, UNAVAILABLE);
  }

  @Check(rules = "W23", clause = "7.15", models = HLA_EVOKED)
  void aCancellationThatRacesWithTheReleaseGetsOneAnswer() throws Exception {
    taker.acquire(vehicle, NAME);
    taker.doze();
    releaseIfWanted(NAME);
    taker.cancelAcquisition(vehicle, NAME);
    taker.wake();
    taker.hearsOf(ACQUIRED, vehicle, NAME);
    taker.hearsNo(CANCELLED, UNAVAILABLE);
  }

  @Check(rules = "W24", clause = "7.15")
  void onlyAnOpenRegularAcquisitionCanBeCancelled() throws Exception {
    refuses(
        AttributeAcquisitionWasNotRequested.class, () -> taker.cancelAcquisition(vehicle, NAME));
    owner.negotiate(vehicle, NAME);
    taker.acquireIfAvailable(vehicle, NAME);
    refuses(
        AttributeAcquisitionWasNotRequested.class, () -> taker.cancelAcquisition(vehicle, NAME));
    owner.handOver(vehicle, COLOUR, taker);
    refuses(AttributeAlreadyOwned.class, () -> taker.cancelAcquisition(vehicle, COLOUR));
  }

  @Check(rules = "W25", clause = "7.8", basis = UNCLEAR)
  void theOldestRegularAcquirerWinsAndIsAskedToReleaseInTurn() throws Exception {
    Federate modest = candidate("modest");
    Federate rival = candidate("rival");
    owner.negotiate(vehicle, NAME);
    modest.acquireIfAvailable(vehicle, NAME);
    taker.acquire(vehicle, NAME);
    rival.acquire(vehicle, NAME);
    owner.confirm(vehicle, NAME);
    taker.hearsInOrder(ACQUIRED, RELEASE_REQUEST);
    modest.hearsOf(UNAVAILABLE, vehicle, NAME);
    rival.hearsNo(ACQUIRED, UNAVAILABLE);
  }

  @Check(rules = "W28", clause = "7.1.3")
  void thePrivilegeToDeleteMovesLikeAnyAttribute() throws Exception {
    owner.handOver(vehicle, PRIVILEGE, taker);
    refuses(DeletePrivilegeNotHeld.class, () -> owner.delete(vehicle, NO_TAG));
    refuses(DeletePrivilegeNotHeld.class, () -> owner.deleteAt(5, vehicle, NO_TAG));
    taker.delete(vehicle, "mine");
    owner.hears(REMOVE, vehicle, "mine");
  }

  @Check(rules = "W29", clause = "7.1.2.1")
  void aTransferIgnoresTimeAndLeavesQueuedUpdatesQueued() throws Exception {
    owner.regulate(1);
    taker.constrain();
    Federate reader = candidate("reader");
    reader.constrain();
    owner.rti.changeAttributeOrderType(vehicle, owner.attributes(NAME), TIMESTAMP);
    owner.updateAt(5, vehicle, "old owner", NAME);
    owner.handOver(vehicle, NAME, taker);
    owner.advanceTo(10);
    reader.advanceTo(10, "old owner");
  }
}
