package org.tactus.rti.hla13;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti.ArrayIndexOutOfBounds;
import hla.rti.AttributeNotOwned;
import hla.rti.DeletePrivilegeNotHeld;
import hla.rti.HandleIterator;
import hla.rti.InteractionClassNotPublished;
import hla.rti.InteractionClassNotSubscribed;
import hla.rti.ObjectAlreadyRegistered;
import hla.rti.ObjectClassNotPublished;
import hla.rti.ObjectClassNotSubscribed;
import hla.rti.OwnershipAcquisitionPending;
import hla.rti.ReceivedInteraction;
import hla.rti.ReflectedAttributes;
import hla.rti.SuppliedAttributes;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactus.rti.adapter.Member;
import org.tactus.rti.adapter.Member13;
import org.tactus.rti.adapter.Scenarios;

class ObjectServicesTest extends Scenarios {
  private static final byte[] TAG = Member.TAG;

  private final Member13 a = stage.enter(new Member13(stage));
  private final Member13 b = stage.enter(new Member13(stage));

  ObjectServicesTest() throws Exception {}

  private int tankKnownToB() throws Exception {
    a.rti.publishObjectClass(a.tank(), a.attributes("Fuel", "Position"));
    b.rti.subscribeObjectClassAttributes(b.tank(), b.attributes("Fuel"));
    int tank = a.rti.registerObjectInstance(a.tank());
    assertThat(b.hears("discoverObjectInstance").arguments())
        .containsExactly(tank, a.tank(), a.rti.getObjectInstanceName(tank));
    return tank;
  }

  @Test
  void aSubscriptionReplacesTheLast() throws Exception {
    int tank = tankKnownToB();
    b.rti.subscribeObjectClassAttributesPassively(b.tank(), b.attributes("Position"));
    stage.settle();
    a.rti.updateAttributeValues(tank, a.values("Fuel", "Position"), null);
    assertThat(b.reflected()).containsExactly("Position");

    b.rti.subscribeObjectClassAttributes(b.tank(), b.attributes());
    a.rti.updateAttributeValues(tank, a.values("Fuel", "Position"), TAG);
    assertThat(b.reflected()).isEmpty();
    refuses(ObjectClassNotSubscribed.class, () -> b.rti.unsubscribeObjectClass(b.tank()));
  }

  @Test
  void aPublicationReplacesTheLastButKeepsThePrivilege() throws Exception {
    int tank = tankKnownToB();
    a.rti.publishObjectClass(a.tank(), a.attributes("Heading"));

    refuses(
        AttributeNotOwned.class, () -> a.rti.updateAttributeValues(tank, a.values("Fuel"), TAG));
    assertThat(a.rti.isAttributeOwnedByFederate(tank, a.attribute("privilegeToDelete"))).isTrue();
    a.rti.unpublishObjectClass(a.tank());
    refuses(ObjectClassNotPublished.class, () -> a.rti.unpublishObjectClass(a.tank()));
    refuses(ObjectClassNotPublished.class, () -> a.rti.registerObjectInstance(a.tank()));
  }

  @Test
  void aRefusedPublicationLeavesTheLastInPlace() throws Exception {
    int tank = tankKnownToB();
    b.rti.publishObjectClass(b.tank(), b.attributes("Fuel"));
    b.rti.attributeOwnershipAcquisition(tank, b.attributes("Fuel"), TAG);

    refuses(
        OwnershipAcquisitionPending.class,
        () -> b.rti.publishObjectClass(b.tank(), b.attributes("Heading")));
    int own = b.rti.registerObjectInstance(b.tank());
    assertThat(b.rti.isAttributeOwnedByFederate(own, b.attribute("Fuel"))).isTrue();
    assertThat(b.rti.isAttributeOwnedByFederate(own, b.attribute("Heading"))).isFalse();
  }

  @Test
  void aNameIsTakenOnlyWhileItsInstanceLives() throws Exception {
    a.rti.publishObjectClass(a.tank(), a.attributes("Fuel"));
    b.rti.publishObjectClass(b.tank(), b.attributes("Fuel"));
    int first = a.rti.registerObjectInstance(a.tank(), "T1");

    refuses(ObjectAlreadyRegistered.class, () -> a.rti.registerObjectInstance(a.tank(), "T1"));
    refuses(ObjectAlreadyRegistered.class, () -> b.rti.registerObjectInstance(b.tank(), "T1"));
    a.rti.deleteObjectInstance(first, TAG);
    stage.settle();
    assertThat(b.rti.registerObjectInstance(b.tank(), "T1"))
        .isEqualTo(b.rti.getObjectInstanceHandle("T1"))
        .isNotEqualTo(first);
  }

  @Test
  void instancesAreAskedForForgottenAndRemoved() throws Exception {
    int tank = tankKnownToB();
    b.rti.requestObjectAttributeValueUpdate(tank, b.attributes("Fuel"));
    b.rti.requestClassAttributeValueUpdate(b.rti.getObjectClass(tank), b.attributes("Position"));
    assertThat(a.hears("provideAttributeValueUpdate").arguments())
        .containsExactly(tank, a.attributes("Fuel"));
    assertThat(a.hears("provideAttributeValueUpdate").arguments())
        .containsExactly(tank, a.attributes("Position"));

    b.rti.localDeleteObjectInstance(tank);
    b.hears("discoverObjectInstance");
    refuses(DeletePrivilegeNotHeld.class, () -> b.rti.deleteObjectInstance(tank, TAG));
    a.rti.deleteObjectInstance(tank, TAG);
    assertThat(b.hears("removeObjectInstance").arguments()).containsExactly(tank, TAG);
  }

  @Test
  void classAndInteractionAdvisoriesStartOn() throws Exception {
    tankKnownToB();
    a.rti.publishInteractionClass(a.shot());
    b.rti.subscribeInteractionClass(b.shot());
    assertThat(a.hears("startRegistrationForObjectClass").arguments()).containsExactly(a.tank());
    assertThat(a.hears("turnInteractionsOn").arguments()).containsExactly(a.shot());

    b.rti.unsubscribeObjectClass(b.tank());
    b.rti.subscribeInteractionClassPassively(b.shot());
    a.hears("stopRegistrationForObjectClass");
    a.hears("turnInteractionsOff");
    assertThat(a.heard("turnUpdatesOnForObjectInstance")).isEmpty();
  }

  @Test
  void switchesMayBeSetTwice() throws Exception {
    for (int twice = 0; twice < 2; twice++) {
      a.rti.disableClassRelevanceAdvisorySwitch();
      a.rti.disableInteractionRelevanceAdvisorySwitch();
      a.rti.enableAttributeRelevanceAdvisorySwitch();
      a.rti.disableAttributeScopeAdvisorySwitch();
      b.rti.enableClassRelevanceAdvisorySwitch();
      b.rti.enableInteractionRelevanceAdvisorySwitch();
      b.rti.disableAttributeRelevanceAdvisorySwitch();
      b.rti.enableAttributeScopeAdvisorySwitch();
    }
    int tank = tankKnownToB();
    assertThat(a.hears("turnUpdatesOnForObjectInstance").arguments())
        .containsExactly(tank, a.attributes("Fuel"));
    b.hears("attributesInScope");
    b.rti.subscribeObjectClassAttributes(b.tank(), b.attributes("Position"));
    a.hears("turnUpdatesOffForObjectInstance");
    b.hears("attributesInScope");
    a.rti.unconditionalAttributeOwnershipDivestiture(tank, a.attributes("Position"));

    assertThat(b.hears("attributesOutOfScope").arguments())
        .containsExactly(tank, b.attributes("Position"));
    assertThat(a.heard("startRegistrationForObjectClass")).isEmpty();
  }

  @Test
  void theLastOfSeveralTransportationChangesHolds() throws Exception {
    int tank = tankKnownToB();
    int bestEffort = a.rti.getTransportationHandle("best_effort");
    a.rti.publishInteractionClass(a.shot());
    b.rti.subscribeInteractionClass(b.shot());
    for (int type : List.of(bestEffort, a.rti.getTransportationHandle("reliable"), bestEffort)) {
      a.rti.changeAttributeTransportationType(tank, a.attributes("Fuel"), type);
      a.rti.changeInteractionTransportationType(a.shot(), type);
    }
    stage.settle();
    a.rti.updateAttributeValues(tank, a.values("Fuel"), TAG);
    a.rti.sendInteraction(a.shot(), a.noParameters(), TAG);

    assertThat(b.hears("reflectAttributeValues").get(ReflectedAttributes.class).getTransportType(0))
        .isEqualTo(bestEffort);
    assertThat(b.hears("receiveInteraction").get(ReceivedInteraction.class).getTransportType())
        .isEqualTo(bestEffort);
  }

  @Test
  void undoingAnInteractionDeclarationTwiceIsAnError() throws Exception {
    a.rti.publishInteractionClass(a.shot());
    a.rti.subscribeInteractionClass(a.shot());
    a.rti.unpublishInteractionClass(a.shot());
    a.rti.unsubscribeInteractionClass(a.shot());

    refuses(InteractionClassNotPublished.class, () -> a.rti.unpublishInteractionClass(a.shot()));
    refuses(InteractionClassNotSubscribed.class, () -> a.rti.unsubscribeInteractionClass(a.shot()));
    refuses(
        InteractionClassNotPublished.class,
        () -> a.rti.sendInteraction(a.shot(), a.noParameters(), TAG));
  }

  @Test
  void collectionsWorkByPosition() throws Exception {
    SuppliedAttributes values = a.values("Fuel", "Heading", "Radio");
    values.remove(a.attribute("Fuel"));
    values.removeAt(1);
    List<Integer> walked = new ArrayList<>();
    HandleIterator handles = a.attributes("Fuel", "Position").handles();
    for (int handle = handles.first(); handles.isValid(); handle = handles.next()) {
      walked.add(handle);
    }

    assertThat(values.getHandle(0)).isEqualTo(a.attribute("Heading"));
    assertThat(values.getValue(0))
        .isEqualTo(values.getValueReference(0))
        .isNotSameAs(values.getValueReference(0));
    refuses(ArrayIndexOutOfBounds.class, () -> values.getValue(1));
    assertThat(walked).containsExactly(a.attribute("Position"), a.attribute("Fuel"));
    assertThat(handles.next()).isEqualTo(-1);
  }
}
