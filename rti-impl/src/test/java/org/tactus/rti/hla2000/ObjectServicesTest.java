package org.tactus.rti.hla2000;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516.AttributeHandleSet;
import hla.rti1516.AttributeNotOwned;
import hla.rti1516.AttributeScopeAdvisorySwitchIsOn;
import hla.rti1516.AttributeSetRegionSetPairList;
import hla.rti1516.DimensionHandle;
import hla.rti1516.InteractionClassNotPublished;
import hla.rti1516.ObjectInstanceHandle;
import hla.rti1516.OrderType;
import hla.rti1516.RangeBounds;
import hla.rti1516.RegionHandle;
import hla.rti1516.RegionHandleSet;
import hla.rti1516.RegionInUseForUpdateOrSubscription;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tactus.rti.adapter.Member;
import org.tactus.rti.adapter.Member2000;
import org.tactus.rti.adapter.Scenarios;

class ObjectServicesTest extends Scenarios {
  private static final byte[] TAG = Member.TAG;

  private final Member2000 a = stage.enter(new Member2000(stage));
  private final Member2000 b = stage.enter(new Member2000(stage));

  private final AttributeHandleSet fuel = a.attributes("Fuel");

  ObjectServicesTest() throws Exception {}

  private ObjectInstanceHandle sharedTank() throws Exception {
    a.declare(0);
    b.declare(0);
    ObjectInstanceHandle tank = a.rti.registerObjectInstance(a.tank());
    assertThat(b.hears("discoverObjectInstance").arguments())
        .containsExactly(
            tank, b.rti.getKnownObjectClassHandle(tank), b.rti.getObjectInstanceName(tank));
    return tank;
  }

  @Test
  void aNameIsReservedForOneFederate() throws Exception {
    a.declare(0);
    a.rti.reserveObjectInstanceName("T1");
    a.hears("objectInstanceNameReservationSucceeded");
    b.rti.reserveObjectInstanceName("T1");

    assertThat(b.hears("objectInstanceNameReservationFailed").arguments()).containsExactly("T1");
    assertThat(a.rti.registerObjectInstance(a.tank(), "T1"))
        .isEqualTo(a.rti.getObjectInstanceHandle("T1"));
  }

  @Test
  void advisoriesFollowDeclarations() throws Exception {
    a.rti.enableObjectClassRelevanceAdvisorySwitch();
    a.rti.enableInteractionRelevanceAdvisorySwitch();
    a.rti.enableAttributeRelevanceAdvisorySwitch();
    b.rti.enableAttributeScopeAdvisorySwitch();
    refuses(AttributeScopeAdvisorySwitchIsOn.class, b.rti::enableAttributeScopeAdvisorySwitch);
    ObjectInstanceHandle tank = sharedTank();
    assertThat(a.hears("startRegistrationForObjectClass").arguments()).containsExactly(a.tank());
    assertThat(a.hears("turnInteractionsOn").arguments()).containsExactly(a.shot());
    assertThat(a.hears("turnUpdatesOnForObjectInstance").arguments()).containsExactly(tank, fuel);
    assertThat(b.hears("attributesInScope").arguments()).containsExactly(tank, fuel);

    b.rti.subscribeObjectClassAttributesPassively(b.tank(), fuel);
    a.hears("stopRegistrationForObjectClass");
    a.hears("turnUpdatesOffForObjectInstance");
    a.rti.unpublishObjectClassAttributes(a.tank(), fuel);
    b.hears("attributesOutOfScope");
    b.resign();
    a.hears("turnInteractionsOff");
    stage.enter(b).rti.enableAttributeScopeAdvisorySwitch();
    a.rti.disableObjectClassRelevanceAdvisorySwitch();
    a.rti.disableInteractionRelevanceAdvisorySwitch();
    a.rti.disableAttributeRelevanceAdvisorySwitch();
    b.rti.disableAttributeScopeAdvisorySwitch();
  }

  @Test
  void declarationsAreUndone() throws Exception {
    ObjectInstanceHandle tank = sharedTank();
    b.rti.unsubscribeObjectClassAttributes(b.tank(), fuel);
    a.rti.unsubscribeObjectClass(a.tank());
    b.rti.subscribeInteractionClassPassively(b.shot());
    b.rti.unsubscribeInteractionClass(b.shot());
    b.rti.registerObjectInstance(b.tank());
    a.rti.updateAttributeValues(tank, a.values("Fuel", TAG), TAG);
    a.rti.sendInteractionWithRegions(a.shot(), a.target(TAG), a.regions(50, 60), TAG);
    stage.settle();
    assertThat(
            Stream.of(
                b.heard("reflectAttributeValues"),
                b.heard("receiveInteraction"),
                a.heard("discoverObjectInstance")))
        .allMatch(List::isEmpty);

    a.rti.unpublishObjectClass(a.tank());
    a.rti.unpublishInteractionClass(a.shot());
    refuses(
        AttributeNotOwned.class,
        () -> a.rti.updateAttributeValues(tank, a.values("Fuel", TAG), TAG));
    refuses(
        InteractionClassNotPublished.class,
        () -> a.rti.sendInteraction(a.shot(), a.target(TAG), TAG));
  }

  @Test
  void instancesAreAskedForForgottenAndRemoved() throws Exception {
    ObjectInstanceHandle tank = sharedTank();
    b.rti.requestAttributeValueUpdate(tank, fuel, TAG);
    b.rti.requestAttributeValueUpdate(b.tank(), fuel, new byte[] {7});
    assertThat(a.hears("provideAttributeValueUpdate").arguments()).containsExactly(tank, fuel, TAG);
    assertThat(a.hears("provideAttributeValueUpdate").get(byte[].class)).containsExactly(7);

    b.rti.localDeleteObjectInstance(tank);
    b.hears("discoverObjectInstance");
    a.rti.deleteObjectInstance(tank, TAG);
    assertThat(b.hears("removeObjectInstance").arguments())
        .containsExactly(tank, TAG, OrderType.RECEIVE);
  }

  @Test
  void ownershipIsNegotiatedAndConfirmed() throws Exception {
    ObjectInstanceHandle tank = sharedTank();
    a.rti.negotiatedAttributeOwnershipDivestiture(tank, fuel, TAG);
    assertThat(b.hears("requestAttributeOwnershipAssumption").arguments())
        .containsExactly(tank, fuel, TAG);
    b.rti.attributeOwnershipAcquisitionIfAvailable(tank, fuel);
    a.hears("requestDivestitureConfirmation");
    a.rti.confirmDivestiture(tank, fuel, TAG);
    assertThat(b.hears("attributeOwnershipAcquisitionNotification").arguments())
        .containsExactly(tank, fuel, TAG);

    a.rti.queryAttributeOwnership(tank, a.attribute("Fuel"));
    assertThat(a.hears("informAttributeOwnership").arguments())
        .containsExactly(tank, a.attribute("Fuel"), b.handle);
    b.rti.unconditionalAttributeOwnershipDivestiture(tank, fuel);
    b.rti.queryAttributeOwnership(tank, a.attribute("Fuel"));
    b.hears("attributeIsNotOwned");
  }

  @Test
  void ownershipIsRefusedCancelledAndReleased() throws Exception {
    ObjectInstanceHandle tank = sharedTank();
    a.rti.negotiatedAttributeOwnershipDivestiture(tank, fuel, TAG);
    a.rti.cancelNegotiatedAttributeOwnershipDivestiture(tank, fuel);
    stage.settle();
    b.rti.attributeOwnershipAcquisitionIfAvailable(tank, fuel);
    b.hears("attributeOwnershipUnavailable");
    b.rti.attributeOwnershipAcquisition(tank, fuel, TAG);
    a.hears("requestAttributeOwnershipRelease");
    b.rti.cancelAttributeOwnershipAcquisition(tank, fuel);
    b.hears("confirmAttributeOwnershipAcquisitionCancellation");
    assertThat(a.rti.attributeOwnershipDivestitureIfWanted(tank, fuel)).isEmpty();

    b.rti.attributeOwnershipAcquisition(tank, fuel, TAG);
    a.hears("requestAttributeOwnershipRelease");
    assertThat(a.rti.attributeOwnershipDivestitureIfWanted(tank, fuel)).isEqualTo(fuel);
    assertThat(a.rti.isAttributeOwnedByFederate(tank, a.attribute("Fuel"))).isFalse();
  }

  @Test
  void regionsFilterInstancesAndRequests() throws Exception {
    RegionHandleSet listening = b.regions(0, 10);
    RegionHandle region = (RegionHandle) listening.iterator().next();
    DimensionHandle x = (DimensionHandle) b.rti.getDimensionHandleSet(region).iterator().next();
    assertThat(b.rti.getRangeBounds(region, x)).isEqualTo(new RangeBounds(0, 10));
    a.rti.publishObjectClassAttributes(a.tank(), a.attributes("Position"));
    b.rti.subscribeObjectClassAttributesPassivelyWithRegions(b.tank(), b.positionIn(listening));
    b.rti.subscribeInteractionClassPassivelyWithRegions(b.shot(), listening);
    a.rti.reserveObjectInstanceName("Far");
    a.hears("objectInstanceNameReservationSucceeded");
    AttributeSetRegionSetPairList faraway = a.positionIn(a.regions(50, 60));
    ObjectInstanceHandle far = a.rti.registerObjectInstanceWithRegions(a.tank(), faraway, "Far");
    ObjectInstanceHandle near =
        a.rti.registerObjectInstanceWithRegions(a.tank(), a.positionIn(a.regions(5, 6)));
    assertThat(b.hears("discoverObjectInstance").arguments()).startsWith(near);
    b.rti.requestAttributeValueUpdateWithRegions(b.tank(), b.positionIn(listening), TAG);
    assertThat(a.hears("provideAttributeValueUpdate").arguments()).startsWith(near);

    a.rti.unassociateRegionsForUpdates(far, faraway);
    assertThat(b.hears("discoverObjectInstance").arguments()).startsWith(far);
    refuses(RegionInUseForUpdateOrSubscription.class, () -> b.rti.deleteRegion(region));
    b.rti.unsubscribeObjectClassAttributesWithRegions(b.tank(), b.positionIn(listening));
    b.rti.unsubscribeInteractionClassWithRegions(b.shot(), listening);
    b.rti.deleteRegion(region);
  }
}
