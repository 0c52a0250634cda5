package org.tactus.conformance.suite.support;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.tactus.conformance.fixture.Attribute.COLOUR;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Attribute.POSITION;
import static org.tactus.conformance.fixture.Attribute.SPEED;
import static org.tactus.conformance.fixture.Dimension.X;
import static org.tactus.conformance.fixture.Interaction.PING;
import static org.tactus.conformance.fixture.Interaction.SIGNAL;
import static org.tactus.conformance.fixture.Kind.INTERACTIONS_OFF;
import static org.tactus.conformance.fixture.Kind.INTERACTIONS_ON;
import static org.tactus.conformance.fixture.Kind.IN_SCOPE;
import static org.tactus.conformance.fixture.Kind.OUT_OF_SCOPE;
import static org.tactus.conformance.fixture.Kind.START_REGISTRATION;
import static org.tactus.conformance.fixture.Kind.UPDATES_OFF;
import static org.tactus.conformance.fixture.Kind.UPDATES_ON;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Switch.ATTRIBUTE_ADVISORY;
import static org.tactus.conformance.fixture.Switch.CLASS_ADVISORY;
import static org.tactus.conformance.fixture.Switch.INTERACTION_ADVISORY;
import static org.tactus.conformance.fixture.Switch.SCOPE_ADVISORY;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.AttributeRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.AttributeRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.InteractionRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.InteractionRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOn;
import org.junit.jupiter.api.function.Executable;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Scenario;

final class SwitchChecks extends Scenario {

  @Check(clause = "10.33", models = HLA_EVOKED)
  void eachAdvisorySwitchTogglesAndRefusesToBeSetTwice() throws Exception {
    RTIambassador rti = join("a").rti;
    toggle(
        rti::enableObjectClassRelevanceAdvisorySwitch,
        ObjectClassRelevanceAdvisorySwitchIsOn.class,
        rti::disableObjectClassRelevanceAdvisorySwitch,
        ObjectClassRelevanceAdvisorySwitchIsOff.class);
    toggle(
        rti::enableAttributeRelevanceAdvisorySwitch,
        AttributeRelevanceAdvisorySwitchIsOn.class,
        rti::disableAttributeRelevanceAdvisorySwitch,
        AttributeRelevanceAdvisorySwitchIsOff.class);
    toggle(
        rti::enableAttributeScopeAdvisorySwitch,
        AttributeScopeAdvisorySwitchIsOn.class,
        rti::disableAttributeScopeAdvisorySwitch,
        AttributeScopeAdvisorySwitchIsOff.class);
    toggle(
        rti::enableInteractionRelevanceAdvisorySwitch,
        InteractionRelevanceAdvisorySwitchIsOn.class,
        rti::disableInteractionRelevanceAdvisorySwitch,
        InteractionRelevanceAdvisorySwitchIsOff.class);
  }

  private static void toggle(
      Executable enable,
      Class<? extends Exception> isOn,
      Executable disable,
      Class<? extends Exception> isOff) {
    refuses(isOff, disable);
    assertAll(enable);
    refuses(isOn, enable);
    assertAll(disable);
    refuses(isOff, disable);
  }

  @Check(
      rules = {"U12", "D14"},
      clause = "10.1.2",
      switches = INTERACTION_ADVISORY)
  void aSwitchStartsFromTheFddAndThenBelongsToEachFederate() throws Exception {
    Federate deaf = join("deaf");
    Federate alert = join("alert");
    deaf.rti.disableInteractionRelevanceAdvisorySwitch();
    deaf.publish(SIGNAL);
    alert.publish(SIGNAL);
    join("reader").subscribe(SIGNAL);
    alert.hears(INTERACTIONS_ON, SIGNAL);
    deaf.hearsNo(INTERACTIONS_ON);
  }

  @Check(rules = "U12", clause = "10.1.2")
  void scopeAndUpdateAdvisoriesStartWithTheNextChange() throws Exception {
    Federate owner = join("owner");
    Federate reader = join("reader");
    ObjectInstanceHandle vehicle = owner.register(VEHICLE, NAME, COLOUR);
    reader.subscribe(VEHICLE, NAME);
    owner.rti.enableAttributeRelevanceAdvisorySwitch();
    reader.rti.enableAttributeScopeAdvisorySwitch();
    reader.subscribe(VEHICLE, COLOUR);
    reader.hearsOf(IN_SCOPE, vehicle, COLOUR);
    owner.hearsOf(UPDATES_ON, vehicle, COLOUR);
  }

  @Check(rules = "U13", clause = "10.1.2", switches = SCOPE_ADVISORY)
  void droppingASubscriptionIsAdvisedOnlyIfAnotherRemains() throws Exception {
    Federate owner = join("owner");
    Federate reader = join("reader");
    ObjectInstanceHandle vehicle = owner.register(VEHICLE, POSITION, SPEED);
    owner.associate(vehicle, POSITION, owner.region(X, 0, 10));
    reader.subscribe(VEHICLE, POSITION, SPEED);
    reader.subscribeIn(POSITION, reader.region(X, 50, 60));
    reader.hearsOf(IN_SCOPE, vehicle, POSITION, SPEED);
    reader.unsubscribe(VEHICLE, POSITION, SPEED);
    reader.hearsOf(OUT_OF_SCOPE, vehicle, POSITION);
  }

  @Check(
      rules = "U14",
      clause = "10.1.2",
      switches = {CLASS_ADVISORY, INTERACTION_ADVISORY, ATTRIBUTE_ADVISORY})
  void aNewPublisherIsToldOfInterestThatWasThereAndNotOfItsAbsence() throws Exception {
    Federate reader = join("reader");
    reader.subscribe(VEHICLE, NAME);
    reader.subscribe(SIGNAL);
    Federate publisher = join("publisher");
    publisher.publish(PING);
    publisher.publish(SIGNAL);
    ObjectInstanceHandle vehicle = publisher.register(VEHICLE, NAME, COLOUR);
    publisher.hears(START_REGISTRATION, VEHICLE);
    publisher.hears(INTERACTIONS_ON, SIGNAL);
    publisher.hearsOf(UPDATES_ON, vehicle, NAME);
    publisher.hearsNo(INTERACTIONS_OFF, UPDATES_OFF);
  }
}
