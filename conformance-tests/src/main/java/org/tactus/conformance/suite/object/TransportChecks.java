package org.tactus.conformance.suite.object;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Attribute.NOISE;
import static org.tactus.conformance.fixture.Attribute.SMOKE;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Interaction.PING;
import static org.tactus.conformance.fixture.Kind.ATTRIBUTE_TRANSPORT;
import static org.tactus.conformance.fixture.Kind.ATTRIBUTE_TRANSPORT_CHANGED;
import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.Kind.INTERACTION_TRANSPORT;
import static org.tactus.conformance.fixture.Kind.INTERACTION_TRANSPORT_CHANGED;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Transport.BEST_EFFORT;
import static org.tactus.conformance.fixture.Transport.RELIABLE;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.AttributeAlreadyBeingChanged;
import hla.rti1516e.exceptions.InteractionClassAlreadyBeingChanged;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.FomModule;
import org.tactus.conformance.fixture.Scenario;

final class TransportChecks extends Scenario {
  private Federate owner;
  private Federate reader;
  private ObjectInstanceHandle vehicle;

  @BeforeEach
  void aKnownVehicle() throws Exception {
    owner = join("owner");
    reader = join("reader");
    vehicle = owner.register(VEHICLE, NAME, NOISE, SMOKE);
    reader.subscribe(VEHICLE, NAME, NOISE);
    reader.hears(DISCOVER, vehicle);
  }

  private void makeNoiseReliable() throws RTIexception {
    owner.rti.requestAttributeTransportationTypeChange(
        vehicle, owner.attributes(NOISE), owner.handle(RELIABLE));
  }

  private void makePingReliable() throws RTIexception {
    owner.rti.requestInteractionTransportationTypeChange(
        owner.handle(PING), owner.handle(RELIABLE));
  }

  @Check(rules = "O26", clause = "6.1.12")
  void aRateThinsBestEffortUpdatesForThatSubscriberAndNeverReliableOnes() throws Exception {
    Federate thinned = join("thinned");
    thinned.subscribeAt(FomModule.SLOW, NAME, NOISE);
    owner.update(vehicle, "noise 1", NOISE);
    thinned.receives("noise 1");
    owner.update(vehicle, "noise 2", NOISE);
    reader.receivesAll("noise 1", "noise 2");
    owner.update(vehicle, "name 1", NAME);
    owner.update(vehicle, "name 2", NAME);
    thinned.receivesAll("name 1", "name 2");
  }

  @Check(rules = "O26", clause = "6.1.12", basis = UNCLEAR)
  void eachInstanceAttributeHasItsOwnRateClock() throws Exception {
    reader.subscribeAt(FomModule.SLOW, NOISE, SMOKE);
    ObjectInstanceHandle second = owner.register(VEHICLE);
    owner.update(vehicle, "noise", NOISE);
    owner.update(vehicle, "smoke", SMOKE);
    owner.update(second, "other noise", NOISE);
    reader.receivesAll("noise", "smoke", "other noise");
  }

  @Check(rules = "O30", clause = "6.23", models = HLA_EVOKED)
  void aTransportChangeStartsWithItsConfirmation() throws Exception {
    makeNoiseReliable();
    refuses(AttributeAlreadyBeingChanged.class, this::makeNoiseReliable);
    owner.update(vehicle, "before", NOISE);
    owner.hears(ATTRIBUTE_TRANSPORT_CHANGED, vehicle, Set.of(NOISE), RELIABLE);
    assertEquals(BEST_EFFORT, reader.receives("before").transport());
    owner.update(vehicle, "after", NOISE);
    assertEquals(RELIABLE, reader.receives("after").transport());
  }

  @Check(rules = "O30", clause = "6.23")
  void aNewOwnerSendsWithTheTransportOfTheFdd() throws Exception {
    owner.subscribe(VEHICLE, NOISE);
    makeNoiseReliable();
    owner.hears(ATTRIBUTE_TRANSPORT_CHANGED, vehicle);
    owner.handOver(vehicle, NOISE, reader);
    reader.update(vehicle, "reset", NOISE);
    assertEquals(BEST_EFFORT, owner.receives("reset").transport());
  }

  @Check(rules = "O30", clause = "6.27", models = HLA_EVOKED)
  void anInteractionsTransportChangesOnlyForTheCaller() throws Exception {
    for (Federate federate : List.of(reader, owner)) {
      federate.publish(PING);
      federate.subscribe(PING);
    }
    makePingReliable();
    refuses(InteractionClassAlreadyBeingChanged.class, this::makePingReliable);
    owner.hears(INTERACTION_TRANSPORT_CHANGED, PING, RELIABLE);
    owner.send(PING, "changed");
    reader.send(PING, "unchanged");
    assertEquals(RELIABLE, reader.receives("changed").transport());
    assertEquals(BEST_EFFORT, owner.receives("unchanged").transport());
  }

  @Check(rules = "O31", clause = "6.26")
  void theTransportOfAnAttributeIsItsOwnersOrElseTheFdds() throws Exception {
    makeNoiseReliable();
    reader.rti.queryAttributeTransportationType(vehicle, reader.handle(NOISE));
    reader.hears(ATTRIBUTE_TRANSPORT, vehicle, NOISE, RELIABLE);
    owner.divest(vehicle, NOISE);
    reader.rti.queryAttributeTransportationType(vehicle, reader.handle(NOISE));
    reader.hears(ATTRIBUTE_TRANSPORT, vehicle, NOISE, BEST_EFFORT);
  }

  @Check(rules = "O31", clause = "6.30")
  void theTransportOfAnInteractionIsItsPublishersOrElseTheFdds() throws Exception {
    owner.publish(PING);
    makePingReliable();
    reader.rti.queryInteractionTransportationType(owner.handle(), reader.handle(PING));
    reader.hears(INTERACTION_TRANSPORT, owner, PING, RELIABLE);
    owner.rti.unpublishInteractionClass(owner.handle(PING));
    reader.rti.queryInteractionTransportationType(owner.handle(), reader.handle(PING));
    reader.hears(INTERACTION_TRANSPORT, owner, PING, BEST_EFFORT);
  }

  @Check(rules = "O32", clause = "6.1.10")
  void aTransportThatTheRtiLacksFallsBackToOneAsReliable() throws Exception {
    var post =
        new FomModule("Post")
            .transportation("Courier", true)
            .interactions(
                FomModule.interactionClass("Letter", FomModule.delivery("Courier", FomModule.RO)));
    Federate sender = federation().connect("sender");
    sender.join("sender", federation().write(post));
    InteractionClassHandle letter = sender.rti.getInteractionClassHandle("Letter");
    reader.rti.subscribeInteractionClass(letter);
    sender.rti.publishInteractionClass(letter);
    sender.rti.sendInteraction(letter, sender.parameters(), bytes("posted"));
    String used =
        reader.rti.getTransportationTypeName(
            reader.receives("posted").get(TransportationTypeHandle.class));
    assertTrue(Set.of("Courier", RELIABLE.fomName).contains(used), "sent by " + used);
  }

  @Check(rules = "O26", clause = "6.1.12", models = HLA_EVOKED)
  void aRateLetsUpdatesThroughAgainOnceItsPeriodIsOver() throws Exception {
    reader.subscribeAt(FomModule.FAST, NOISE);
    owner.update(vehicle, "first", NOISE);
    reader.receives("first");
    reader.rti.evokeMultipleCallbacks(0.08, 0.08);
    owner.update(vehicle, "second", NOISE);
    reader.receives("second");
  }

  @Check(rules = "O30", clause = "6.23")
  void anOwnerThatGetsAnAttributeBackSendsWithTheTransportOfTheFdd() throws Exception {
    makeNoiseReliable();
    owner.hears(ATTRIBUTE_TRANSPORT_CHANGED, vehicle);
    owner.handOver(vehicle, NOISE, reader);
    reader.handOver(vehicle, NOISE, owner);
    owner.update(vehicle, "reset", NOISE);
    assertEquals(BEST_EFFORT, reader.receives("reset").transport());
  }
}
