package org.tactus.conformance.suite.declaration;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tactus.conformance.fixture.Attribute.COLOUR;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Attribute.NOISE;
import static org.tactus.conformance.fixture.Attribute.SMOKE;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Interaction.SIGNAL;
import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.Kind.UPDATES_OFF;
import static org.tactus.conformance.fixture.Kind.UPDATES_ON;
import static org.tactus.conformance.fixture.ObjectClass.CAR;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Switch.ATTRIBUTE_ADVISORY;
import static org.tactus.conformance.fixture.Switch.DELAYED_SUBSCRIPTIONS;

import hla.rti1516e.ObjectInstanceHandle;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.FomModule;
import org.tactus.conformance.fixture.Scenario;

final class SubscriptionChecks extends Scenario {
  private Federate owner;
  private Federate reader;
  private ObjectInstanceHandle car;

  @BeforeEach
  void anOwnerHasACar() throws Exception {
    owner = join("owner");
    reader = join("reader");
    owner.publish(SIGNAL);
    car = owner.register(CAR, NAME, COLOUR, NOISE, SMOKE);
  }

  @Check(rules = "D1", clause = "5.6")
  void subscriptionsAddUp() throws Exception {
    reader.subscribe(CAR, NAME);
    reader.subscribe(CAR, COLOUR);
    owner.update(car, "both", NAME, COLOUR);
    assertEquals(Set.of(NAME, COLOUR), reader.receives("both").items());
  }

  @Check(rules = "D2", clause = "5.6")
  void anEmptySetNeitherSubscribesNorUnsubscribes() throws Exception {
    reader.subscribe(CAR);
    reader.hearsNo(DISCOVER);
    reader.subscribe(CAR, NAME);
    reader.subscribe(CAR);
    reader.unsubscribe(CAR);
    owner.update(car, "still", NAME);
    reader.receives("still");
  }

  @Check(rules = "D3", clause = "5.7")
  void unsubscribingAtASuperclassLeavesTheSubclass() throws Exception {
    reader.subscribe(CAR, NAME);
    reader.subscribe(VEHICLE, NAME);
    reader.rti.unsubscribeObjectClass(reader.handle(VEHICLE));
    owner.update(car, "still", NAME);
    reader.receives("still");
  }

  @Check(clause = "5.7")
  void unsubscribingEndsTheReflectionOfJustThoseAttributes() throws Exception {
    reader.subscribe(CAR, NAME, COLOUR);
    reader.unsubscribe(CAR, NAME);
    owner.update(car, "some", NAME, COLOUR);
    assertEquals(Set.of(COLOUR), reader.receives("some").items());
    reader.rti.unsubscribeObjectClass(reader.handle(CAR));
    owner.update(car, "none", NAME, COLOUR);
    reader.receivesNothing();
  }

  @Check(clause = "5.9")
  void unsubscribingEndsInteractions() throws Exception {
    reader.subscribe(SIGNAL);
    reader.unsubscribe(SIGNAL);
    owner.send(SIGNAL, "unwanted");
    reader.receivesNothing();
  }

  @Check(rules = "D11", clause = "5.6", basis = UNCLEAR)
  void aPassiveSubscriberGetsTheSameData() throws Exception {
    reader.subscribePassively(CAR, NAME);
    reader.rti.subscribeInteractionClassPassively(reader.handle(SIGNAL));
    reader.hears(DISCOVER, car);
    owner.update(car, "update", NAME);
    owner.send(SIGNAL, "signal");
    reader.receivesAll("update", "signal");
  }

  @Check(rules = "D15", clause = "5.6")
  void aRateAppliesOnlyToTheAttributesNamed() throws Exception {
    reader.subscribeAt(FomModule.SLOW, NOISE);
    reader.subscribe(VEHICLE, SMOKE);
    owner.update(car, "first", NOISE, SMOKE);
    reader.receives("first");
    owner.update(car, "second", NOISE, SMOKE);
    assertEquals(Set.of(SMOKE), reader.receives("second").items());
  }

  @Check(rules = "D15", clause = "5.6", basis = UNCLEAR)
  void subscribingAgainReplacesTheRate() throws Exception {
    reader.rti.subscribeObjectClassAttributesPassively(
        reader.handle(VEHICLE), reader.attributes(NOISE), FomModule.SLOW);
    reader.subscribe(VEHICLE, NOISE);
    owner.update(car, "first", NOISE);
    owner.update(car, "second", NOISE);
    reader.receivesAll("first", "second");
  }

  @Check(rules = "D16", clause = "8.1.8", models = HLA_EVOKED)
  void unsubscribingSuppressesWhatIsAlreadyQueued() throws Exception {
    reader.subscribe(CAR, NAME);
    reader.subscribe(SIGNAL);
    reader.doze();
    owner.update(car, "update", NAME);
    owner.send(SIGNAL, "signal");
    reader.unsubscribe(CAR, NAME);
    reader.unsubscribe(SIGNAL);
    reader.wake();
    reader.receivesNothing();
  }

  @Check(rules = "D17", clause = "8.1.8", switches = DELAYED_SUBSCRIPTIONS)
  void withDelayedEvaluationALateSubscriptionStillCounts() throws Exception {
    reader.subscribe(CAR, NAME);
    reader.constrain();
    owner.update(car, "update", COLOUR);
    owner.send(SIGNAL, "signal");
    reader.subscribe(CAR, COLOUR);
    reader.subscribe(SIGNAL);
    reader.rti.enableAsynchronousDelivery();
    reader.receivesAll("update", "signal");
  }

  @Check(rules = "D17", clause = "8.1.8", switches = DELAYED_SUBSCRIPTIONS)
  void delayedEvaluationStillFilters() throws Exception {
    reader.subscribe(CAR, NAME);
    owner.update(car, "update", COLOUR);
    owner.send(SIGNAL, "signal");
    reader.receivesNothing();
  }

  @Check(
      rules = {"D10", "D15"},
      clause = "5.6",
      switches = ATTRIBUTE_ADVISORY)
  void aPassiveSubscriptionWithARateReplacesAnActiveOne() throws Exception {
    reader.subscribe(CAR, NOISE);
    owner.hearsOf(UPDATES_ON, car, NOISE);
    reader.rti.subscribeObjectClassAttributesPassively(
        reader.handle(CAR), reader.attributes(NOISE), FomModule.SLOW);
    owner.hearsOf(UPDATES_OFF, car, NOISE);
    owner.update(car, "first", NOISE);
    owner.update(car, "too soon", NOISE);
    assertTrue(reader.messages(0).size() <= 1, "the rate thins the updates");
  }
}
