package org.tactus.conformance.suite.ddm;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Attribute.POSITION;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Dimension.CHANNEL;
import static org.tactus.conformance.fixture.Dimension.X;
import static org.tactus.conformance.fixture.Dimension.Y;
import static org.tactus.conformance.fixture.Interaction.PING;
import static org.tactus.conformance.fixture.Interaction.SIGNAL;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;

import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.AttributeNotPublished;
import hla.rti1516e.exceptions.InvalidRangeBound;
import hla.rti1516e.exceptions.InvalidRegion;
import hla.rti1516e.exceptions.InvalidRegionContext;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RegionDoesNotContainSpecifiedDimension;
import hla.rti1516e.exceptions.RegionInUseForUpdateOrSubscription;
import hla.rti1516e.exceptions.RegionNotCreatedByThisFederate;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.function.Executable;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Dimension;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Scenario;
import org.tactus.conformance.fixture.ServiceSweep;

final class RegionChecks extends Scenario {
  private Federate a;

  @BeforeEach
  void oneMember() {
    a = join("a");
  }

  private RangeBounds range(RegionHandle region, Dimension dimension) throws RTIexception {
    return a.rti.getRangeBounds(region, a.handle(dimension));
  }

  private ServiceSweep sweepWith(RegionHandle region) throws RTIexception {
    return new ServiceSweep(a)
        .spoil(RegionHandle.class, region)
        .spoil(RegionHandleSet.class, a.regions(region))
        .spoil(AttributeSetRegionSetPairList.class, a.pairs(POSITION, region));
  }

  @Check(rules = "R1", clause = "10.30")
  void aRangeIsNotEmptyAndLiesWithinItsDimension() throws Exception {
    RegionHandle region = a.region(X, 0, 100);
    refuses(InvalidRangeBound.class, () -> a.setRange(region, X, 5, 5));
    refuses(InvalidRangeBound.class, () -> a.setRange(region, X, 6, 5));
    refuses(InvalidRangeBound.class, () -> a.setRange(region, X, -1, 5));
    refuses(InvalidRangeBound.class, () -> a.setRange(region, X, 0, 101));
    assertEquals(new RangeBounds(0, 100), range(region, X));
  }

  @Check(clause = "10.29")
  void aRegionHasOnlyTheDimensionsThatItWasCreatedWith() throws Exception {
    RegionHandle region = a.region(X, 0, 10);
    assertEquals(Set.of(a.handle(X)), a.rti.getDimensionHandleSet(region));
    refuses(RegionDoesNotContainSpecifiedDimension.class, () -> range(region, Y));
    refuses(RegionDoesNotContainSpecifiedDimension.class, () -> a.setRange(region, Y, 0, 1));
  }

  @Check(rules = "R2", clause = "9.3")
  void anEarlyCommitFailsAndKeepsThePendingBounds() throws Exception {
    RegionHandle region = a.template(X, Y);
    refuses(InvalidRegion.class, () -> a.move(region, X, 1, 2));
    a.move(region, Y, 3, 4);
    assertEquals(new RangeBounds(1, 2), range(region, X));
  }

  @Check(rules = "R3", clause = "9.1.1", models = HLA_EVOKED)
  void aTemplateServesOnlyToBeFinishedInspectedOrDeleted() throws Exception {
    RegionHandle template = a.template(X);
    a.setRange(template, X, 0, 10);
    sweepWith(template)
        .except(
            "setRangeBounds", "commitRegionModifications", "getDimensionHandleSet", "deleteRegion")
        .expect(InvalidRegion.class);
    assertEquals(Set.of(a.handle(X)), a.rti.getDimensionHandleSet(template));
    a.rti.deleteRegion(template);
  }

  @Check(clause = "9.4", models = HLA_EVOKED)
  void everyServiceRefusesADeletedRegion() throws Exception {
    RegionHandle region = a.region(X, 0, 10);
    ServiceSweep sweep = sweepWith(region);
    a.rti.deleteRegion(region);
    sweep.expect(InvalidRegion.class);
  }

  @Check(clause = "9.1.1", basis = UNCLEAR, models = HLA_EVOKED)
  void everyServiceRefusesAnotherFederatesRegion() throws Exception {
    sweepWith(join("b").region(X, 0, 10)).expect(RegionNotCreatedByThisFederate.class);
  }

  @Check(rules = "R5", clause = "10.29", basis = UNCLEAR)
  void theCommittedRangeIsReportedUntilTheNextCommit() throws Exception {
    RegionHandle region = a.region(X, 0, 10);
    a.setRange(region, X, 20, 30);
    assertEquals(new RangeBounds(0, 10), range(region, X));
  }

  @Check(rules = "R6", clause = "9.4")
  void aRegionInUseCannotBeDeleted() throws Exception {
    RegionHandle region = a.region(X, 0, 10);
    Executable deletion = () -> a.rti.deleteRegion(region);
    ObjectInstanceHandle vehicle = a.register(VEHICLE, POSITION);
    a.associate(vehicle, POSITION, region);
    refuses(RegionInUseForUpdateOrSubscription.class, deletion);
    a.delete(vehicle, NO_TAG);
    a.subscribeIn(POSITION, region);
    refuses(RegionInUseForUpdateOrSubscription.class, deletion);
    a.rti.unsubscribeObjectClassAttributesWithRegions(a.handle(VEHICLE), a.pairs(POSITION, region));
    a.subscribeIn(SIGNAL, region);
    refuses(RegionInUseForUpdateOrSubscription.class, deletion);
    a.rti.unsubscribeInteractionClassWithRegions(a.handle(SIGNAL), a.regions(region));
    a.publish(SIGNAL);
    a.sendIn(SIGNAL, NO_TAG, region);
    a.rti.deleteRegion(region);
  }

  @Check(rules = "R11", clause = "9.5", models = HLA_EVOKED)
  void everyUseRefusesADimensionThatIsNotAvailable() throws Exception {
    sweepWith(a.region(CHANNEL, 0, 10)).expect(InvalidRegionContext.class);
  }

  @Check(rules = "R12", clause = "9.1.2", basis = UNCLEAR)
  void whatHasNoDimensionsCannotBeUsedWithARegion() throws Exception {
    RegionHandle region = a.region(X, 0, 10);
    a.publish(PING);
    refuses(InvalidRegionContext.class, () -> a.subscribeIn(NAME, region));
    refuses(InvalidRegionContext.class, () -> a.sendIn(PING, NO_TAG, region));
  }

  @Check(clause = "9.5")
  void registeringWithRegionsNeedsTheAttributesPublished() throws Exception {
    a.publish(VEHICLE, NAME);
    AttributeSetRegionSetPairList pairs = a.pairs(POSITION, a.region(X, 0, 10));
    refuses(
        AttributeNotPublished.class,
        () -> a.rti.registerObjectInstanceWithRegions(a.handle(VEHICLE), pairs));
  }
}
