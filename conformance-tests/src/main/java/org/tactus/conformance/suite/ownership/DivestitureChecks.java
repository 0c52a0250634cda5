package org.tactus.conformance.suite.ownership;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tactus.conformance.fixture.Attribute.COLOUR;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Attribute.PRIVILEGE;
import static org.tactus.conformance.fixture.Attribute.SPEED;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Kind.ACQUIRED;
import static org.tactus.conformance.fixture.Kind.CONFIRM_REQUEST;
import static org.tactus.conformance.fixture.Kind.IN_SCOPE;
import static org.tactus.conformance.fixture.Kind.OFFER;
import static org.tactus.conformance.fixture.Kind.OUT_OF_SCOPE;
import static org.tactus.conformance.fixture.Kind.PROVIDE;
import static org.tactus.conformance.fixture.Kind.RELEASE_REQUEST;
import static org.tactus.conformance.fixture.Kind.UNAVAILABLE;
import static org.tactus.conformance.fixture.Kind.UNOWNED;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Switch.AUTO_PROVIDE;
import static org.tactus.conformance.fixture.Switch.SCOPE_ADVISORY;

import hla.rti1516e.exceptions.AttributeAlreadyBeingDivested;
import hla.rti1516e.exceptions.AttributeDivestitureWasNotRequested;
import hla.rti1516e.exceptions.NoAcquisitionPending;
import java.util.List;
import java.util.Set;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;

final class DivestitureChecks extends OwnershipScenario {

  @Check(rules = "W11", clause = "7.13")
  void ifWantedHandsOverJustWhatSomeoneIsAcquiring() throws Exception {
    taker.acquire(vehicle, NAME);
    assertEquals(owner.attributes(NAME), releaseIfWanted(NAME, COLOUR));
    assertEquals(Set.of(COLOUR, PRIVILEGE), owner.owned(vehicle));
    taker.hearsOf(ACQUIRED, vehicle, NAME);
  }

  @Check(rules = "W11", clause = "7.13")
  void ifWantedLeavesAnUnwantedAttributeInNegotiation() throws Exception {
    owner.negotiate(vehicle, NAME);
    assertEquals(Set.of(), releaseIfWanted(NAME));
    refuses(AttributeAlreadyBeingDivested.class, () -> owner.negotiate(vehicle, NAME));
  }

  @Check(rules = "W12", clause = "7.2")
  void anUnconditionalDivestitureIsImmediateEvenInANegotiation() throws Exception {
    owner.negotiate(vehicle, NAME, COLOUR);
    taker.acquire(vehicle, NAME);
    owner.divest(vehicle, NAME, COLOUR);
    assertEquals(Set.of(PRIVILEGE), owner.owned(vehicle));
    taker.hearsOf(ACQUIRED, vehicle, NAME);
    taker.rti.queryAttributeOwnership(vehicle, taker.handle(COLOUR));
    taker.hears(UNOWNED, vehicle, COLOUR);
  }

  @Check(rules = "W13", clause = "7.4")
  void anOfferGoesToOthersWhoKnowTheInstanceAndPublishTheAttribute() throws Exception {
    Federate reader = join("reader");
    reader.subscribe(VEHICLE, NAME);
    Federate blind = join("blind");
    blind.publish(VEHICLE, NAME);
    owner.divest(vehicle, NAME);
    taker.hearsOf(OFFER, vehicle, NAME);
    for (Federate other : List.of(owner, reader, blind)) {
      other.hearsNo(OFFER);
    }
  }

  @Check(rules = "W14", clause = "7.4")
  void anOfferIsMadeOnceToEachAndOnlyWhileThereIsNoOwner() throws Exception {
    owner.divest(vehicle, NAME);
    taker.hearsOf(OFFER, vehicle, NAME);
    candidate("late").hearsOf(OFFER, vehicle, NAME);
    taker.publish(VEHICLE, NAME, SPEED);
    taker.hearsNo(OFFER, ACQUIRED);
    taker.acquire(vehicle, NAME);
    taker.hearsOf(ACQUIRED, vehicle, NAME);
    candidate("too late").hearsNo(OFFER);
  }

  @Check(rules = "W15", clause = "7.1", basis = UNCLEAR)
  void anUnpublishedAttributeIsOfferedAndOneNeverOwnedIsNot() throws Exception {
    taker.publish(VEHICLE, SPEED);
    taker.acquire(vehicle, COLOUR);
    owner.publish(VEHICLE, PRIVILEGE);
    owner.unpublish(VEHICLE, NAME, COLOUR);
    taker.hearsOf(OFFER, vehicle, NAME);
    taker.hearsOf(ACQUIRED, vehicle, COLOUR);
  }

  @Check(rules = "W16", clause = "7.3")
  void aNegotiatingOwnerStaysOwnerUntilItConfirms() throws Exception {
    taker.acquire(vehicle, NAME);
    owner.negotiate(vehicle, NAME);
    owner.hearsOf(CONFIRM_REQUEST, vehicle, NAME);
    refuses(AttributeAlreadyBeingDivested.class, () -> owner.negotiate(vehicle, NAME));
    owner.update(vehicle, "still mine", NAME);
    taker.receives("still mine");
    taker.hearsNo(ACQUIRED);
  }

  @Check(rules = "W17", clause = "7.8", basis = UNCLEAR)
  void aSecondTakerCausesNoSecondRequest() throws Exception {
    Federate rival = candidate("rival");
    owner.negotiate(vehicle, NAME);
    taker.acquire(vehicle, NAME);
    owner.hearsOf(CONFIRM_REQUEST, vehicle, NAME);
    rival.acquire(vehicle, NAME);
    owner.hearsNo(CONFIRM_REQUEST, RELEASE_REQUEST);
    taker.cancelAcquisition(vehicle, NAME);
    owner.confirm(vehicle, NAME);
    rival.hearsOf(ACQUIRED, vehicle, NAME);
  }

  @Check(rules = "W18", clause = "7.6")
  void aConfirmationMustHaveBeenRequested() throws Exception {
    refuses(AttributeDivestitureWasNotRequested.class, () -> owner.confirm(vehicle, NAME));
    owner.negotiate(vehicle, NAME);
    refuses(AttributeDivestitureWasNotRequested.class, () -> owner.confirm(vehicle, NAME));
  }

  @Check(rules = "W19", clause = "7.6")
  void whenAllTakersHaveGoneTheOwnerSeeksAgain() throws Exception {
    owner.negotiate(vehicle, NAME);
    taker.acquire(vehicle, NAME);
    owner.hearsOf(CONFIRM_REQUEST, vehicle, NAME);
    taker.cancelAcquisition(vehicle, NAME);
    refuses(NoAcquisitionPending.class, () -> owner.confirm(vehicle, NAME));
    assertTrue(owner.owned(vehicle).contains(NAME), "still the owner");
    taker.acquire(vehicle, NAME);
    owner.hearsOf(CONFIRM_REQUEST, vehicle, NAME);
  }

  @Check(rules = "W20", clause = "7.1.2.1", switches = SCOPE_ADVISORY)
  void aDirectTransferChangesNoThirdPartysScope() throws Exception {
    Federate watcher = candidate("watcher");
    watcher.hearsOf(IN_SCOPE, vehicle, NAME, COLOUR);
    owner.negotiate(vehicle, NAME);
    taker.acquire(vehicle, NAME, COLOUR);
    owner.confirm(vehicle, NAME);
    releaseIfWanted(COLOUR);
    taker.hearsOf(ACQUIRED, vehicle, NAME, COLOUR);
    watcher.hearsNo(OUT_OF_SCOPE, IN_SCOPE);
  }

  @Check(rules = "W21", clause = "7.14")
  void aNegotiationCanBeCancelledEvenAfterTheRequestToConfirm() throws Exception {
    refuses(AttributeDivestitureWasNotRequested.class, () -> cancelNegotiation(NAME));
    owner.negotiate(vehicle, NAME);
    taker.acquire(vehicle, NAME);
    owner.hearsOf(CONFIRM_REQUEST, vehicle, NAME);
    cancelNegotiation(NAME);
    refuses(AttributeDivestitureWasNotRequested.class, () -> owner.confirm(vehicle, NAME));
    assertTrue(owner.owned(vehicle).contains(NAME), "still the owner");
  }

  @Check(rules = "W22", clause = "7.14", basis = UNCLEAR)
  void afterACancelledNegotiationEachTakerIsTreatedAsIfThereHadBeenNone() throws Exception {
    Federate modest = candidate("modest");
    owner.negotiate(vehicle, NAME);
    modest.acquireIfAvailable(vehicle, NAME);
    taker.acquire(vehicle, NAME);
    cancelNegotiation(NAME);
    modest.hearsOf(UNAVAILABLE, vehicle, NAME);
    owner.hearsOf(RELEASE_REQUEST, vehicle, NAME);
  }

  @Check(rules = "W26", clause = "7.1.4")
  void tagsTravelWithOffersRequestsAndConfirmations() throws Exception {
    owner.negotiate(vehicle, NAME);
    taker.hears(OFFER, vehicle, Set.of(NAME), "offered");
    taker.acquire(vehicle, NAME, COLOUR);
    owner.hears(RELEASE_REQUEST, vehicle, Set.of(COLOUR), "wanted");
    owner.confirm(vehicle, NAME);
    taker.hears(ACQUIRED, vehicle, Set.of(NAME), "confirmed");
  }

  @Check(rules = "W27", clause = "7.1.4", switches = AUTO_PROVIDE)
  void aCallbackWithoutAnOriginHasAnEmptyTag() throws Exception {
    assertEquals(NO_TAG, owner.hears(PROVIDE, vehicle).tag());
    owner.divest(vehicle, NAME);
    taker.hears(OFFER, vehicle, Set.of(NAME), NO_TAG);
    taker.acquireIfAvailable(vehicle, NAME);
    taker.hears(ACQUIRED, vehicle, Set.of(NAME), NO_TAG);
  }
}
