package org.tactus.conformance.suite.support;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.OrderType.RECEIVE;
import static hla.rti1516e.OrderType.TIMESTAMP;
import static hla.rti1516e.ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST;
import static hla.rti1516e.ResignAction.DELETE_OBJECTS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tactus.conformance.fixture.Attribute.FARE;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Attribute.NOISE;
import static org.tactus.conformance.fixture.Attribute.POSITION;
import static org.tactus.conformance.fixture.Attribute.PRIVILEGE;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Dimension.CHANNEL;
import static org.tactus.conformance.fixture.Dimension.X;
import static org.tactus.conformance.fixture.Dimension.Y;
import static org.tactus.conformance.fixture.Interaction.ALARM;
import static org.tactus.conformance.fixture.Interaction.CALL;
import static org.tactus.conformance.fixture.Interaction.SIGNAL;
import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.ObjectClass.CAR;
import static org.tactus.conformance.fixture.ObjectClass.TAXI;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Parameter.LEVEL;
import static org.tactus.conformance.fixture.Parameter.TEXT;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ServiceGroup;
import hla.rti1516e.TransportationTypeHandleFactory;
import hla.rti1516e.exceptions.FederateHandleNotKnown;
import hla.rti1516e.exceptions.InteractionParameterNotDefined;
import hla.rti1516e.exceptions.InvalidFederateHandle;
import hla.rti1516e.exceptions.InvalidOrderName;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.FomModule;
import org.tactus.conformance.fixture.Scenario;
import org.tactus.conformance.fixture.Strangers;

final class LookUpChecks extends Scenario {
  private Federate a;
  private RTIambassador rti;

  @BeforeEach
  void oneMember() {
    a = join("a");
    rti = a.rti;
  }

  @Check(rules = "U8", clause = "10.1.1", models = HLA_EVOKED)
  void aClassNameIsItsWholePathWithOrWithoutTheRoot() throws Exception {
    assertEquals(a.handle(CAR), rti.getObjectClassHandle("Vehicle.Car"));
    assertEquals(a.handle(ALARM), rti.getInteractionClassHandle("Signal.Alarm"));
    refuses(NameNotFound.class, () -> rti.getObjectClassHandle("Car"));
    refuses(NameNotFound.class, () -> rti.getInteractionClassHandle("Alarm"));
    refuses(NameNotFound.class, () -> rti.getObjectClassHandle("vehicle"));
    refuses(NameNotFound.class, () -> rti.getAttributeHandle(a.handle(VEHICLE), "name"));
  }

  @Check(rules = "U8", clause = "10.1.1", basis = UNCLEAR, models = HLA_EVOKED)
  void theNameOfAClassIncludesTheRoot() throws Exception {
    assertEquals(CAR.path, rti.getObjectClassName(a.handle(CAR)));
    assertEquals(ALARM.path, rti.getInteractionClassName(a.handle(ALARM)));
  }

  @Check(clause = "10.11", models = HLA_EVOKED)
  void aSubclassInheritsAttributesWithTheirHandles() throws Exception {
    assertEquals(a.handle(NAME), rti.getAttributeHandle(a.handle(VEHICLE), "Name"));
    assertEquals("Name", rti.getAttributeName(a.handle(CAR), a.handle(NAME)));
    refuses(NameNotFound.class, () -> rti.getAttributeHandle(a.handle(VEHICLE), "Doors"));
  }

  @Check(clause = "10.17", models = HLA_EVOKED)
  void aSubclassInheritsParametersWithTheirHandles() throws Exception {
    assertEquals(a.handle(TEXT), rti.getParameterHandle(a.handle(SIGNAL), "Text"));
    assertEquals("Text", rti.getParameterName(a.handle(ALARM), a.handle(TEXT)));
    refuses(
        InteractionParameterNotDefined.class,
        () -> rti.getParameterName(a.handle(SIGNAL), a.handle(LEVEL)));
  }

  @Check(rules = "U9", clause = "10.19", models = HLA_EVOKED)
  void ordersGoByTheirNamesInTheFom() throws Exception {
    assertEquals(RECEIVE, rti.getOrderType("Receive"));
    assertEquals(TIMESTAMP, rti.getOrderType("TimeStamp"));
    assertEquals("Receive", rti.getOrderName(RECEIVE));
    assertEquals("TimeStamp", rti.getOrderName(TIMESTAMP));
    refuses(InvalidOrderName.class, () -> rti.getOrderType("TIMESTAMP"));
  }

  @Check(clause = "10.21", models = HLA_EVOKED)
  void theTwoStandardTransportsAlwaysExist() throws Exception {
    TransportationTypeHandleFactory factory = rti.getTransportationTypeHandleFactory();
    assertEquals("HLAreliable", rti.getTransportationTypeName(factory.getHLAdefaultReliable()));
    assertEquals(
        factory.getHLAdefaultBestEffort(), rti.getTransportationTypeHandle("HLAbestEffort"));
  }

  @Check(clause = "10.23", models = HLA_EVOKED)
  void dimensionsAreThoseOfTheFdd() throws Exception {
    assertEquals("Channel", rti.getDimensionName(rti.getDimensionHandle("Channel")));
    assertEquals(100, rti.getDimensionUpperBound(a.handle(X)));
    assertEquals(
        Set.of(a.handle(X), a.handle(Y)),
        rti.getAvailableDimensionsForClassAttribute(a.handle(CAR), a.handle(POSITION)));
    assertEquals(
        Set.of(), rti.getAvailableDimensionsForClassAttribute(a.handle(CAR), a.handle(NAME)));
    assertEquals(
        Set.of(a.handle(X), a.handle(CHANNEL)),
        rti.getAvailableDimensionsForInteractionClass(a.handle(CALL)));
  }

  @Check(clause = "10.13", models = HLA_EVOKED)
  void ratesAreThoseOfTheFddAndOfTheSubscription() throws Exception {
    ObjectInstanceHandle vehicle = join("owner").register(VEHICLE, NOISE);
    a.subscribeAt(FomModule.FAST, NOISE);
    a.hears(DISCOVER, vehicle);
    assertEquals(20, rti.getUpdateRateValue(FomModule.FAST));
    assertEquals(20, rti.getUpdateRateValueForAttribute(vehicle, a.handle(NOISE)));
  }

  @Check(clause = "10.31", models = HLA_EVOKED)
  void normalizedValuesLieWithinTheirDimensions() throws Exception {
    Federate b = join("b");
    long point = rti.normalizeFederateHandle(b.handle());
    assertEquals(point, b.rti.normalizeFederateHandle(b.handle()));
    assertTrue(
        point >= 0 && point < rti.getDimensionUpperBound(rti.getDimensionHandle("HLAfederate")),
        "out of bounds: " + point);
    for (ServiceGroup group : ServiceGroup.values()) {
      assertEquals(
          List.of(ServiceGroup.values()).indexOf(group),
          rti.normalizeServiceGroup(group),
          group.name());
    }
  }

  @Check(rules = "U10", clause = "10.8")
  void anInstanceCanBeLookedUpOnlyByThoseWhoKnowIt() throws Exception {
    Federate owner = join("owner");
    ObjectInstanceHandle vehicle = owner.register(VEHICLE, NAME);
    String name = owner.rti.getObjectInstanceName(vehicle);
    refuses(ObjectInstanceNotKnown.class, () -> rti.getObjectInstanceHandle(name));
    refuses(ObjectInstanceNotKnown.class, () -> rti.getObjectInstanceName(vehicle));
    refuses(ObjectInstanceNotKnown.class, () -> rti.getKnownObjectClassHandle(vehicle));
    a.subscribe(VEHICLE, NAME);
    a.hears(DISCOVER, vehicle);
    assertEquals(vehicle, rti.getObjectInstanceHandle(name));
  }

  @Check(rules = "U11", clause = "10.5", basis = UNCLEAR, models = HLA_EVOKED)
  void aResignedFederateIsNotKnownAndOneThatNeverJoinedIsInvalid() throws Exception {
    Federate b = join("b");
    assertEquals("b", rti.getFederateName(b.handle()));
    b.resign();
    refuses(FederateHandleNotKnown.class, () -> rti.getFederateName(b.handle()));
    refuses(NameNotFound.class, () -> rti.getFederateHandle("b"));
    FederateHandle stranger = Strangers.federate(anotherFederation(subject()), a, b);
    refuses(InvalidFederateHandle.class, () -> rti.getFederateName(stranger));
  }

  @Check(rules = "U15", clause = "10.2", models = HLA_EVOKED)
  void theAutomaticResignDirectiveStartsFromTheFddAndCanBeSet() throws Exception {
    assertEquals(CANCEL_THEN_DELETE_THEN_DIVEST, rti.getAutomaticResignDirective());
    rti.setAutomaticResignDirective(DELETE_OBJECTS);
    assertEquals(DELETE_OBJECTS, rti.getAutomaticResignDirective());
  }

  @Check(rules = "U15", clause = "10.3", basis = UNCLEAR, models = HLA_EVOKED)
  void theAutomaticResignDirectiveHoldsForTheWholeFederation() throws Exception {
    Federate b = join("b");
    rti.setAutomaticResignDirective(DELETE_OBJECTS);
    assertEquals(DELETE_OBJECTS, b.rti.getAutomaticResignDirective());
    assertEquals(DELETE_OBJECTS, join("late").rti.getAutomaticResignDirective());
  }

  @Check(rules = "U16", clause = "12.2", models = HLA_EVOKED)
  void theSameFddGivesTheSameHandlesEverywhere() throws Exception {
    for (Federate other : List.of(join("b"), anotherFederation(subject()).join("c", "c"))) {
      assertEquals(a.handle(TAXI), other.handle(TAXI));
      assertEquals(a.handle(FARE), other.handle(FARE));
      assertEquals(a.handle(ALARM), other.handle(ALARM));
      assertEquals(a.handle(LEVEL), other.handle(LEVEL));
      assertEquals(a.handle(CHANNEL).hashCode(), other.handle(CHANNEL).hashCode());
    }
  }

  @Check(rules = "U17", clause = "12.11.6", models = HLA_EVOKED)
  void aSetThatWasPassedOrReturnedIsTheCallersToChange() throws Exception {
    AttributeHandleSet passed = a.attributes(NAME);
    rti.publishObjectClassAttributes(a.handle(VEHICLE), passed);
    passed.clear();
    assertEquals(Set.of(NAME, PRIVILEGE), a.owned(a.register(VEHICLE)));
    rti.getAvailableDimensionsForInteractionClass(a.handle(SIGNAL)).clear();
    assertEquals(2, rti.getAvailableDimensionsForInteractionClass(a.handle(SIGNAL)).size());
  }
}
