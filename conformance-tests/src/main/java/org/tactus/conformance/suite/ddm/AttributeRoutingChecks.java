package org.tactus.conformance.suite.ddm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Attribute.POSITION;
import static org.tactus.conformance.fixture.Attribute.RADIO;
import static org.tactus.conformance.fixture.Attribute.SPEED;
import static org.tactus.conformance.fixture.Dimension.CHANNEL;
import static org.tactus.conformance.fixture.Dimension.X;
import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.Kind.IN_SCOPE;
import static org.tactus.conformance.fixture.Kind.OUT_OF_SCOPE;
import static org.tactus.conformance.fixture.Kind.PROVIDE;
import static org.tactus.conformance.fixture.Kind.REMOVE;
import static org.tactus.conformance.fixture.Kind.UPDATES_OFF;
import static org.tactus.conformance.fixture.Kind.UPDATES_ON;
import static org.tactus.conformance.fixture.ObjectClass.CAR;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Switch.ATTRIBUTE_ADVISORY;
import static org.tactus.conformance.fixture.Switch.AUTO_PROVIDE;
import static org.tactus.conformance.fixture.Switch.CONVEY_REGIONS;
import static org.tactus.conformance.fixture.Switch.SCOPE_ADVISORY;

import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.FomModule;
import org.tactus.conformance.fixture.Scenario;

final class AttributeRoutingChecks extends Scenario {
  private Federate owner;
  private Federate reader;
  private RegionHandle ear;
  private RegionHandle near;
  private RegionHandle far;

  @BeforeEach
  void aReaderListensNearTheOrigin() throws Exception {
    owner = join("owner");
    reader = join("reader");
    owner.publish(VEHICLE, POSITION, SPEED, NAME);
    near = owner.region(X, 5, 15);
    far = owner.region(X, 50, 60);
    ear = reader.region(X, 0, 10);
    reader.subscribeIn(POSITION, ear);
  }

  private ObjectInstanceHandle registerIn(RegionHandle... regions) throws RTIexception {
    return owner.rti.registerObjectInstanceWithRegions(
        owner.handle(VEHICLE), owner.pairs(POSITION, regions));
  }

  private void unassociate(ObjectInstanceHandle vehicle, RegionHandle region) throws RTIexception {
    owner.rti.unassociateRegionsForUpdates(vehicle, owner.pairs(POSITION, region));
  }

  private void isReflected(boolean expected, Federate sender, ObjectInstanceHandle vehicle)
      throws Exception {
    sender.update(vehicle, "probe", POSITION);
    if (expected) {
      reader.receives("probe");
    } else {
      reader.receivesNothing();
    }
  }

  @Check(clause = "9.5")
  void aNamedInstanceCanBeRegisteredInARegion() throws Exception {
    owner.reserve("bus");
    ObjectInstanceHandle bus =
        owner.rti.registerObjectInstanceWithRegions(
            owner.handle(VEHICLE), owner.pairs(POSITION, near), "bus");
    reader.hears(DISCOVER, bus, VEHICLE, "bus");
  }

  @Check(rules = "R4", clause = "9.3")
  void aCommitMovesEveryUseOfTheRegion() throws Exception {
    ObjectInstanceHandle first = registerIn(far);
    ObjectInstanceHandle second = registerIn(far);
    owner.move(far, X, 0, 1);
    isReflected(true, owner, first);
    isReflected(true, owner, second);
  }

  @Check(rules = "O10", clause = "9.6")
  void anUpdateSplitsByRegions() throws Exception {
    reader.subscribe(VEHICLE, SPEED);
    ObjectInstanceHandle vehicle = registerIn(near);
    owner.associate(vehicle, SPEED, far);
    owner.update(vehicle, "one", POSITION, SPEED);
    reader.receivesAll("one", "one");
  }

  @Check(rules = "R13", clause = "9.9")
  void unsubscribingWithoutRegionsLeavesTheRegions() throws Exception {
    ObjectInstanceHandle vehicle = registerIn(near);
    reader.subscribe(VEHICLE, POSITION);
    isReflected(true, owner, vehicle);
    reader.unsubscribe(VEHICLE, POSITION);
    isReflected(true, owner, vehicle);
    reader.rti.unsubscribeObjectClassAttributesWithRegions(
        reader.handle(VEHICLE), reader.pairs(POSITION, ear));
    isReflected(false, owner, vehicle);
  }

  @Check(rules = "R15", clause = "9.8", switches = ATTRIBUTE_ADVISORY)
  void eachRegionOfASubscriptionIsActiveOrPassive() throws Exception {
    ObjectInstanceHandle vehicle = registerIn(near);
    owner.hearsOf(UPDATES_ON, vehicle, POSITION);
    reader.subscribeIn(POSITION, reader.region(X, 50, 60));
    reader.rti.subscribeObjectClassAttributesPassivelyWithRegions(
        reader.handle(VEHICLE), reader.pairs(POSITION, ear));
    owner.hearsOf(UPDATES_OFF, vehicle, POSITION);
    owner.associate(vehicle, POSITION, far);
    owner.hearsOf(UPDATES_ON, vehicle, POSITION);
  }

  @Check(clause = "9.8", switches = ATTRIBUTE_ADVISORY)
  void aSubscriptionWithRegionsCanNameARate() throws Exception {
    ObjectClassHandle type = reader.handle(VEHICLE);
    reader.rti.subscribeObjectClassAttributesPassivelyWithRegions(
        type, reader.pairs(POSITION, ear), FomModule.FAST);
    ObjectInstanceHandle vehicle = registerIn(near);
    owner.hearsNo(UPDATES_ON);
    reader.rti.subscribeObjectClassAttributesWithRegions(
        type, reader.pairs(POSITION, ear), FomModule.SLOW);
    owner.hears(UPDATES_ON, vehicle, Set.of(POSITION), FomModule.SLOW);
  }

  @Check(rules = "R16", clause = "9.5")
  void anEmptySetMeansTheDefaultRegionOnlyAtRegistration() throws Exception {
    isReflected(true, owner, registerIn());
    ObjectInstanceHandle vehicle = registerIn(far);
    owner.associate(vehicle, POSITION);
    isReflected(false, owner, vehicle);
  }

  @Check(rules = "R17", clause = "9.6")
  void associationsAddUpAndDisplaceTheDefaultRegionWhileTheyLast() throws Exception {
    ObjectInstanceHandle vehicle = owner.register(VEHICLE);
    owner.associate(vehicle, POSITION, far);
    isReflected(false, owner, vehicle);
    owner.associate(vehicle, POSITION, near);
    isReflected(true, owner, vehicle);
    unassociate(vehicle, near);
    unassociate(vehicle, near);
    isReflected(false, owner, vehicle);
    unassociate(vehicle, far);
    isReflected(true, owner, vehicle);
  }

  @Check(rules = "R18", clause = "9.1.3.2")
  void anAssociationAwaitsOwnershipAndEndsWithIt() throws Exception {
    Federate heir = join("heir");
    heir.subscribe(VEHICLE, NAME);
    ObjectInstanceHandle vehicle = owner.register(VEHICLE);
    heir.associate(vehicle, POSITION, heir.region(X, 50, 60));
    isReflected(true, owner, vehicle);
    owner.associate(vehicle, POSITION, far);
    owner.handOver(vehicle, POSITION, heir);
    isReflected(false, heir, vehicle);
    heir.handOver(vehicle, POSITION, owner);
    isReflected(true, owner, vehicle);
  }

  @Check(rules = "R19", clause = "9.8", switches = SCOPE_ADVISORY)
  void discoveryAndScopeFollowTheOverlap() throws Exception {
    ObjectInstanceHandle vehicle = registerIn(far);
    reader.hearsNo(DISCOVER);
    reader.move(ear, X, 55, 56);
    reader.hears(DISCOVER, vehicle);
    reader.hearsOf(IN_SCOPE, vehicle, POSITION);
    owner.move(far, X, 56, 60);
    reader.hearsOf(OUT_OF_SCOPE, vehicle, POSITION);
    reader.hearsNo(REMOVE);
  }

  @Check(rules = "R21", clause = "9.13")
  void aRequestWithRegionsAsksOtherOwnersWhoseRegionsOverlap() throws Exception {
    registerIn(far);
    owner.publish(CAR, POSITION);
    ObjectInstanceHandle car =
        owner.rti.registerObjectInstanceWithRegions(owner.handle(CAR), owner.pairs(POSITION, near));
    reader.register(VEHICLE, POSITION);
    reader.rti.requestAttributeValueUpdateWithRegions(
        reader.handle(VEHICLE), reader.pairs(POSITION, ear), bytes("please"));
    owner.hears(PROVIDE, car, Set.of(POSITION), "please");
    owner.hearsNo(PROVIDE);
    reader.hearsNo(PROVIDE);
  }

  @Check(rules = "R22", clause = "9.1.7", switches = CONVEY_REGIONS)
  void aReflectionConveysTheRegionsOfTheUpdate() throws Exception {
    owner.update(registerIn(near), "here", POSITION);
    assertEquals(
        Optional.of(Set.of(Map.of(X, List.of(5L, 15L)))), reader.receives("here").regions());
  }

  @Check(rules = "O28", clause = "6.1.9", switches = AUTO_PROVIDE)
  void autoProvideAsksAgainWhenARegionComesBackIntoRange() throws Exception {
    ObjectInstanceHandle vehicle = registerIn(near);
    owner.hearsOf(PROVIDE, vehicle, POSITION);
    reader.move(ear, X, 80, 90);
    owner.hearsNo(PROVIDE);
    reader.move(ear, X, 0, 10);
    owner.hearsOf(PROVIDE, vehicle, POSITION);
  }

  @Check(rules = "R8", clause = "9.1.3.1")
  void oneRegionTakesADefaultRangeOnlyForTheAttributesThatHaveThatDimension() throws Exception {
    RegionHandle tuned = reader.template(X, CHANNEL);
    reader.setRange(tuned, X, 0, 10);
    reader.move(tuned, CHANNEL, 50, 60);
    reader.subscribeIn(RADIO, tuned);
    owner.publish(VEHICLE, RADIO);
    ObjectInstanceHandle vehicle = registerIn(near);
    owner.associate(vehicle, RADIO, near);
    owner.update(vehicle, "off channel", POSITION, RADIO);
    assertEquals(Set.of(POSITION), reader.receives("off channel").items());
    reader.move(tuned, CHANNEL, 9, 60);
    owner.update(vehicle, "on channel", RADIO);
    reader.receives("on channel");
  }
}
