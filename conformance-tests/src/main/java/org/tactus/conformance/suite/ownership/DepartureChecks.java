package org.tactus.conformance.suite.ownership;

import static hla.rti1516e.ResignAction.DELETE_OBJECTS;
import static hla.rti1516e.ResignAction.NO_ACTION;
import static hla.rti1516e.ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES;
import static org.tactus.conformance.fixture.Attribute.COLOUR;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Attribute.PRIVILEGE;
import static org.tactus.conformance.fixture.Kind.ACQUIRED;
import static org.tactus.conformance.fixture.Kind.CONFIRM_REQUEST;
import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.Kind.OFFER;
import static org.tactus.conformance.fixture.Kind.RELEASE_REQUEST;
import static org.tactus.conformance.fixture.Kind.REMOVE;
import static org.tactus.conformance.fixture.Kind.UNAVAILABLE;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;

import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.NoAcquisitionPending;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;

final class DepartureChecks extends OwnershipScenario {

  @Check(clause = "4.10")
  void anAcquirerGetsWhatAResigningOwnerDivests() throws Exception {
    taker.acquire(vehicle, NAME);
    owner.rti.resignFederationExecution(UNCONDITIONALLY_DIVEST_ATTRIBUTES);
    taker.hearsOf(ACQUIRED, vehicle, NAME);
    taker.hearsOf(OFFER, vehicle, COLOUR, PRIVILEGE);
  }

  @Check(clause = "6.14")
  void aDeletionEndsTheAcquisitionsOfTheInstance() throws Exception {
    taker.acquire(vehicle, NAME);
    owner.delete(vehicle, NO_TAG);
    taker.hears(REMOVE, vehicle);
    taker.unpublish(VEHICLE, NAME);
    taker.rti.resignFederationExecution(NO_ACTION);
  }

  @Check(rules = "W19", clause = "7.6")
  void aTakerThatResignsIsGone() throws Exception {
    owner.negotiate(vehicle, NAME);
    taker.acquire(vehicle, NAME);
    owner.hearsOf(CONFIRM_REQUEST, vehicle, NAME);
    taker.resign();
    refuses(NoAcquisitionPending.class, () -> owner.confirm(vehicle, NAME));
  }

  @Check(clause = "4.10")
  void theHolderOfThePrivilegeDeletesTheInstanceWhenItResigns() throws Exception {
    owner.handOver(vehicle, PRIVILEGE, taker);
    taker.rti.resignFederationExecution(DELETE_OBJECTS);
    owner.hears(REMOVE, vehicle);
  }

  @Check(rules = "W6", clause = "7.9")
  void repeatingAnAcquisitionIfAvailableChangesNothing() throws Exception {
    owner.negotiate(vehicle, NAME);
    taker.acquireIfAvailable(vehicle, NAME);
    taker.acquireIfAvailable(vehicle, NAME);
    owner.hearsOf(CONFIRM_REQUEST, vehicle, NAME);
    owner.confirm(vehicle, NAME);
    taker.hearsOf(ACQUIRED, vehicle, NAME);
    taker.hearsNo(UNAVAILABLE);
  }

  @Check(clause = "7.1")
  void afterATransferUpdatesFlowTheOtherWay() throws Exception {
    owner.subscribe(VEHICLE, NAME);
    owner.handOver(vehicle, NAME, taker);
    refuses(AttributeNotOwned.class, () -> owner.update(vehicle, NO_TAG, NAME));
    taker.update(vehicle, "new owner", NAME);
    owner.receives("new owner");
    owner.hearsNo(DISCOVER);
  }

  @Check(clause = "7.13")
  void anOwnerCanReleaseFromInsideTheRequest() throws Exception {
    owner.upon(RELEASE_REQUEST, () -> releaseIfWanted(NAME));
    taker.upon(ACQUIRED, () -> taker.update(vehicle, "at once", NAME));
    Federate watcher = candidate("watcher");
    taker.acquire(vehicle, NAME);
    watcher.receives("at once");
  }
}
