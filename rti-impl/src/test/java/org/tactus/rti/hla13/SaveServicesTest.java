package org.tactus.rti.hla13;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti.Region;
import hla.rti.SaveInProgress;
import hla.rti.SaveNotInitiated;
import org.junit.jupiter.api.Test;
import org.portico.impl.hla13.types.DoubleTime;
import org.tactus.rti.adapter.Member;
import org.tactus.rti.adapter.Member13;
import org.tactus.rti.adapter.Scenarios;
import org.tactus.rti.adapter.Stage;

class SaveServicesTest extends Scenarios {
  private static final byte[] TAG = Member.TAG;

  private final Member13 a = stage.enter(new Member13(stage));
  private final Member13 b = stage.enter(new Member13(stage));

  SaveServicesTest() throws Exception {}

  private void save(Member13... members) throws Exception {
    for (Member13 member : members) {
      assertThat(member.hears("initiateFederateSave").arguments()).containsExactly("noon");
      member.rti.federateSaveBegun();
      member.rti.federateSaveComplete();
    }
    for (Member13 member : members) {
      member.hears("federationSaved");
    }
  }

  private void beginRestore(Member13... members) throws Exception {
    members[0].rti.requestFederationRestore("noon");
    members[0].hears("requestFederationRestoreSucceeded");
    for (Member13 member : members) {
      member.hears("federationRestoreBegun");
      member.handle = member.hears("initiateFederateRestore").get(Integer.class);
    }
  }

  @Test
  void newFederatesRestoreRegionsByTokenAndStillReplaceSubscriptions() throws Exception {
    a.rti.publishObjectClass(a.tank(), a.attributes("Position", "Heading"));
    int tank = a.rti.registerObjectInstance(a.tank());
    Region listening = b.region("Geo", 0, 5, 10, 15);
    int token = b.rti.getRegionToken(listening);
    b.rti.subscribeObjectClassAttributesWithRegion(b.tank(), listening, b.attributes("Position"));
    b.hears("discoverObjectInstance");
    a.rti.requestFederationSave("noon");
    save(a, b);
    a.resign();
    b.resign();
    a.destroy();

    a.create(Stage.FED);
    Member13[] heirs = {stage.enter(new Member13(stage)), stage.enter(new Member13(stage))};
    beginRestore(heirs);
    Member13 sender = heirs[heirs[0].handle == a.handle ? 0 : 1];
    Member13 receiver = heirs[heirs[0].handle == a.handle ? 1 : 0];

    Region restored = receiver.rti.getRegion(token);
    for (Member13 heir : heirs) {
      heir.rti.federateRestoreComplete();
    }
    for (Member13 heir : heirs) {
      heir.hears("federationRestored");
    }

    assertThat(
            restored.getRangeLowerBound(
                1, receiver.rti.getDimensionHandle("X", restored.getSpaceHandle())))
        .isEqualTo(10);
    receiver.rti.subscribeObjectClassAttributesWithRegion(
        receiver.tank(), restored, receiver.attributes("Heading"));
    stage.settle();
    sender.rti.updateAttributeValues(tank, sender.values("Position", "Heading"), TAG);
    assertThat(receiver.reflected()).containsExactly("Heading");
  }

  @Test
  void aFailedRestoreLeavesRegionsAsTheyWere() throws Exception {
    a.rti.requestFederationSave("noon");
    save(a, b);
    Region later = a.region("Geo", 0, 5);
    beginRestore(a, b);
    a.rti.federateRestoreComplete();
    b.rti.federateRestoreNotComplete();
    a.hears("federationNotRestored");
    b.hears("federationNotRestored");

    assertThat(a.rti.getRegion(a.rti.getRegionToken(later)).getNumberOfExtents()).isOne();
    a.rti.requestFederationRestore("never");
    assertThat(a.hears("requestFederationRestoreFailed").arguments())
        .startsWith("never")
        .hasSize(2);
  }

  @Test
  void aTimedSaveStartsAtItsTimeAndMayFail() throws Exception {
    refuses(SaveNotInitiated.class, a.rti::federateSaveComplete);
    a.enableTime();
    a.rti.requestFederationSave("noon", new DoubleTime(12));
    a.rti.timeAdvanceRequest(new DoubleTime(12));
    a.hears("initiateFederateSave");
    b.hears("initiateFederateSave");
    refuses(SaveInProgress.class, () -> a.rti.publishInteractionClass(a.shot()));
    a.rti.federateSaveBegun();
    a.rti.federateSaveNotComplete();

    assertThat(b.hears("federationNotSaved").arguments()).isEmpty();
    assertThat(a.hears("timeAdvanceGrant").arguments()).containsExactly(new DoubleTime(12));
  }
}
