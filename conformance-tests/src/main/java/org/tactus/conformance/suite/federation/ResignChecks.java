package org.tactus.conformance.suite.federation;

import static hla.rti1516e.ResignAction.CANCEL_PENDING_OWNERSHIP_ACQUISITIONS;
import static hla.rti1516e.ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST;
import static hla.rti1516e.ResignAction.DELETE_OBJECTS;
import static hla.rti1516e.ResignAction.DELETE_OBJECTS_THEN_DIVEST;
import static hla.rti1516e.ResignAction.NO_ACTION;
import static hla.rti1516e.ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tactus.conformance.fixture.Attribute.COLOUR;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Attribute.PRIVILEGE;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Kind.ACQUIRED;
import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.Kind.OFFER;
import static org.tactus.conformance.fixture.Kind.REFLECT;
import static org.tactus.conformance.fixture.Kind.REMOVE;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Scenario;

final class ResignChecks extends Scenario {
  private Federate leaver;
  private Federate stayer;
  private ObjectInstanceHandle own;
  private ObjectInstanceHandle foreign;

  @BeforeEach
  void eachHasAVehicle() throws Exception {
    leaver = join("leaver");
    stayer = join("stayer");
    leaver.subscribe(VEHICLE, NAME);
    stayer.subscribe(VEHICLE, NAME);
    own = leaver.register(VEHICLE, NAME, COLOUR);
    foreign = stayer.register(VEHICLE, NAME, COLOUR);
    leaver.hears(DISCOVER, foreign);
    stayer.hears(DISCOVER, own);
  }

  @Check(rules = "F1", clause = "4.10")
  void anOwnerCannotResignWithoutGivingUp() throws Exception {
    refuses(FederateOwnsAttributes.class, () -> leaver.rti.resignFederationExecution(NO_ACTION));
    refuses(
        FederateOwnsAttributes.class,
        () -> leaver.rti.resignFederationExecution(CANCEL_PENDING_OWNERSHIP_ACQUISITIONS));
    leaver.delete(own, NO_TAG);
    leaver.rti.resignFederationExecution(NO_ACTION);
  }

  @Check(rules = "F2", clause = "4.10")
  void deleteObjectsRemovesTheInstancesOfTheLeaver() throws Exception {
    leaver.rti.resignFederationExecution(DELETE_OBJECTS);
    stayer.hears(REMOVE, own);
    assertTrue(stayer.knows(foreign), "the other instance lives on");
  }

  @Check(rules = "F2", clause = "4.10")
  void deleteObjectsIsNotEnoughForPartOfAForeignInstance() throws Exception {
    stayer.handOver(foreign, COLOUR, leaver);
    refuses(
        FederateOwnsAttributes.class, () -> leaver.rti.resignFederationExecution(DELETE_OBJECTS));
    stayer.hearsNo(REMOVE);
  }

  @Check(rules = "F2", clause = "4.10")
  void deleteThenDivestDeletesWhatItCanAndDivestsTheRest() throws Exception {
    stayer.handOver(foreign, COLOUR, leaver);
    leaver.rti.resignFederationExecution(DELETE_OBJECTS_THEN_DIVEST);
    stayer.hears(REMOVE, own);
    stayer.hearsOf(OFFER, foreign, COLOUR);
  }

  @Check(rules = "F3", clause = "4.10")
  void anOpenAcquisitionMustBeCancelledByTheResign() throws Exception {
    leaver.acquire(foreign, COLOUR);
    for (var action :
        List.of(DELETE_OBJECTS, DELETE_OBJECTS_THEN_DIVEST, UNCONDITIONALLY_DIVEST_ATTRIBUTES)) {
      refuses(
          OwnershipAcquisitionPending.class, () -> leaver.rti.resignFederationExecution(action));
    }
    leaver.rti.resignFederationExecution(CANCEL_THEN_DELETE_THEN_DIVEST);
    assertEquals(
        Set.of(),
        stayer.rti.attributeOwnershipDivestitureIfWanted(foreign, stayer.attributes(COLOUR)));
  }

  @Check(rules = "F3", clause = "4.10")
  void anOpenAcquisitionIfAvailableBlocksTheResignToo() throws Exception {
    leaver.delete(own, NO_TAG);
    stayer.negotiate(foreign, COLOUR);
    leaver.acquireIfAvailable(foreign, COLOUR);
    refuses(
        OwnershipAcquisitionPending.class, () -> leaver.rti.resignFederationExecution(NO_ACTION));
    leaver.rti.resignFederationExecution(CANCEL_PENDING_OWNERSHIP_ACQUISITIONS);
  }

  @Check(rules = "F4", clause = "4.10")
  void divestingOnResignOffersEverythingAndDeletesNothing() throws Exception {
    leaver.rti.resignFederationExecution(UNCONDITIONALLY_DIVEST_ATTRIBUTES);
    stayer.hearsOf(OFFER, own, NAME, COLOUR, PRIVILEGE);
    stayer.hearsNo(REMOVE);
  }

  @Check(rules = "F5", clause = "4.10")
  void noInstanceOutlivesTheLastMember() throws Exception {
    stayer.resign();
    leaver.rti.resignFederationExecution(UNCONDITIONALLY_DIVEST_ATTRIBUTES);
    Federate late = join("late");
    late.subscribe(VEHICLE, NAME);
    late.hearsNo(DISCOVER);
  }

  @Check(rules = "F5", clause = "4.10", basis = UNCLEAR)
  void theLastMemberMayResignAsAnOwner() throws Exception {
    stayer.resign();
    leaver.rti.resignFederationExecution(NO_ACTION);
    leaver.rti.destroyFederationExecution(federation().name);
  }

  /**
   * An instance without owners is never discovered either, so only its name shows that it is gone.
   */
  @Check(rules = "F5", clause = "4.10")
  void theNamesOfTheLastMembersInstancesAreFreeAgain() throws Exception {
    stayer.resign();
    leaver.reserve("bus");
    leaver.rti.registerObjectInstance(leaver.handle(VEHICLE), "bus");
    leaver.rti.resignFederationExecution(UNCONDITIONALLY_DIVEST_ATTRIBUTES);
    Federate late = join("late");
    late.publish(VEHICLE, NAME);
    late.reserve("bus");
    late.rti.registerObjectInstance(late.handle(VEHICLE), "bus");
  }

  @Check(rules = "F4", clause = "4.10")
  void anInstanceLivesOnUnderItsNewOwnerAfterItsRegistrantHasResigned() throws Exception {
    leaver.rti.resignFederationExecution(UNCONDITIONALLY_DIVEST_ATTRIBUTES);
    stayer.acquireIfAvailable(own, NAME);
    stayer.hearsOf(ACQUIRED, own, NAME);
    Federate late = join("late");
    late.subscribe(VEHICLE, NAME);
    stayer.update(own, "inherited", NAME);
    late.hears(REFLECT, own);
  }
}
