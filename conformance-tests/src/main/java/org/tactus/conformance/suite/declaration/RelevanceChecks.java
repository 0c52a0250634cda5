package org.tactus.conformance.suite.declaration;

import static org.tactus.conformance.fixture.Attribute.COLOUR;
import static org.tactus.conformance.fixture.Attribute.DOORS;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Attribute.SPEED;
import static org.tactus.conformance.fixture.Interaction.ALARM;
import static org.tactus.conformance.fixture.Interaction.SIGNAL;
import static org.tactus.conformance.fixture.Kind.INTERACTIONS_OFF;
import static org.tactus.conformance.fixture.Kind.INTERACTIONS_ON;
import static org.tactus.conformance.fixture.Kind.START_REGISTRATION;
import static org.tactus.conformance.fixture.Kind.STOP_REGISTRATION;
import static org.tactus.conformance.fixture.Kind.UPDATES_OFF;
import static org.tactus.conformance.fixture.Kind.UPDATES_ON;
import static org.tactus.conformance.fixture.ObjectClass.CAR;
import static org.tactus.conformance.fixture.ObjectClass.TAXI;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Switch.ATTRIBUTE_ADVISORY;
import static org.tactus.conformance.fixture.Switch.CLASS_ADVISORY;
import static org.tactus.conformance.fixture.Switch.INTERACTION_ADVISORY;

import hla.rti1516e.ObjectInstanceHandle;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Scenario;

final class RelevanceChecks extends Scenario {
  private Federate publisher;
  private Federate reader;

  @BeforeEach
  void aPublisherOfCarsAndSignals() throws Exception {
    publisher = join("publisher");
    reader = join("reader");
    publisher.publish(CAR, NAME, COLOUR);
    publisher.publish(SIGNAL);
  }

  @Check(rules = "D9", clause = "5.6", switches = CLASS_ADVISORY)
  void theLatestSubscriptionOfEachAttributeDecidesWhetherItIsActive() throws Exception {
    reader.subscribe(CAR, NAME, COLOUR);
    publisher.hears(START_REGISTRATION, CAR);
    reader.subscribePassively(CAR, NAME);
    publisher.hearsNo(STOP_REGISTRATION);
    reader.subscribePassively(CAR, COLOUR);
    publisher.hears(STOP_REGISTRATION, CAR);
    reader.subscribe(CAR, NAME);
    publisher.hears(START_REGISTRATION, CAR);
  }

  @Check(
      rules = "D10",
      clause = "5.6",
      switches = {CLASS_ADVISORY, INTERACTION_ADVISORY, ATTRIBUTE_ADVISORY})
  void passiveSubscriptionsCauseNoAdvisory() throws Exception {
    publisher.register(CAR);
    reader.subscribePassively(CAR, NAME);
    reader.rti.subscribeInteractionClassPassively(reader.handle(SIGNAL));
    publisher.hearsNo(START_REGISTRATION, INTERACTIONS_ON, UPDATES_ON);
  }

  @Check(
      rules = {"D9", "D10"},
      clause = "5.8",
      switches = {INTERACTION_ADVISORY, ATTRIBUTE_ADVISORY})
  void turningPassiveTurnsThePublisherOff() throws Exception {
    ObjectInstanceHandle car = publisher.register(CAR);
    reader.subscribe(CAR, NAME);
    reader.subscribe(SIGNAL);
    publisher.hears(INTERACTIONS_ON, SIGNAL);
    publisher.hearsOf(UPDATES_ON, car, NAME);
    reader.subscribePassively(CAR, NAME);
    reader.rti.subscribeInteractionClassPassively(reader.handle(SIGNAL));
    publisher.hears(INTERACTIONS_OFF, SIGNAL);
    publisher.hearsOf(UPDATES_OFF, car, NAME);
  }

  @Check(rules = "D12", clause = "5.10", switches = CLASS_ADVISORY)
  void registrationStartsOnlyForAnotherFederatesInterestInAPublishedAttribute() throws Exception {
    publisher.subscribe(CAR, NAME);
    reader.subscribe(TAXI, NAME);
    reader.subscribe(VEHICLE, SPEED);
    publisher.hearsNo(START_REGISTRATION);
    reader.subscribe(VEHICLE, NAME);
    publisher.hears(START_REGISTRATION, CAR);
  }

  @Check(rules = "D12", clause = "5.11", switches = CLASS_ADVISORY)
  void aCloserSubscriptionHidesTheOneAtTheSuperclass() throws Exception {
    reader.subscribe(VEHICLE, NAME);
    publisher.hears(START_REGISTRATION, CAR);
    reader.subscribe(CAR, DOORS);
    publisher.hears(STOP_REGISTRATION, CAR);
  }

  @Check(rules = "D12", clause = "5.11", switches = CLASS_ADVISORY)
  void registrationStopsWhenTheLastSubscriberLeaves() throws Exception {
    Federate other = join("other");
    reader.subscribe(CAR, NAME);
    other.subscribe(CAR, NAME);
    publisher.hears(START_REGISTRATION, CAR);
    reader.unsubscribe(CAR, NAME);
    publisher.hearsNo(START_REGISTRATION, STOP_REGISTRATION);
    other.resign();
    publisher.hears(STOP_REGISTRATION, CAR);
  }

  @Check(rules = "D13", clause = "5.12", switches = INTERACTION_ADVISORY)
  void aSubscriberOfASubclassDoesNotTurnInteractionsOn() throws Exception {
    reader.subscribe(ALARM);
    publisher.subscribe(SIGNAL);
    publisher.hearsNo(INTERACTIONS_ON);
  }

  @Check(rules = "D13", clause = "5.13", switches = INTERACTION_ADVISORY)
  void aSubscriberOfASuperclassTurnsInteractionsOnAndOff() throws Exception {
    publisher.rti.unpublishInteractionClass(publisher.handle(SIGNAL));
    publisher.publish(ALARM);
    reader.subscribe(SIGNAL);
    publisher.hears(INTERACTIONS_ON, ALARM);
    reader.unsubscribe(SIGNAL);
    publisher.hears(INTERACTIONS_OFF, ALARM);
  }

  @Check(rules = "D14", clause = "10.1.2")
  void advisoriesMissedWhileOffAreNotReplayed() throws Exception {
    reader.subscribe(CAR, NAME);
    reader.subscribe(SIGNAL);
    publisher.rti.enableObjectClassRelevanceAdvisorySwitch();
    publisher.rti.enableInteractionRelevanceAdvisorySwitch();
    publisher.hearsNo(START_REGISTRATION, INTERACTIONS_ON);
    reader.resign();
    publisher.hears(STOP_REGISTRATION, CAR);
    publisher.hears(INTERACTIONS_OFF, SIGNAL);
  }
}
