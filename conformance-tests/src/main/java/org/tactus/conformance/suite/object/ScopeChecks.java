package org.tactus.conformance.suite.object;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.tactus.conformance.fixture.Attribute.COLOUR;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Attribute.NOISE;
import static org.tactus.conformance.fixture.Attribute.SPEED;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.Kind.IN_SCOPE;
import static org.tactus.conformance.fixture.Kind.OUT_OF_SCOPE;
import static org.tactus.conformance.fixture.Kind.PROVIDE;
import static org.tactus.conformance.fixture.Kind.UPDATES_OFF;
import static org.tactus.conformance.fixture.Kind.UPDATES_ON;
import static org.tactus.conformance.fixture.ObjectClass.TAXI;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Switch.ATTRIBUTE_ADVISORY;
import static org.tactus.conformance.fixture.Switch.AUTO_PROVIDE;
import static org.tactus.conformance.fixture.Switch.SCOPE_ADVISORY;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.FomModule;
import org.tactus.conformance.fixture.Scenario;

final class ScopeChecks extends Scenario {
  private Federate owner;
  private Federate reader;
  private ObjectInstanceHandle vehicle;

  @BeforeEach
  void anUnseenVehicle() throws Exception {
    owner = join("owner");
    reader = join("reader");
    vehicle = owner.register(VEHICLE, NAME, COLOUR, NOISE);
  }

  @Check(rules = "O22", clause = "6.17", switches = SCOPE_ADVISORY)
  void anAttributeIsInScopeWhileAnotherFederateOwnsIt() throws Exception {
    reader.subscribe(VEHICLE, NAME, SPEED);
    reader.hearsInOrder(DISCOVER, IN_SCOPE);
    reader.hearsOf(IN_SCOPE, vehicle, NAME);
    owner.divest(vehicle, NAME, COLOUR);
    reader.hearsOf(OUT_OF_SCOPE, vehicle, NAME);
    owner.acquire(vehicle, NAME);
    reader.hearsOf(IN_SCOPE, vehicle, NAME);
  }

  @Check(rules = "O23", clause = "6.18", switches = SCOPE_ADVISORY)
  void aFederateIsNotToldOfScopeThatItEndedItself() throws Exception {
    reader.subscribe(VEHICLE, NAME, COLOUR);
    reader.hearsOf(IN_SCOPE, vehicle, NAME, COLOUR);
    reader.unsubscribe(VEHICLE, COLOUR);
    owner.handOver(vehicle, NAME, reader);
    reader.hearsNo(OUT_OF_SCOPE);
  }

  @Check(rules = "O24", clause = "6.21", switches = ATTRIBUTE_ADVISORY)
  void updatesAreOnWhileAnyActiveSubscriberHasThemInScope() throws Exception {
    Federate other = join("other");
    reader.subscribe(VEHICLE, NAME);
    owner.hearsOf(UPDATES_ON, vehicle, NAME);
    other.subscribe(VEHICLE, NAME);
    reader.unsubscribe(VEHICLE, NAME);
    owner.hearsNo(UPDATES_ON, UPDATES_OFF);
    other.resign();
    owner.hearsOf(UPDATES_OFF, vehicle, NAME);
  }

  @Check(rules = "O24", clause = "6.21", basis = UNCLEAR, switches = ATTRIBUTE_ADVISORY)
  void aNewOwnerIsToldToTurnUpdatesOn() throws Exception {
    join("watcher").subscribe(VEHICLE, NAME);
    reader.subscribe(VEHICLE, COLOUR);
    owner.handOver(vehicle, NAME, reader);
    reader.hearsOf(UPDATES_ON, vehicle, NAME);
  }

  @Check(rules = "O25", clause = "6.21", switches = ATTRIBUTE_ADVISORY)
  void theAdviceNamesTheHighestRateWanted() throws Exception {
    Federate other = join("other");
    reader.subscribeAt(FomModule.SLOW, NOISE);
    owner.hears(UPDATES_ON, vehicle, Set.of(NOISE), FomModule.SLOW);
    other.subscribeAt(FomModule.FAST, NOISE);
    owner.hears(UPDATES_ON, vehicle, Set.of(NOISE), FomModule.FAST);
    other.resign();
    owner.hears(UPDATES_ON, vehicle, Set.of(NOISE), FomModule.SLOW);
    join("eager").subscribe(VEHICLE, NOISE);
    assertFalse(owner.hearsOf(UPDATES_ON, vehicle, NOISE).has(String.class), "a rate is named");
  }

  @Check(clause = "6.19")
  void aRequestForValuesReachesTheOwnerWithItsTag() throws Exception {
    reader.subscribe(VEHICLE, NAME);
    reader.hears(DISCOVER, vehicle);
    reader.rti.requestAttributeValueUpdate(
        vehicle, reader.attributes(NAME, COLOUR, SPEED), bytes("please"));
    assertEquals("please", owner.hearsOf(PROVIDE, vehicle, NAME, COLOUR).tag());
  }

  @Check(rules = "O27", clause = "6.19")
  void aRequestByClassCoversSubclassesAndSkipsUnownedAndOwnAttributes() throws Exception {
    ObjectInstanceHandle taxi = owner.register(TAXI, NAME);
    reader.register(VEHICLE, NAME);
    reader.rti.requestAttributeValueUpdate(
        reader.handle(VEHICLE), reader.attributes(NAME, SPEED), bytes(NO_TAG));
    owner.hearsOf(PROVIDE, vehicle, NAME);
    owner.hearsOf(PROVIDE, taxi, NAME);
    reader.hearsNo(PROVIDE);
  }

  @Check(rules = "O28", clause = "6.1.9", switches = AUTO_PROVIDE)
  void autoProvideAsksWheneverAnAttributeEntersAScope() throws Exception {
    reader.subscribe(VEHICLE, NAME);
    owner.hearsOf(PROVIDE, vehicle, NAME);
    reader.subscribe(VEHICLE, COLOUR);
    owner.hearsOf(PROVIDE, vehicle, COLOUR);
  }

  @Check(rules = "O29", clause = "6.1.9")
  void turningAutoProvideOnAsksForAllThatIsInScope() throws Exception {
    reader.subscribe(VEHICLE, NAME);
    owner.hearsNo(PROVIDE);
    RTIambassador rti = join("manager").rti;
    InteractionClassHandle setSwitches =
        rti.getInteractionClassHandle("HLAmanager.HLAfederation.HLAadjust.HLAsetSwitches");
    ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(1);
    values.put(rti.getParameterHandle(setSwitches, "HLAautoProvide"), new byte[] {0, 0, 0, 1});
    rti.publishInteractionClass(setSwitches);
    rti.sendInteraction(setSwitches, values, bytes(NO_TAG));
    owner.hearsOf(PROVIDE, vehicle, NAME);
  }
}
