package org.tactus.rti.hla13;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti.AttributeHandleSet;
import hla.rti.AttributeNotOwned;
import hla.rti.FederateOwnsAttributes;
import hla.rti.FederateWasNotAskedToReleaseAttribute;
import hla.rti.ResignAction;
import org.junit.jupiter.api.Test;
import org.tactus.rti.adapter.Member;
import org.tactus.rti.adapter.Member13;
import org.tactus.rti.adapter.Scenarios;

class OwnershipServicesTest extends Scenarios {
  private static final byte[] TAG = Member.TAG;

  private final Member13 a = stage.enter(new Member13(stage));
  private final Member13 b = stage.enter(new Member13(stage));

  private final AttributeHandleSet fuel = a.attributes("Fuel");
  private final int tank;

  OwnershipServicesTest() throws Exception {
    a.rti.publishObjectClass(a.tank(), a.attributes("Fuel", "Position"));
    b.rti.publishObjectClass(b.tank(), fuel);
    b.rti.subscribeObjectClassAttributes(b.tank(), fuel);
    tank = a.rti.registerObjectInstance(a.tank());
    b.hears("discoverObjectInstance");
  }

  @Test
  void aNegotiatedDivestitureConfirmsByItself() throws Exception {
    a.rti.negotiatedAttributeOwnershipDivestiture(tank, a.attributes("Fuel", "Position"), TAG);
    assertThat(b.hears("requestAttributeOwnershipAssumption").arguments())
        .containsExactly(tank, fuel, TAG);
    b.rti.attributeOwnershipAcquisitionIfAvailable(tank, fuel);

    assertThat(a.hears("attributeOwnershipDivestitureNotification").arguments())
        .containsExactly(tank, fuel);
    assertThat(b.hears("attributeOwnershipAcquisitionNotification").arguments())
        .containsExactly(tank, fuel);
    a.rti.cancelNegotiatedAttributeOwnershipDivestiture(tank, a.attributes("Position"));
    assertThat(a.rti.isAttributeOwnedByFederate(tank, a.attribute("Position"))).isTrue();
  }

  @Test
  void aDivesterWhoseTakerWithdrewKeepsTheAttribute() throws Exception {
    a.rti.negotiatedAttributeOwnershipDivestiture(tank, fuel, TAG);
    a.joined = false; // Keeps it from ticking.
    b.rti.attributeOwnershipAcquisition(tank, fuel, TAG);
    b.rti.cancelAttributeOwnershipAcquisition(tank, fuel);
    assertThat(b.hears("confirmAttributeOwnershipAcquisitionCancellation").arguments())
        .containsExactly(tank, fuel);
    a.joined = true;
    stage.settle();

    assertThat(a.heard("attributeOwnershipDivestitureNotification")).isEmpty();
    assertThat(a.rti.isAttributeOwnedByFederate(tank, a.attribute("Fuel"))).isTrue();
  }

  @Test
  void onlyWhatWasAskedForCanBeReleased() throws Exception {
    refuses(
        FederateWasNotAskedToReleaseAttribute.class,
        () -> a.rti.attributeOwnershipReleaseResponse(tank, fuel));
    b.rti.attributeOwnershipAcquisition(tank, fuel, TAG);
    assertThat(a.hears("requestAttributeOwnershipRelease").arguments())
        .containsExactly(tank, fuel, TAG);

    assertThat(a.rti.attributeOwnershipReleaseResponse(tank, fuel)).isEqualTo(fuel);
    b.hears("attributeOwnershipAcquisitionNotification");
    refuses(AttributeNotOwned.class, () -> a.rti.attributeOwnershipReleaseResponse(tank, fuel));
  }

  @Test
  void queriesNameTheOwner() throws Exception {
    b.rti.attributeOwnershipAcquisitionIfAvailable(tank, fuel);
    b.rti.queryAttributeOwnership(tank, b.attribute("Fuel"));
    b.rti.queryAttributeOwnership(tank, b.attribute("Heading"));

    assertThat(b.hears("attributeOwnershipUnavailable").arguments()).containsExactly(tank, fuel);
    assertThat(b.hears("informAttributeOwnership").arguments())
        .containsExactly(tank, b.attribute("Fuel"), a.handle);
    assertThat(b.hears("attributeIsNotOwned").arguments())
        .containsExactly(tank, b.attribute("Heading"));
  }

  @Test
  void aPendingAcquisitionDoesNotStopAResignThatReleases() throws Exception {
    a.rti.subscribeObjectClassAttributes(a.tank(), fuel);
    int own = b.rti.registerObjectInstance(b.tank());
    a.hears("discoverObjectInstance");
    b.rti.attributeOwnershipAcquisition(tank, fuel, TAG);
    refuses(
        FederateOwnsAttributes.class,
        () -> b.rti.resignFederationExecution(ResignAction.NO_ACTION));
    b.rti.resignFederationExecution(ResignAction.RELEASE_ATTRIBUTES);
    b.joined = false;

    assertThat(a.hears("requestAttributeOwnershipAssumption").arguments()).startsWith(own);
    assertThat(a.heard("removeObjectInstance")).isEmpty();
  }
}
